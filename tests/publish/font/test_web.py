import io
import re

import pytest
from fontTools.ttLib import TTFont

from kadaru.engine.index import Index
from kadaru.engine.signs import Form, Reading, Sign, SignList
from kadaru.publish.font.text_face import FILES, face_notice, text_face
from kadaru.publish.font.web import SiteFonts
from kadaru.publish.theme import Assets
from kadaru.resources import CACHE_VARIABLE
from kadaru.sources.settings import Settings
from tests.publish.font.shaping import is_sanitary


def covered(woff2):
    return set(map(chr, TTFont(io.BytesIO(woff2)).getBestCmap()))


@pytest.mark.parametrize("style", FILES)
def test_the_text_face_has_what_is_typed_and_stays_small(style, hittite, tmp_path):
    face = text_face(style, repr(hittite))
    assert covered(face) >= set("ḪḫŠšṢṣṬṭŊĝáàâäßəʾʿ₀₉ₓ×⸢⸣⟨⟩“”–")
    assert len(face) < 50_000
    assert is_sanitary(face, tmp_path)


def test_the_stylesheet_names_faces_that_cover_the_list_the_settings_and_the_pages(tmp_path):
    sign = Sign("1", "X", (Form("h"),), (Reading("logogram", "X", ("царь",)),), unicode="\ue001")
    assets = Assets(tmp_path)
    address = SiteFonts(Index(SignList((sign,))), Settings(title="Ω")).stylesheet(assets, "ő")
    css = assets.files[address].decode()
    names = dict.fromkeys(re.findall(r"url\((.*?)\)", css))
    upright, italic, signs = (assets.files[f"assets/{name}"] for name in names)
    assert covered(upright) & covered(italic) >= set("царьЦΩő")
    assert "\ue001" in covered(signs)
    assert "U+E001" in css
    assert all("font-display: swap" in rule for rule in css.splitlines() if "List Text" in rule)


def test_a_damaged_or_unwritable_cache_gives_the_same_face(tmp_path, monkeypatch):
    monkeypatch.setenv(CACHE_VARIABLE, str(tmp_path))
    face = text_face("italic", "")
    (kept,) = tmp_path.glob("text-face/*")
    kept.write_bytes(face[:100])
    assert text_face("italic", "") == face
    monkeypatch.setenv(CACHE_VARIABLE, str(kept))
    assert text_face("italic", "") == face


def test_the_notice_has_the_licence_in_full():
    assert re.search("Copyright.*EB Garamond.*DISCLAIMER", face_notice()[-1], re.DOTALL)

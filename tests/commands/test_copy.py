from pathlib import Path

import pytest

from kadaru.sources.load import load_signs
from kadaru.sources.settings import load_settings
from kadaru.sources.toml_writer import sign_lines
from tests.support import contents


def project_signs():
    return {sign.id: sign for sign in load_signs(load_settings().signs).signs}


def test_a_copy_changes_nothing_until_it_is_edited(kadaru, hittite):
    assert kadaru("init", "--from", "hittite").exit_code == 0
    result = kadaru("copy", "ku", "008", "LUGAL")
    assert result.stdout.startswith(f"Copied 206 KU to {Path('signs/206.toml')}\n")
    assert tuple(project_signs().values()) == hittite.signs

    copy = Path("signs/206.toml")
    copy.write_text(
        copy.read_text("utf-8").rpartition("[[forms]]")[0].replace("weapon", "mace"), "utf-8"
    )
    before, after = next(sign for sign in hittite.signs if sign.id == "206"), project_signs()["206"]
    assert after.forms == before.forms[:-1]
    assert "weapon" not in str(after)


def test_every_bundled_sign_is_written_as_it_reads_back(tmp_path, hittite):
    for n, sign in enumerate(hittite.signs):
        (tmp_path / f"{n}.toml").write_text("\n".join(sign_lines(sign)), "utf-8")
    assert load_signs([tmp_path]).signs == hittite.signs


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (None, 'format = 1\nsigns = ["hittite", "signs"]\n'),
        ('signs = ["hittite"]  # mine\n', 'signs = ["hittite", "signs"]  # mine\n'),
        ('signs = "hittite"\n', 'signs = ["hittite", "signs"]\n'),
        ('[book]\npaper = "a5"\n', 'signs = ["hittite", "signs"]\n\n[book]\npaper = "a5"\n'),
    ],
)
def test_the_settings_come_to_name_the_folder(kadaru, before, after):
    if before:
        Path("site.toml").write_text(before)
    assert "Added that folder" in kadaru("copy", "KU").stdout
    assert Path("site.toml").read_text() == after


@pytest.mark.parametrize(("name", "options"), [("KU", ()), ("31", ("--from", "ugaritic"))])
def test_a_list_of_ones_own_gains_the_sign(kadaru, name, options):
    kadaru("init")
    assert "first in the signs of site.toml" in kadaru("copy", name, *options).stderr
    assert len(project_signs()) == 5


@pytest.mark.parametrize(
    ("name", "cause"), [("AN", "8.toml:2: already has sign 8"), ("LUGALL", "did you mean 'LUGAL'")]
)
def test_nothing_is_written_if_one_sign_cannot_be_copied(kadaru, tmp_path, name, cause):
    kadaru("init")
    before = contents(tmp_path)
    result = kadaru("copy", "KU", name)
    assert (result.exit_code, cause in result.stderr, contents(tmp_path)) == (1, True, before)


def test_a_copy_takes_neither_anothers_number_nor_its_file(kadaru):
    Path("mine.csv").write_text("id,name,code\n206,OTHER,h\n")
    Path("site.toml").write_text('signs = ["mine.csv", "signs"]')
    Path("signs").mkdir()
    Path("signs/8.toml").write_text('id = "x"\nforms = [{ code = "v" }]')
    assert "another sign of this number, OTHER" in kadaru("copy", "KU").stderr
    assert "8-2.toml" in kadaru("copy", "AN").stdout

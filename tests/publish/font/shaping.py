"""Makes fonts, and sets text in them with HarfBuzz as browsers and LibreOffice do."""

import io

import ots
import pathops
import uharfbuzz
from fontTools.ttLib import TTFont

from kadaru.engine.drawing.svg import DEFAULT_LOOK
from kadaru.engine.index import Index
from kadaru.publish.font.assemble import make_font
from kadaru.publish.font.outlines import form_glyph
from kadaru.sources.settings import Settings


class Font:
    def __init__(self, sign_list, settings=None):
        self.index = Index(sign_list)
        self.data = make_font(self.index, settings or Settings())
        self.tables = TTFont(io.BytesIO(self.data))
        self._shaper = uharfbuzz.Font(uharfbuzz.Face(self.data))

    def shaped(self, text, **features):
        """The names of the glyphs."""
        buffer = uharfbuzz.Buffer()
        buffer.add_str(text)
        buffer.guess_segment_properties()
        uharfbuzz.shape(self._shaper, buffer, features)
        return [self.tables.getGlyphName(info.codepoint) for info in buffer.glyph_infos]

    def points(self, glyph):
        return list(self.tables["glyf"][glyph].coordinates)

    def codes(self, text, **features):
        """The code of the form that each glyph with ink shows."""
        known = [
            (list(form_glyph(self.index.layout(n), DEFAULT_LOOK).outline.coordinates), form.code)
            for n, form in enumerate(self.index.forms)
        ]
        inked = (
            g for g in self.shaped(text, **features) if self.tables["glyf"][g].numberOfContours
        )
        return [next((c for points, c in known if points == self.points(g)), "?") for g in inked]

    def path(self, glyph):
        path = pathops.Path()
        self.tables.getGlyphSet()[glyph].draw(path.getPen())
        return path


def is_sanitary(data, folder):
    (folder / "font").write_bytes(data)
    verdict = ots.sanitize(str(folder / "font"), capture_output=True)
    return verdict.returncode == 0 and not verdict.stderr

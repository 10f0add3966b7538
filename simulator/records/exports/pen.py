"""Drawing on a PDF page, in millimetres from its bottom left corner."""

from functools import cache
from importlib.resources import files
from io import BytesIO
from itertools import groupby
from typing import Literal

import segno
from reportlab.lib.units import mm
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

INK, SOFT, NAVY, BRASS, WHITE = "#26211d", "#62574b", "#1d3f5e", "#c9a55c", "#ffffff"
# A PDF's own fonts lack letters such as ā. The reader's supply Chinese, Japanese and Korean.
_REGULAR, _BOLD, _HAN, _HANGUL = "Regular", "Semibold", "STSong-Light", "HYSMyeongJo-Medium"
_SHIFT = {"left": 0, "centre": 0.5, "right": 1}


@cache
def _load_fonts() -> frozenset[int]:
    """Gives the characters that the embedded fonts have."""
    for name in (_HAN, _HANGUL):
        pdfmetrics.registerFont(UnicodeCIDFont(name))
    for weight in (_REGULAR, _BOLD):
        path = files("font_source_sans_pro") / "files" / f"SourceSansPro-{weight}.ttf"
        font = TTFont(weight, BytesIO(path.read_bytes()))
        pdfmetrics.registerFont(font)
    return frozenset(font.face.charToGlyph)


class Pen:
    def __init__(self, title: str, width: float, height: float) -> None:
        self._file, self._letters = BytesIO(), _load_fonts()
        self._canvas = Canvas(self._file, (width * mm, height * mm), lang="en-AU")
        self._canvas.setTitle(title)

    def write(
        self,
        text: str,
        x: float,
        y: float,
        size: float,
        room: float,
        *,
        align: Literal["left", "centre", "right"] = "left",
        colour: str = INK,
        bold: bool = False,
    ) -> None:
        """One line, made smaller if it would not fit its room."""
        fonts = groupby(" ".join(text.split()), lambda letter: self._font(letter, bold))
        runs = [(font, "".join(letters)) for font, letters in fonts]
        width = sum(pdfmetrics.stringWidth(run, font, size) for font, run in runs)
        scale = min(1, room * mm / (width or 1))
        line = self._canvas.beginText(x * mm - _SHIFT[align] * width * scale, y * mm)
        line.setFillColor(colour)
        for font, run in runs:
            line.setFont(font, size * scale)
            line.textOut(run)
        self._canvas.drawText(line)

    def box(
        self, x: float, y: float, width: float, height: float, colour: str, edge: float = 0
    ) -> None:
        """Filled, or with an `edge` of so many points, outlined."""
        canvas = self._canvas
        canvas.setFillColor(colour)
        canvas.setStrokeColor(colour)
        canvas.setLineWidth(edge)
        canvas.rect(x * mm, y * mm, width * mm, height * mm, stroke=bool(edge), fill=not edge)

    def code(self, url: str, x: float, y: float, side: float) -> None:
        rows = segno.make_qr(url, error="m").matrix
        step, path = side * mm / len(rows), self._canvas.beginPath()
        for down, row in enumerate(rows, 1):
            for across in (at for at, is_dark in enumerate(row) if is_dark):
                path.rect(x * mm + across * step, (y + side) * mm - down * step, step, step)
        self._canvas.setFillColor("#000000")
        self._canvas.drawPath(path, stroke=0, fill=1)
        self._canvas.linkURL(url, (x * mm, y * mm, (x + side) * mm, (y + side) * mm))

    def finish(self) -> bytes:
        self._canvas.save()
        return self._file.getvalue()

    def _font(self, letter: str, bold: bool) -> str:
        if ord(letter) in self._letters:
            return _BOLD if bold else _REGULAR
        return _HANGUL if "\uac00" <= letter <= "\ud7a3" else _HAN

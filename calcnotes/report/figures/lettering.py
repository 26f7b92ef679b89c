"""Labels with italic symbols and subscripts, as positioned runs of plain text.

matplotlib's own mathtext is slow, is not searchable in a PDF and would parse users' text.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from calcnotes.report.typesetting import metrics
from calcnotes.report.typesetting.metrics import Piece
from calcnotes.trace.pictures import Point, Side
from calcnotes.trace.text import Text

SIZE = 8.5  # pt
_EM = SIZE * 25.4 / 72  # mm, as all lengths here
HEIGHT = 0.68 * _EM  # of a digit
_GAP = 1.0
_RISE = {"base": 0.0, "sub": -0.55, "sup": 1.1}


@dataclass(frozen=True)
class Run:
    at: Point  # start of the baseline
    piece: Piece
    is_upright: bool = True

    @property
    def corners(self) -> tuple[Point, Point]:
        (x, y), length = self.at, self.piece.width * _EM
        if self.is_upright:
            return (x, y - 0.4 * HEIGHT), (x + length, y + 1.2 * HEIGHT)
        return (x - 1.2 * HEIGHT, y), (x + 0.4 * HEIGHT, y + length)


def length(text: Text) -> float:
    return metrics.width(text) * _EM


def letter(
    text: Text, at: Point, side: Side = "centre", *, is_upright: bool = True
) -> Iterator[Run]:
    """Text that is not upright reads upwards, and `side` is then as its own reader sees it."""
    total = length(text)
    along = {"left": -total - _GAP, "right": _GAP}.get(side, -total / 2)
    across = {"above": 1.3 * _GAP, "below": -HEIGHT - _GAP}.get(side, -HEIGHT / 2)
    for piece in metrics.pieces(text):
        end = along + piece.width * _EM
        start = end - piece._replace(text=piece.text.lstrip()).width * _EM
        rise = across + _RISE[piece.level]
        x, y = (start, rise) if is_upright else (-rise, start)
        if words := piece.text.strip():
            yield Run((at[0] + x, at[1] + y), piece._replace(text=words), is_upright)
        along = end

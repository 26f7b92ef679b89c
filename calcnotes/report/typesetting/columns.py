"""The widths of a table's columns.

Left to find them, WeasyPrint lays every word out twice more, and lets a wide table pass the margin.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

from calcnotes.report.typesetting import metrics
from calcnotes.report.typesetting.comparison import verdict_words
from calcnotes.trace.items import Cell, Status, Table
from calcnotes.trace.text import Emphasis, Text

# In em of the table's type, as report.css sets it: 168 mm at 8.8 pt.
_PAGE, _PADDING, _GAP_AFTER_NUMBERS = 54.1, 0.95, 0.7
_LONGEST_WORD = 12.0  # a longer one is broken, unless it is a number
_SHORT_TEXT = 9.0  # is not wrapped while longer texts can be
_VERDICT_PADDING = 0.7
_USUAL_SHARE = 0.85  # of the rows
_SMALLER_TYPE = 0.91  # is used if the usual rows would wrap otherwise


@dataclass(frozen=True)
class Columns:
    percentages: tuple[float, ...]
    scale: float  # of the type: under 1 if the table would not fit otherwise


def _extent(cell: Cell, side: str) -> tuple[float, float]:
    """The cell's width when wrapped at every space, and when on one line."""
    if isinstance(cell, Status):
        whole = metrics.width((Emphasis(verdict_words(cell)),)) + _VERDICT_PADDING
        return whole, whole
    whole = metrics.width(cell)
    return whole if side == "r" else min(metrics.widest_word(cell), _LONGEST_WORD), whole


def _wishes(title: Text, cells: Sequence[Cell], side: str) -> list[float]:
    """Growing widths: the least, then those that spare short texts, usual ones, all, the title."""
    extents = [_extent(cell, side) for cell in cells]
    least = max([metrics.widest_word(title), *(each for each, _ in extents)])
    lines = sorted(each for _, each in extents) or [0.0]
    usual = lines[int(_USUAL_SHARE * len(lines))]
    wishes = (least, min(usual, _SHORT_TEXT), usual, lines[-1], metrics.width(title))
    return list(accumulate(wishes, max))


def columns(table: Table) -> Columns:
    sides = table.alignment
    by_column = (
        [
            wish + _PADDING + _GAP_AFTER_NUMBERS * sides[: index + 1].endswith("rl")
            for wish in _wishes(title, [row[index] for row in table.rows], sides[index])
        ]
        for index, title in enumerate(table.header)
    )
    widths, short, usual, *roomier = zip(*by_column, strict=True)
    is_tight = _PAGE < sum(usual) < 1.25 * _PAGE  # beyond that it is prose, which wraps anyway
    scale = min(_SMALLER_TYPE if is_tight else 1.0, _PAGE / sum(widths))
    for wanted in (short, usual, *roomier):  # granted to all columns alike, while there is room
        spare, asked = _PAGE / scale - sum(widths), sum(wanted) - sum(widths)
        share = min(spare / asked, 1.0) if asked else 0.0
        widths = tuple(has + share * (wish - has) for has, wish in zip(widths, wanted, strict=True))
    return Columns(tuple(round(100 * each / sum(widths), 2) for each in widths), scale)

"""The room that mathematics takes when mathematics.css sets it. Lengths are in em.

Knowing it, we align fractions on their bars and size radicals and brackets to what they hold, and
WeasyPrint need not lay each fraction out three times to find its width.
"""

from functools import lru_cache
from typing import NamedTuple

from calcnotes.report.typesetting import metrics
from calcnotes.report.typesetting.boxes import Box, Fenced, Fraction, Power, Radical, Row, Variable
from calcnotes.report.typesetting.mathematics import Equation

AXIS = 0.25  # the height of a minus sign, and so of a fraction's bar
BAR = 0.05
FRACTION_MARGIN, FRACTION_PADDING, UNDER_NUMERATOR = 0.12, 0.15, 0.05
SURD, OVER_RADICAND, AFTER_RADICAND = 0.8, 0.06, 0.12
_FENCE_MARGIN = 0.05
_PAGE = 45.3  # from a formula's indent to the right margin
BOLDER = 1.08


class Extent(NamedTuple):
    width: float
    above: float = 0.95  # the baseline; by default, as a line of text
    below: float = 0.35

    @property
    def height(self) -> float:
        return self.above + self.below

    @property
    def is_tall(self) -> bool:
        return self.height > 2


def extent(row: Row) -> Extent:
    widths, aboves, belows = zip(Extent(0.0), *map(box_extent, row), strict=True)
    return Extent(sum(widths), max(aboves), max(belows))


@lru_cache(maxsize=16384)
def box_extent(box: Box) -> Extent:
    match box:
        case str():
            return Extent(metrics.width(box))
        case Variable(symbol):
            return Extent(metrics.width((symbol,)))
        case Fraction(numerator, denominator):
            top, bottom = extent(numerator), extent(denominator)
            return Extent(
                max(top.width, bottom.width) + 2 * (FRACTION_PADDING + FRACTION_MARGIN),
                AXIS + BAR / 2 + UNDER_NUMERATOR + top.height,
                bottom.height + BAR / 2 - AXIS,
            )
        case Power(base, exponent):
            inside = extent(base)
            return inside._replace(width=inside.width + metrics.SCRIPT * extent(exponent).width)
        case Radical(body):
            inside = extent(body)
            return Extent(
                SURD + inside.width + AFTER_RADICAND, inside.above + OVER_RADICAND, inside.below
            )
        case Fenced(body, fences):
            inside = extent(body)
            margins = 4 * _FENCE_MARGIN if inside.is_tall else 0.0
            return inside._replace(width=inside.width + metrics.width(fences) + margins)


def hanging(equation: Equation) -> float:
    """Where the first "=" stands, and so those of the following lines."""
    return extent((equation.symbol, " ")).width


def lines(equation: Equation) -> list[list[Row]]:
    """The sides after the symbol, the result last, broken at "=" to fit the page."""
    room = left = _PAGE - hanging(equation)
    broken: list[list[Row]] = [[]]
    for side in (*equation.workings, equation.result):
        needed = extent((" = ", *side)).width * (BOLDER if side is equation.result else 1)
        if broken[-1] and needed > left:
            broken.append([])
            left = room
        broken[-1].append(side)
        left -= needed
    return broken

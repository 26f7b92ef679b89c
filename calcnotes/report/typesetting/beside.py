"""A description beside its formula, where one line has room for both. Lengths are in em."""

from typing import NamedTuple

from calcnotes.report.typesetting import comparison, metrics
from calcnotes.report.typesetting.extents import BOLDER, extent
from calcnotes.report.typesetting.mathematics import equation
from calcnotes.trace.items import Comparison, Step
from calcnotes.trace.text import Emphasis, Text, inlines

# As report.css sets them: 168 mm at 10 pt, and the smaller type of descriptions and clauses.
_PAGE, _INSIDE_BOX, _DESCRIPTION, _CLAUSE = 47.6, 45.8, 0.9, 0.8
_GAP = 1.0
_STOPS = (0.51 * _PAGE, 0.38 * _PAGE, 0.25 * _PAGE)  # the first is that of the data
_USUAL_INEQUALITY, _USUAL_RATIO = 15.5, 7.5  # so that the boxes of a page line up


class Shares(NamedTuple):
    """Percentages of the line. What is left goes to a step's clause, or to a verdict."""

    description: float
    formula: float
    ratio: float = 0.0


def _on_two_lines(text: Text) -> float:
    return _DESCRIPTION * min(
        metrics.width(text), (metrics.width(text) + metrics.widest_word(text)) / 2
    )


def step_shares(step: Step) -> Shares | None:
    worked = equation(step)
    sides = (box for side in worked.workings for box in (" = ", *side))
    formula = extent((worked.symbol, *sides, " = "))
    clause = _CLAUSE * metrics.width(step.reference) + _GAP if step.reference else 0.2
    room = _PAGE - clause - formula.width - BOLDER * extent(worked.result).width
    remark = (" (", *inlines(worked.remark), ")") if worked.remark else ()
    text = (*inlines(step.description), *remark)
    # A fraction is as tall as two lines of description, and those are less than a line of each.
    least = _on_two_lines(text) + _GAP
    whole = _DESCRIPTION * metrics.width(text) + _GAP
    if least > room or (whole > room and room < _STOPS[-1]):
        return None
    start = next((stop for stop in _STOPS if min(whole, room) <= stop <= room), None)
    start = start or min(whole, room)
    return Shares(100 * start / _PAGE, 100 * (_PAGE - clause - start) / _PAGE)


def comparison_shares(item: Comparison) -> Shares | None:
    """The clause goes under the description: the ratio makes the line that tall anyway."""
    words = comparison.verdict_words(comparison.status_of(item))
    verdict = metrics.width((Emphasis(words),)) + _GAP
    inequality = max(extent(comparison.inequality(item)).width + _GAP, _USUAL_INEQUALITY)
    ratio = max(extent(comparison.ratio(item)).width + _GAP, _USUAL_RATIO)
    room = _INSIDE_BOX - verdict - inequality - ratio
    if max(_on_two_lines(item.description), _CLAUSE * metrics.width(item.reference)) + _GAP > room:
        return None
    return Shares(*(100 * each / _INSIDE_BOX for each in (room, inequality, ratio)))

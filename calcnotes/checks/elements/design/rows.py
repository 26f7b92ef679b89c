"""Real bars for an area and a width."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from calcnotes.checks.core.outcome import Outcome
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.durability.cover import clear_gap
from calcnotes.model.reinforcement import CountedBars, Reinforcement, Row, bar_area
from calcnotes.model.sections import CrossSection

CLEAR_GAP = 25.0  # mm, or one diameter if that is more: room for a 20 mm aggregate
MOST_STEEL = 0.04  # of the concrete's area, on one face
MOST_FOR_STIFFNESS = 0.015  # likewise: beyond it, depth is the answer to deflection
_ASSUMED_STIRRUP = 10.0  # mm, where the stirrups are still to be chosen
_WIDEST_PITCH = 300.0
# Surcharges on the area, so that of two similar layouts the simpler one to build wins.
_COST_OF_A_BAR, _COST_OF_A_SECOND_ROW = 0.03, 0.15
_THICK, _COST_OF_THICK_BARS = 20.0, 0.10


@dataclass(frozen=True)
class Limits:
    """What bounds the bars of one face, besides the width."""

    height: float = math.inf  # of the section: a second row stays within its own half
    area: float = math.inf
    gap: float = CLEAR_GAP


def limits_of(t: Sheet, section: CrossSection) -> Limits:
    return Limits(section.height, MOST_STEEL * section.area, max(clear_gap(t), CLEAR_GAP))


def roomier(limits: Limits, spacing: Outcome) -> Limits:
    """After the gap has failed, as it does inside stirrups thicker than those assumed."""
    if (lack := spacing.comparison) is None:
        return limits
    return replace(limits, gap=max(limits.gap, lack.demand) + lack.demand - lack.capacity)


NO_LIMITS = Limits()


def axis_inset(steel: Reinforcement, diameter: float) -> float:
    """From a face to the axis of an outermost bar, leaving room for stirrups."""
    is_open = steel.axis_cover is None and not steel.stirrups
    return steel.axis_distance(diameter) + (_ASSUMED_STIRRUP if is_open else 0.0)


def counts_that_fit(
    width: float, steel: Reinforcement, diameter: float, pitch: float, gap: float = CLEAR_GAP
) -> range:
    """How many bars a row can have: at most `pitch` apart, and with a clear gap between them."""
    inset = axis_inset(steel, diameter)
    if inset <= diameter / 2 + (steel.stirrup_diameter or _ASSUMED_STIRRUP):
        return range(0)
    span = width - 2 * inset
    most = math.floor(span / (diameter + max(gap, diameter)) + 1e-9) + 1
    return range(max(math.ceil(span / pitch - 1e-9) + 1, 2), most + 1)


def equal_bars(count: int, diameter: float) -> CountedBars:
    return CountedBars(((count, diameter),))


def rows_area(rows: Sequence[Row]) -> float:
    return sum(row.bars.area for row in rows if isinstance(row.bars, CountedBars))


def propose_rows(
    area: float,
    width: float,
    steel: Reinforcement,
    diameters: Sequence[float],
    limits: Limits = NO_LIMITS,
) -> tuple[Row, ...] | None:
    """At least `area` in one diameter, in one row or two; None if no choice fits."""
    found = min(_layouts(area, width, steel, diameters, limits), default=None)
    if found is None:
        return None
    _, diameter, (first, *second) = found
    is_coarse = limits.gap > max(CLEAR_GAP, diameter)  # more than rows are given by default
    distance = _second_row(steel, diameter, limits) if is_coarse else None
    inner = (Row(equal_bars(count, diameter), distance) for count in second)
    return (Row(equal_bars(first, diameter)), *inner)


def largest_area(
    width: float, steel: Reinforcement, diameters: Sequence[float], limits: Limits = NO_LIMITS
) -> float:
    """The most that `propose_rows` can place."""
    areas = (_counts(width, steel, each, limits)[1] * bar_area(each) for each in diameters)
    return max(areas, default=0.0)


def _second_row(steel: Reinforcement, diameter: float, limits: Limits) -> float:
    return axis_inset(steel, diameter) + diameter + max(limits.gap, diameter)


def _counts(
    width: float, steel: Reinforcement, diameter: float, limits: Limits
) -> tuple[range, int]:
    """The bars that one row can have, and the most on the face."""
    fitting = counts_that_fit(width, steel, diameter, _WIDEST_PITCH, limits.gap)
    if not fitting:
        return fitting, 0
    taken = 2 * _second_row(steel, diameter, limits) + diameter + max(limits.gap, diameter)
    most = fitting[-1] * (2 if taken <= limits.height else 1)
    most = math.floor(min(most, limits.area / bar_area(diameter)))
    if most == fitting[-1] + 1 and most < fitting[0] + 2:  # a second row has two bars at least
        most -= 1
    return fitting, most if most >= fitting[0] else 0


def _layouts(
    area: float, width: float, steel: Reinforcement, diameters: Sequence[float], limits: Limits
) -> Iterator[tuple[float, float, tuple[int, ...]]]:
    for diameter in diameters:
        fitting, most = _counts(width, steel, diameter, limits)
        needed = math.ceil(area / bar_area(diameter) - 1e-9)
        if not most or needed > most:
            continue
        counts: tuple[int, ...] = (max(needed, fitting[0]),)
        if needed > fitting[-1]:
            second = max(needed - fitting[-1], 2)
            counts = (max(needed - second, second, fitting[0]), second)
        surcharge = _COST_OF_A_BAR * sum(counts) + _COST_OF_A_SECOND_ROW * (len(counts) - 1)
        surcharge += _COST_OF_THICK_BARS * (diameter > _THICK)
        yield sum(counts) * bar_area(diameter) * (1 + surcharge), diameter, counts

"""How the bars are spread along the outline of a section."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from calcnotes.model.layout import Bar
from calcnotes.model.sections import CrossSection, Point, edges

_LEAST_TURN = math.radians(20)  # a gentler bend of the outline is no corner
_CORNER_SLACK = 2.5  # insets: a corner bar is referred to either face, which lengthens the way


@dataclass(frozen=True, order=True)
class _Station:
    """A bar, referred to the nearest point of the outline."""

    inset: float
    along: float
    at: Point


def _nearest_station(section: CrossSection, at: Point) -> _Station:
    """A bar as near to two faces, as in a thin flange, goes to the longer, then the outer one."""
    walked, found = 0.0, []
    for start, end in edges(section.outline):
        length = math.dist(start, end)
        dy, dz = (end[0] - start[0]) / length, (end[1] - start[1]) / length
        step = min(max((at[0] - start[0]) * dy + (at[1] - start[1]) * dz, 0.0), length)
        foot = start[0] + step * dy, start[1] + step * dz
        inset = math.dist(at, foot)
        rank = round(inset, 3), -round(length, 3), -round(math.hypot(*foot), 3)
        found.append((rank, _Station(inset, walked + step, at)))
        walked += length
    return min(found)[1]


def _outer_bars(section: CrossSection, bars: Sequence[Bar]) -> list[_Station]:
    """In order round the outline; bars twice as deep as the outermost are inner ones."""
    nearest = [_nearest_station(section, (bar.y, bar.z)) for bar in bars]
    deepest = 2 * min(nearest).inset
    return sorted((each for each in nearest if each.inset < deepest), key=lambda each: each.along)


def widest_pitch(section: CrossSection, bars: Sequence[Bar]) -> float:
    """Between neighbours: the straight distance, or the way round a corner that has no bar."""
    outer = _outer_bars(section, bars)
    perimeter = sum(math.dist(*edge) for edge in edges(section.outline))
    closing = _Station(outer[0].inset, outer[0].along + perimeter, outer[0].at)
    return max(
        max(math.dist(a.at, b.at), b.along - a.along - _CORNER_SLACK * (a.inset + b.inset))
        for a, b in pairwise((*outer, closing))
    )


def bare_corners(section: CrossSection, bars: Sequence[Bar]) -> tuple[int, int]:
    """How many salient corners there are, and how many of them have no bar."""
    outer, outline = _outer_bars(section, bars), section.outline
    corners = bare = 0
    for (before, corner), (_, after) in pairwise((*edges(outline), outline[:2])):
        heading = math.atan2(corner[1] - before[1], corner[0] - before[0])
        leaving = math.atan2(after[1] - corner[1], after[0] - corner[0])
        turn = math.remainder(leaving - heading, math.tau)
        if turn > _LEAST_TURN:
            reach = 1.5 / math.cos(turn / 2)  # in insets; a bar on the bisector lies at 1/cos
            corners += 1
            bare += not any(math.dist(each.at, corner) <= reach * each.inset for each in outer)
    return corners, bare

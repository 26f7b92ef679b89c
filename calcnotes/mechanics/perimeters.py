"""Control perimeters around a loaded area: their shape at free edges, and openings' shadows."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, product, takewhile

import numpy as np

from calcnotes.mechanics.laws import Array
from calcnotes.model.punching import Outline, Pair, Y, Z

Edges = tuple[float | None, float | None]  # the y and the z of the free edges
Opened = tuple[bool, bool]  # whether a perimeter runs out to each of them
Sector = tuple[float, float]  # its first angle, from y towards z, and its width
_CHORDS = 96  # to a quarter circle: lengths are short by one part in 100,000
_TINY = 1e-6


@dataclass(frozen=True, eq=False)
class Stretch:
    """A straight or curved part of a perimeter, wholly in or wholly out of the shadows."""

    points: Array
    is_curved: bool
    is_effective: bool = True

    @cached_property
    def chords(self) -> Array:
        return np.asarray(np.linalg.norm(np.diff(self.points, axis=0), axis=1))

    @cached_property
    def length(self) -> float:
        return float(self.chords.sum())

    def centroid(self, axis: int) -> float:
        along = self.points[:, axis]
        return float(self.chords @ (along[:-1] + along[1:])) / (2 * self.length)

    def modulus(self, axis: int, about: float) -> float:
        """∫|e| dl, with e measured along an axis."""
        offsets = self.points[:, axis] - about
        first, second = offsets[:-1], offsets[1:]
        span = np.abs(first) + np.abs(second)
        crossing = (first**2 + second**2) / np.maximum(span, _TINY)
        return float(self.chords @ np.where(first * second < 0, crossing, span)) / 2


@dataclass(frozen=True, eq=False)
class Perimeter:
    opened: Opened
    stretches: tuple[Stretch, ...]

    @cached_property
    def effective(self) -> tuple[Stretch, ...]:
        return tuple(each for each in self.stretches if each.is_effective)

    @cached_property
    def length(self) -> float:
        return sum(each.length for each in self.effective)

    @cached_property
    def lost(self) -> float:
        return sum(each.length for each in self.stretches if not each.is_effective)

    @cached_property
    def centroid(self) -> Pair:
        y, z = (
            round(sum(each.length * each.centroid(i) for each in self.effective) / self.length, 6)
            for i in (Y, Z)
        )
        return y, z

    @cached_property
    def moduli(self) -> Pair:
        """W for an eccentricity along y and along z, about the centroid."""
        y, z = (sum(each.modulus(i, self.centroid[i]) for each in self.effective) for i in (Y, Z))
        return y, z

    @property
    def _first_station(self) -> float:
        """Where shares are counted from, so that rows line up: an edge, a shadow, or an axis."""
        if any(self.opened):
            return 0.0
        if self.lost:
            return sum(each.length for each in takewhile(lambda s: s.is_effective, self.stretches))
        return 0.0 if self.stretches[0].is_curved else self.stretches[0].length / 2

    def spread(self, count: int) -> list[Pair]:
        """The middles of `count` equal shares of the effective length."""
        if not self.effective:
            return []
        points = np.concatenate([each.points for each in self.effective])
        run = np.cumsum(np.concatenate([[0.0, *each.chords] for each in self.effective]))
        middles = (np.arange(count) + 0.5) * self.length / count
        stations = (middles + self._first_station) % self.length
        ys, zs = (np.interp(stations, run, points[:, axis]) for axis in (Y, Z))
        return list(zip(ys.tolist(), zs.tolist(), strict=True))


def shortest(area: Outline, distance: float, edges: Edges, shadows: Sequence[Sector]) -> Perimeter:
    """Of the perimeters that close or run square to the free edges, the least effective one."""

    def ways(axis: int) -> tuple[bool, ...]:
        edge = edges[axis]
        if edge is None:
            return (False,)
        return (False, True) if area.half(axis) + distance <= -edge else (True,)

    found = (perimeter(area, distance, edges, way, shadows) for way in product(ways(Y), ways(Z)))
    return min(found, key=lambda each: each.length)


def perimeter(
    area: Outline,
    distance: float,
    edges: Edges = (None, None),
    opened: Sequence[bool] = (False, False),
    shadows: Sequence[Sector] = (),
) -> Perimeter:
    """At a distance from the area, running square to each edge that it is `opened` to."""
    ends = (edges[Y] if opened[Y] else None, edges[Z] if opened[Z] else None)
    whole = (each for each in _stretches(area, distance, ends) if each.length > _TINY)
    parts = (part for each in whole for part in _shaded(each, shadows) if part.length > _TINY)
    return Perimeter((opened[Y], opened[Z]), tuple(parts))


def _stretches(area: Outline, distance: float, ends: Edges) -> Iterator[Stretch]:
    (y, z), radius = area.core, area.radius + distance
    left, bottom = (-area.core[i] if end is None else end for i, end in enumerate(ends))

    def line(start: Pair, end: Pair) -> Stretch:
        return Stretch(np.array([start, end]), is_curved=False)

    def arc(centre: Pair, quadrant: int) -> Stretch:
        angles = (quadrant + np.linspace(0, 1, _CHORDS + 1)) * math.pi / 2
        return Stretch(centre + radius * np.column_stack([np.cos(angles), np.sin(angles)]), True)

    if ends[Z] is None:
        yield from (line((left, -z - radius), (y, -z - radius)), arc((y, -z), 3))
    yield from (line((y + radius, bottom), (y + radius, z)), arc((y, z), 0))
    yield line((y, z + radius), (left, z + radius))
    if ends[Y] is None:
        yield from (arc((-y, z), 1), line((-y - radius, z), (-y - radius, bottom)))
    if ends == (None, None):
        yield arc((-y, -z), 2)


def _shaded(stretch: Stretch, shadows: Sequence[Sector]) -> Iterator[Stretch]:
    points = stretch.points
    for start, width in shadows:
        points = _cut(_cut(points, start), start + width)
    middles = (points[:-1] + points[1:]) / 2
    angles = np.arctan2(middles[:, Z], middles[:, Y])
    is_lit = np.ones(len(middles), dtype=bool)
    for start, width in shadows:
        is_lit &= (angles - start) % math.tau > width
    first = 0
    for is_effective, run in groupby(is_lit.tolist()):
        last = first + len(list(run))
        yield Stretch(points[first : last + 1], stretch.is_curved, is_effective)
        first = last


def _cut(points: Array, angle: float) -> Array:
    """The same line, with a vertex wherever it crosses a line through the origin."""
    side = points @ np.array([-math.sin(angle), math.cos(angle)])
    at = np.flatnonzero(side[:-1] * side[1:] < 0)
    share = (side[at] / (side[at] - side[at + 1]))[:, None]
    return np.insert(points, at + 1, points[at] + share * (points[at + 1] - points[at]), axis=0)


def shadow(opening: Outline) -> Sector:
    """Between the tangents from the origin. A slot l1 long and l2 wide counts as √(l1·l2) wide."""
    y, z = opening.centre
    towards = math.atan2(z, y)
    if opening.is_round:
        half = math.asin(opening.radius / math.hypot(y, z))
        return towards - half, 2 * half
    half_y, half_z = opening.core
    if abs(y) - half_y >= abs(z) - half_z:
        half_z = max(half_z, math.sqrt(half_y * half_z))
    else:
        half_y = max(half_y, math.sqrt(half_y * half_z))
    corners = product((y - half_y, y + half_y), (z - half_z, z + half_z))
    turns = [math.remainder(math.atan2(v, u) - towards, math.tau) for u, v in corners]
    return towards + min(turns), max(turns) - min(turns)

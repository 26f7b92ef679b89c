"""The symmetric layouts that fit a column, from the lightest to the heaviest."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from calcnotes.checks.elements.design import rows
from calcnotes.checks.elements.design.search import Shortfall
from calcnotes.checks.elements.seismic import design as seismic
from calcnotes.checks.sections.geometry.cage import rectangular_cage
from calcnotes.checks.sections.slenderness.axes import Column
from calcnotes.codes.rules.columns import ColumnDetailingRules
from calcnotes.model.design import BarDesign
from calcnotes.model.project import SectionMember
from calcnotes.model.reinforcement import Reinforcement, Row, Stirrups, bar_area
from calcnotes.model.shear import StirrupDesign

_WIDEST_PITCH = 300.0
_LEAST_IN_CIRCLE = 6
_TIE_DIAMETERS, _TIE_STEP, _CLOSEST_TIES = (8.0, 10.0, 12.0, 14.0), 25.0, 50.0
_MENDED_BY_TIES = ("taglio", "torsione", "staffe", "duttilita")  # in the id of a check
_AREA_STEP = 1.03  # of layouts closer in area than this, only the one with fewest bars is tried


@dataclass(frozen=True)
class _Layout:
    area: float
    count: int
    pattern: str
    steel: Reinforcement


class ColumnAttempts:
    def __init__(
        self, subject: Column, member: SectionMember, design: BarDesign, most_ratio: float
    ) -> None:
        self._bare, self._rules = member, subject.code.rules(ColumnDetailingRules)
        self._subject, self._gap = subject, rows.limits_of(subject.data, member.section).gap
        self._owns_ties = not (member.reinforcement.stirrups or member.option(StirrupDesign))
        area = member.section.area
        least = max(self._rules.least_ratio, seismic.least_steel_ratio(subject))
        found = (each for d in self._diameters(design) for each in self._layouts(d))
        allowed = [each for each in found if least * area <= each.area <= most_ratio * area]
        bands: dict[tuple[int, str], _Layout] = {}
        for each in sorted(allowed, key=lambda each: -each.count):
            bands[round(math.log(each.area, _AREA_STEP)), each.pattern] = each
        self._all = sorted(bands.values(), key=lambda each: each.area * (1 + 0.015 * each.count))
        self._queue: Iterator[_Layout] = iter(self._all)
        self._tie_pitch = math.inf
        self._current: _Layout | None = None

    def heaviest(self) -> SectionMember | None:
        return self._member(max(self._all, key=lambda each: each.area)) if self._all else None

    def narrow(self, is_sound: Callable[[SectionMember], bool]) -> bool:
        """Drop by bisection the layouts that are too light; False if none is left."""
        least: dict[str, float] = {}
        for pattern in dict.fromkeys(each.pattern for each in self._all):
            chain = sorted((e for e in self._all if e.pattern == pattern), key=lambda e: e.area)
            if is_sound(self._member(chain[-1])):
                first = bisect_left(chain[:-1], True, key=lambda each: is_sound(self._member(each)))
                least[pattern] = chain[first].area
        self._queue = (e for e in self._all if e.area >= least.get(e.pattern, math.inf))
        return bool(least)

    def next(self, shortfalls: Sequence[Shortfall]) -> SectionMember | None:
        ties = self._current and self._member(self._current).reinforcement.stirrups
        needs_ties = any(word in each.check.id for each in shortfalls for word in _MENDED_BY_TIES)
        if self._owns_ties and needs_ties and ties and ties.pitch and ties.pitch > _CLOSEST_TIES:
            self._tie_pitch = ties.pitch - _TIE_STEP
        else:
            self._current = next(self._queue, None)
        return self._member(self._current) if self._current else None

    def _member(self, layout: _Layout) -> SectionMember:
        steel, ties = layout.steel, layout.steel.stirrups
        if self._owns_ties and ties and ties.diameter and ties.pitch:
            legs, legs_y = self._legs(steel, ties)
            closer = Stirrups.of(ties.diameter, min(ties.pitch, self._tie_pitch), legs)
            closer = replace(closer, legs_y=legs_y, are_legs_y_stated=legs_y > 2)
            trial = replace(self._bare, reinforcement=replace(steel, stirrups=closer))
            steel = replace(steel, stirrups=seismic.with_cross_ties(self._subject, trial))
        return replace(self._bare, reinforcement=steel)

    def _legs(self, steel: Reinforcement, ties: Stirrups) -> tuple[int, int]:
        """Parallel to z and to y: the fewest that leave no bar too far from one that they hold."""
        farthest, section = self._rules.farthest_free_bar, self._bare.section
        if farthest is None or section.is_round:
            return 2, 2
        bars = replace(self._bare, reinforcement=steel).bars

        def fewest(side: int) -> int:
            for count in range(2, len(bars)):
                tried = replace(ties, legs=count, legs_y=count)
                cage = rectangular_cage(section.width, section.height, bars, tried)
                if cage.sides[side].free_gap <= farthest:
                    break
            return count

        return fewest(2), fewest(0)

    def _diameters(self, design: BarDesign) -> Sequence[float]:
        """Those that the rules allow, and among them those that suit the given ties."""
        rules, ties = self._rules, self._bare.reinforcement.stirrups
        allowed = [each for each in design.diameters if each >= rules.least_diameter]
        least = (ties.pitch or 0.0) / rules.tie_pitch_in_diameters if ties else 0.0
        most = 4 * ties.diameter if ties and ties.diameter else math.inf
        return [each for each in allowed if least <= each <= most] or allowed or design.diameters

    def _with_ties(self, diameter: float) -> Reinforcement:
        steel, rules, section = self._bare.reinforcement, self._rules, self._bare.section
        if not self._owns_ties:
            return steel
        limits = (rules.tie_pitch_in_diameters * diameter, rules.widest_tie_pitch)
        pitch = max(min(*limits, section.width, section.height) // _TIE_STEP, 1) * _TIE_STEP
        least = max(diameter / 4, seismic.least_hoop_diameter(self._subject, diameter))
        tie = next((each for each in _TIE_DIAMETERS if each >= least), _TIE_DIAMETERS[-1])
        return replace(steel, stirrups=Stirrups.of(tie, pitch))

    def _layouts(self, diameter: float) -> Iterator[_Layout]:
        steel, section, one = self._with_ties(diameter), self._bare.section, bar_area(diameter)
        pitch = min(self._rules.widest_bar_pitch or math.inf, _WIDEST_PITCH)
        pitch = min(pitch, seismic.widest_bar_pitch(self._subject))
        along_b = rows.counts_that_fit(section.width, steel, diameter, pitch, self._gap)
        along_h = rows.counts_that_fit(section.height, steel, diameter, pitch, self._gap)
        if not (along_b and along_h):
            return
        if section.is_round:
            ring = section.width - 2 * rows.axis_inset(steel, diameter)
            closest = diameter + max(self._gap, diameter)
            for n in range(_LEAST_IN_CIRCLE, int(math.pi * ring / closest) + 1, 2):
                if closest <= ring * math.sin(math.pi / n) <= pitch:
                    bars = rows.equal_bars(n, diameter)
                    yield _Layout(n * one, n, "round", replace(steel, perimeter=bars))
            return
        for pattern, n_b, n_h in _patterns(along_b, along_h, section.height / section.width):
            row, count = (Row(rows.equal_bars(n_b, diameter)),), 2 * (n_b + n_h - 2)
            side = rows.equal_bars(n_h - 2, diameter) if n_h > 2 else None
            placed = replace(steel, bottom=row, top=row, side=side)
            yield _Layout(count * one, count, pattern, placed)


def _patterns(along_b: range, along_h: range, oblong: float) -> Iterator[tuple[str, int, int]]:
    """Bars on each side, corners included: crowded on one pair of sides, or evenly spread."""
    yield from (("b", count, along_h[0]) for count in along_b)
    yield from (("h", along_b[0], count) for count in along_h[1:])
    for count in along_b[1:]:
        spread = min(round((count - 1) * oblong) + 1, along_h[-1])
        if spread > along_h[0]:
            yield "even", count, spread

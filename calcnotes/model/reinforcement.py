"""Reinforcement as the designer specifies it; `layout` places it in a section."""

import math
from dataclasses import dataclass

from calcnotes.trace.numbers import amount, number
from calcnotes.trace.units import mm2, mm2_per_m

RIB_SIDE_COVER = 20.0  # mm, or one diameter if that is more: what bond needs against a block


def bar_area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


def _at_pitch(diameter: float, pitch: float) -> str:
    return f"Ø{number(diameter)}/{number(pitch)} mm"


class LayoutError(ValueError):
    """Reinforcement that cannot be built. `key` is the input key at fault."""

    def __init__(self, key: str, cause: str, mend: str) -> None:
        super().__init__(cause)
        self.key, self.cause, self.mend = key, cause, mend


@dataclass(frozen=True)
class CountedBars:
    """``2Ø20+1Ø14``."""

    groups: tuple[tuple[int, float], ...]  # count and diameter

    @property
    def diameters(self) -> tuple[float, ...]:
        return tuple(diameter for count, diameter in self.groups for _ in range(count))

    @property
    def area(self) -> float:
        return sum(map(bar_area, self.diameters))

    def __str__(self) -> str:
        return "+".join(f"{count}Ø{number(diameter)}" for count, diameter in self.groups)


@dataclass(frozen=True)
class SpacedBars:
    """``Ø12/20``: a bar at a pitch, across whatever width there is."""

    diameter: float
    pitch: float

    @property
    def area_per_length(self) -> float:
        return bar_area(self.diameter) / self.pitch

    def __str__(self) -> str:
        return _at_pitch(self.diameter, self.pitch)


@dataclass(frozen=True)
class SteelArea:
    """An area with no bars named; the rules that need a diameter cannot run on it."""

    area: float

    def __str__(self) -> str:
        return amount(self.area, mm2)


@dataclass(frozen=True)
class SteelPerLength:
    area_per_length: float

    def __str__(self) -> str:
        return amount(self.area_per_length, mm2_per_m)


Bars = CountedBars | SpacedBars | SteelArea | SteelPerLength


def largest_diameter(bars: Bars) -> float | None:
    if isinstance(bars, CountedBars):
        return max(bars.diameters)
    return bars.diameter if isinstance(bars, SpacedBars) else None


@dataclass(frozen=True)
class Row:
    bars: Bars
    distance: float | None = None  # from its face to the bars' axis; by default from the cover
    in_web: bool | None = None  # at a flange's level; by default only a pair stays in the web


@dataclass(frozen=True)
class Bar:
    y: float
    z: float
    area: float
    diameter: float | None  # None where only an area was given


@dataclass(frozen=True)
class Stirrups:
    area_per_length: float  # all legs
    pitch: float | None = None
    diameter: float | None = None
    legs: int = 2  # parallel to z
    inclination: float = math.pi / 2
    legs_y: int = 2  # parallel to y
    are_legs_y_stated: bool = False  # otherwise a flange is not known to have any

    @classmethod
    def of(cls, diameter: float, pitch: float, legs: int = 2) -> "Stirrups":
        return cls(legs * bar_area(diameter) / pitch, pitch, diameter, legs)

    @property
    def are_vertical(self) -> bool:
        return math.isclose(self.inclination, math.pi / 2)

    def __str__(self) -> str:
        if self.diameter is None or self.pitch is None:
            return amount(self.area_per_length, mm2_per_m)
        legs = "1 braccio" if self.legs == 1 else f"{self.legs} bracci"
        return f"{_at_pitch(self.diameter, self.pitch)} a {legs}"


@dataclass(frozen=True)
class Reinforcement:
    axis_cover: float | None = None  # edge to bar axis
    clear_cover: float | None = None  # edge to the outermost steel
    bottom: tuple[Row, ...] = ()  # from the face inwards
    top: tuple[Row, ...] = ()
    side: CountedBars | None = None  # on each side, between the rows
    stirrups: Stirrups | None = None
    perimeter: CountedBars | SpacedBars | None = None  # round the outline
    inner_perimeter: CountedBars | SpacedBars | None = None  # round each hole
    single: tuple[Bar, ...] = ()
    is_placed: bool = False  # `single` comes from a layout that was already found to fit
    is_in_rib: bool = False  # the web lies between blocks, so its sides are not exposed

    def axis_distance(self, diameter: float) -> float:
        """From a face to the axis of an outermost bar of this diameter."""
        if self.axis_cover is not None:
            return self.axis_cover
        return (self.clear_cover or 0.0) + self.stirrup_diameter + diameter / 2

    def web_distance(self, diameter: float) -> float:
        """From a side of the web to the axis of an outermost bar."""
        for_bond = max(RIB_SIDE_COVER, diameter) + diameter / 2 if self.is_in_rib else math.inf
        return min(self.axis_distance(diameter), for_bond)

    @property
    def stirrup_diameter(self) -> float:
        return (self.stirrups.diameter or 0.0) if self.stirrups else 0.0

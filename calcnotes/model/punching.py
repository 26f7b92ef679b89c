"""A slab or a footing around a column, in plan.

The origin is on the column's axis; c1 lies along z and c2 along y. The free edge of an edge column
is on the side of negative z, and a corner column has a second one on the side of negative y.
"""

import math
from dataclasses import dataclass, replace
from enum import StrEnum

from calcnotes.model.project import Member
from calcnotes.model.reinforcement import SpacedBars, SteelPerLength

Y, Z = 0, 1
Pair = tuple[float, float]  # along y and along z
_WALL_PROPORTION = 4  # EC2 9.5.1


class Position(StrEnum):
    INNER = "interno"
    EDGE = "bordo"
    CORNER = "angolo"

    @property
    def label(self) -> str:
        return {"bordo": "di bordo", "angolo": "d'angolo"}.get(self.value, self.value)


@dataclass(frozen=True)
class Outline:
    """A rectangle (no radius) or a circle (no core), as a core grown by a radius."""

    core: Pair  # half sides
    radius: float = 0.0
    centre: Pair = (0.0, 0.0)

    @classmethod
    def rectangle(cls, along_y: float, along_z: float) -> "Outline":
        return cls((along_y / 2, along_z / 2))

    @classmethod
    def circle(cls, diameter: float) -> "Outline":
        return cls((0.0, 0.0), diameter / 2)

    @property
    def is_round(self) -> bool:
        return self.radius > 0

    def half(self, axis: int) -> float:
        return self.core[axis] + self.radius

    def widened(self, by: float) -> "Outline":
        if self.is_round:
            return replace(self, radius=self.radius + by)
        return replace(self, core=(self.core[Y] + by, self.core[Z] + by))

    def clearance(self, other: "Outline") -> float:
        """The least distance between two outlines; negative where they overlap."""
        gaps = [
            abs(self.centre[i] - other.centre[i]) - self.core[i] - other.core[i] for i in (Y, Z)
        ]
        between_cores = math.hypot(*(max(gap, 0.0) for gap in gaps)) + min(max(gaps), 0.0)
        return between_cores - self.radius - other.radius


@dataclass(frozen=True)
class Column:
    outline: Outline
    position: Position = Position.INNER
    overhangs: tuple[float | None, float | None] = (None, None)  # from the face to a free edge

    @property
    def is_wall_like(self) -> bool:
        short, long = sorted(self.outline.half(axis) for axis in (Y, Z))
        return long > _WALL_PROPORTION * short

    @property
    def edges(self) -> tuple[float | None, float | None]:
        """The y and the z of the free edges."""
        y, z = (
            None if gap is None else -self.outline.half(axis) - gap
            for axis, gap in enumerate(self.overhangs)
        )
        return y, z


@dataclass(frozen=True)
class Plate:
    thickness: float
    depths: Pair
    steel: tuple[SpacedBars | SteelPerLength, SpacedBars | SteelPerLength]
    stresses: Pair = (0.0, 0.0)  # in its plane, positive in compression


@dataclass(frozen=True)
class Head:
    projection: float  # from the column's face
    height: float  # below the slab


@dataclass(frozen=True)
class Footing:
    """A pad centred on the column, or a raft whose net pressure is known."""

    sides: Pair | None = None
    pressure: float | None = None


class Device(StrEnum):
    STUDS = "pioli"
    STIRRUPS = "staffe"
    BENT_BARS = "piegati"

    @property
    def pieces(self) -> str:
        """What a row is counted in."""
        return "pioli" if self is Device.STUDS else f"bracci di {self.value}"

    @property
    def usual_inclination(self) -> float:
        return math.pi / 4 if self is Device.BENT_BARS else math.pi / 2


@dataclass(frozen=True, kw_only=True)
class Rows:
    """Equal rows of legs around the loaded area, each evenly spaced on its effective length."""

    device: Device
    legs: int
    diameter: float
    count: int
    first: float
    pitch: float | None  # None for a single row
    inclination: float
    side_distance: float | None = None  # of the outermost bent bar from the loaded area

    @property
    def distances(self) -> list[float]:
        return [self.first + index * (self.pitch or 0.0) for index in range(self.count)]

    @property
    def are_vertical(self) -> bool:
        return math.isclose(self.inclination, math.pi / 2)

    def within(self, distance: float) -> list[float]:
        return [each for each in self.distances if each <= distance * (1 + 1e-9)]


@dataclass(frozen=True)
class RowsRequest:
    """The option `progetta.armatura`."""

    device: Device
    diameter: float | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class PunchingMember(Member):
    column: Column
    plate: Plate
    head: Head | None = None
    openings: tuple[Outline, ...] = ()
    footing: Footing | None = None
    rows: Rows | None = None

    @property
    def pad_overhangs(self) -> Pair:
        """From the column's faces to the edges of a pad; without one, infinite."""
        sides = (self.footing and self.footing.sides) or (math.inf, math.inf)
        y, z = (sides[axis] / 2 - self.column.outline.half(axis) for axis in (Y, Z))
        return y, z

"""Where punching is checked: in the slab around the column or its head, and within the head."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calcnotes.checks.core.check import Subject
from calcnotes.codes.rules.punching import PunchingRules
from calcnotes.mechanics import perimeters
from calcnotes.mechanics.laws import Array
from calcnotes.mechanics.perimeters import Perimeter, Sector
from calcnotes.model.punching import Outline, Position, PunchingMember, Y, Z

Connection = Subject[PunchingMember]  # of a column with its slab or footing
OPENINGS_WITHIN = 6  # effective depths


class NoPerimeter(Exception):
    """The openings leave nothing to carry the force."""


@dataclass(frozen=True, eq=False)
class Zone:
    member: PunchingMember
    rules: PunchingRules
    is_within_head: bool = False

    @property
    def is_around_head(self) -> bool:
        return self.member.head is not None and not self.is_within_head

    @cached_property
    def depth(self) -> float:
        added = self.member.head.height if self.member.head and self.is_within_head else 0
        return sum(self.member.plate.depths) / 2 + added

    @property
    def steel_reach(self) -> float:
        return self.rules.steel_reach * self.depth

    def footing_distances(self, beyond: float, up_to: float) -> Array:
        """Every millimetre between two distances, as far as the edge of a pad."""
        farthest = min(up_to, *self.member.pad_overhangs)
        return np.append(np.arange(math.floor(beyond) + 1.0, farthest), farthest)

    @cached_property
    def footprint(self) -> Outline:
        head, column = self.member.head, self.member.column.outline
        return column.widened(head.projection) if head and self.is_around_head else column

    @property
    def has_small_head(self) -> bool:
        head = self.member.head
        return bool(head and self.rules.method == "eurocode" and head.projection < 2 * head.height)

    @cached_property
    def area(self) -> Outline:
        """What perimeters are measured from: a small rectangular head counts as a circle."""
        is_inner = self.member.column.position is Position.INNER
        counts_as_circle = self.is_around_head and self.has_small_head and is_inner
        if self.footprint.is_round or not counts_as_circle:
            return self.footprint
        short, long = sorted(2 * self.footprint.half(axis) for axis in (Y, Z))
        return Outline.circle(2 * min(0.56 * math.sqrt(short * long), 0.69 * short))

    def is_clear_of_edge(self, axis: int) -> bool:
        """Whether some slab lies between the footprint and a free edge."""
        head, overhang = self.member.head, self.member.column.overhangs[axis] or 0.0
        return overhang > (head.projection if head and self.is_around_head else 0.0)

    def counts(self, opening: Outline, distance: float = 0.0) -> bool:
        """An opening matters within 6d, and also farther out if a perimeter gets there."""
        limit = max(OPENINGS_WITHIN * self.depth, distance)
        return opening.clearance(self.footprint) <= limit + 1e-6

    def shadows(self, distance: float = 0.0) -> list[Sector]:
        counted = (each for each in self.member.openings if self.counts(each, distance))
        return [perimeters.shadow(each) for each in counted]

    def perimeter(self, distance: float) -> Perimeter:
        edges = self.member.column.edges
        return perimeters.shortest(self.area, distance, edges, self.shadows(distance))

    @cached_property
    def control(self) -> Perimeter:
        return self.perimeter(self.rules.reach * self.depth)

    @cached_property
    def face(self) -> Perimeter:
        return perimeters.perimeter(self.footprint, 0.0, shadows=self.shadows())

    def row(self, distance: float) -> Perimeter:
        """A row of reinforcement runs out to the same edges as the perimeter that it serves."""
        is_inside = distance <= self.rules.reach * self.depth
        shape = self.control if is_inside else self.perimeter(distance)
        edges = self.member.column.edges
        opened = [
            shape.opened[axis]
            or (edge is not None and self.footprint.half(axis) + distance > -edge)
            for axis, edge in enumerate(edges)
        ]
        return perimeters.perimeter(self.footprint, distance, edges, opened, self.shadows(distance))


def slab_zone(subject: Connection) -> Zone:
    return Zone(subject.member, subject.code.rules(PunchingRules))


def column_zone(subject: Connection) -> Zone:
    """Around the column itself: the slab's zone, unless there is a head."""
    slab = subject.memo(slab_zone)
    return Zone(slab.member, slab.rules, is_within_head=True) if slab.member.head else slab

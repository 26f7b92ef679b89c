"""The longitudinal bars of the thin wall."""

import math
from dataclasses import dataclass

from calcnotes.checks.sections.torsion.wall import Beam, bar_inset, wall_values
from calcnotes.model.layout import Bar
from calcnotes.model.project import SectionMember
from calcnotes.model.reinforcement import CountedBars, bar_area
from calcnotes.model.rows import evenly
from calcnotes.quantities.torsion import Torsion as q

WIDEST_GAP = 350.0  # mm, between bars round the perimeter


@dataclass(frozen=True)
class Cage:
    """The line through the axes of the bars: a rectangle, or a circle of that width."""

    left: float
    right: float
    bottom: float
    top: float
    is_round: bool

    @classmethod
    def of(cls, member: SectionMember, inset: float | None = None) -> "Cage":
        section, inset = member.section, bar_inset(member) if inset is None else inset
        left, right = section.web
        bottom, top = section.bottom + inset, section.top - inset
        return cls(left + inset, right - inset, bottom, top, section.is_round)

    @property
    def sides(self) -> tuple[float, float]:
        return self.right - self.left, self.top - self.bottom

    def divisions(self, count: int) -> tuple[int, int]:
        """The gaps on a horizontal and on a vertical side: corners first, then the widest gap."""
        across, upright = 1, 1
        width, height = self.sides
        for _ in range((count - 4) // 2):
            is_across = width / across > height / upright
            across, upright = across + is_across, upright + (not is_across)
        return across, upright

    def gaps(self, count: int) -> tuple[float, ...]:
        if self.is_round:
            return (math.pi * self.sides[0] / count,)
        return tuple(side / n for side, n in zip(self.sides, self.divisions(count), strict=True))

    def place(self, bars: CountedBars) -> list[Bar]:
        """The largest in the corners; an odd bar goes into the first gap of the bottom side."""
        sizes = sorted(bars.diameters, reverse=True)
        if self.is_round:
            turns = (2 * math.pi * index / len(sizes) for index in range(len(sizes)))
            spots = [(self.top * math.sin(turn), self.top * math.cos(turn)) for turn in turns]
        else:
            across, upright = self.divisions(len(sizes))
            ys = evenly(self.left, self.right, across + 1)
            zs = evenly(self.bottom, self.top, upright + 1)
            spots = [(y, z) for y in (ys[0], ys[-1]) for z in (zs[0], zs[-1])]
            spots += [(y, z) for y in ys[1:-1] for z in (zs[0], zs[-1])]
            spots += [(y, z) for y in (ys[0], ys[-1]) for z in zs[1:-1]]
            spots.append(((ys[0] + ys[1]) / 2, zs[0]))
        return [Bar(y, z, bar_area(d), d) for (y, z), d in zip(spots, sizes, strict=False)]


def bars_in_wall(subject: Beam) -> dict[str, list[Bar]]:
    """By face, the ordinary bars that lie inside the closed stirrups and within the wall."""
    member, thickness = subject.member, subject.memo(wall_values)[q.t_ef]
    outer = Cage.of(member, 0.0)

    def depth(bar: Bar) -> float:
        if outer.is_round:
            return outer.top - math.hypot(bar.y, bar.z)
        return min(bar.y - outer.left, outer.right - bar.y, bar.z - outer.bottom, outer.top - bar.z)

    found: dict[str, list[Bar]] = {"inferiore": [], "superiore": [], "laterale": []}
    for layer in member.layers:
        found[layer.face] += (bar for bar in layer.bars if 0 < depth(bar) <= thickness)
    return found


def areas_in_wall(subject: Beam) -> dict[str, float]:
    """By face; all zero unless there is a bar in each corner."""
    bars = subject.memo(bars_in_wall)
    is_closed = subject.member.section.is_round or all(
        len({bar.y for bar in bars[face]}) > 1 for face in ("inferiore", "superiore")
    )
    return {face: is_closed * sum(bar.area for bar in found) for face, found in bars.items()}

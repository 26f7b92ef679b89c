"""The reacting section beside its stresses. Lengths here are millimetres of paper."""

import math
from collections.abc import Iterator

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.geometry.drawing import bar_radius
from calcnotes.mechanics.elastic import ElasticState, Point, compressed_part
from calcnotes.model.project import SectionMember
from calcnotes.quantities.service import Service as q
from calcnotes.trace.pictures import Circle, Drawing, Label, Path, Shape, Side
from calcnotes.trace.quantity import Quantity

_HEIGHT, _WIDEST_SECTION, _GAP, _STRESS_WIDTH = 26.0, 70.0, 14.0, 36.0
_MOST_BARS_DRAWN = 8  # more would hide the concrete's stresses
_CLEARANCE = 3.0  # from a line to the middle of a label


def draw_stresses(t: Sheet, member: SectionMember, state: ElasticState) -> None:
    turned = "" if state.is_upright else " La sezione è ruotata: l'asse neutro è orizzontale."
    t.diagram(
        f"Sezione reagente e tensioni; quelle delle barre sono disegnate divise per $n$.{turned}",
        Drawing(tuple(_StressDiagram(t, member, state).shapes()), height=_HEIGHT + 10),
    )


class _StressDiagram:
    def __init__(self, t: Sheet, member: SectionMember, state: ElasticState) -> None:
        self._t, self._member, self._state = t, member, state
        _, s_y, s_z = state.plane
        self._sense = 1 if s_z >= 0 else -1
        self._angle = math.atan2(self._sense * s_y, abs(s_z))
        across, up = zip(*map(self._turned, member.section.outline), strict=True)
        self._corner, width = (max(across), min(up)), max(across) - min(across)
        self._scale = min(_HEIGHT / state.depth, _WIDEST_SECTION / width)
        self._height, self._left = state.depth * self._scale, -width * self._scale
        if state.is_upright:  # a wide slab is drawn taller than it is, to leave room for labels
            self._height = max(self._height, _HEIGHT * 0.7)
        self._tension = max(-state.sigma_min, 0.0)
        self._per_MPa = _STRESS_WIDTH / (self._tension + state.concrete_compression)
        self._axis = _GAP + self._tension * self._per_MPa

    def _turned(self, point: Point) -> Point:
        (y, z), cos, sin = point, math.cos(self._angle), math.sin(self._angle)
        return y * cos - z * sin, z * cos + y * sin

    def _on_paper(self, point: Point) -> Point:
        across, up = self._turned(point)
        share = (up - self._corner[1]) / self._state.depth
        return (across - self._corner[0]) * self._scale, share * self._height

    def _level(self, depth: float) -> float:
        share = depth / self._state.depth
        return self._height * (1 - share if self._sense > 0 else share)

    def _tip(self, stress: float, level: float) -> Point:
        return self._axis + stress * self._per_MPa, level

    def _label(self, at: Point, quantity: Quantity, stress: float, side: Side) -> Label:
        return Label(at, self._t.text("{stress=}", stress=quantity.of(stress)), side)

    def shapes(self) -> Iterator[Shape]:
        yield from self._section()
        yield Path(((self._axis, 0), (self._axis, self._height)), "outline")
        yield from self._concrete()
        yield from self._bars()

    def _section(self) -> Iterator[Shape]:
        section = self._member.section
        outline, *holes = (tuple(map(self._on_paper, ring)) for ring in section.rings)
        yield Path(outline, "none", "concrete", holes=tuple(holes))
        if zone := compressed_part(section.rings, self._state.plane):
            first, *others = (tuple(map(self._on_paper, ring)) for ring in zone)
            yield Path(first, "none", "compressed", holes=tuple(others))
        yield from (Path((*ring, ring[0]), "outline") for ring in (outline, *holes))
        for bar in self._member.bars:
            yield Circle(self._on_paper((bar.y, bar.z)), max(bar_radius(bar) * self._scale, 0.35))

    def _concrete(self) -> Iterator[Shape]:
        state = self._state
        near, far, end = (self._level(each) for each in (0, state.depth, state.neutral_axis))
        peak = self._tip(state.sigma_max, near)
        yield Path((peak, self._tip(state.sigma_min, far)), "thin")
        if state.sigma_max <= 0:
            return
        foot = self._tip(max(state.sigma_min, 0.0), end)
        yield Path((self._tip(0, near), peak, foot, self._tip(0, end)), "outline", "compressed")
        yield self._label(peak, q.sigma_c, state.sigma_max, "right")
        if state.sigma_min < 0:
            yield Path(((self._left - 2, end), (self._axis + 2, end)), "axis")
            yield Label((self._left - 2, end), self._t.text("{x=}", x=self._t[q.x]), "left")

    def _bars(self) -> Iterator[Shape]:
        plane = self._state.plane
        tips = sorted(
            {
                self._tip(round(plane.at(bar.y, bar.z), 6), self._on_paper((bar.y, bar.z))[1])
                for bar in self._member.bars
            }
        )
        drawn = tips if len(tips) <= _MOST_BARS_DRAWN else (tips[0], tips[-1])
        yield from (Path((self._tip(0, tip[1]), tip), "steel") for tip in drawn)
        if self._state.steel_tension:
            yield self._label(self._beside(tips[0]), q.sigma_s, self._state.steel_tension, "right")

    def _beside(self, tip: Point) -> Point:
        """Across the zero line, where the stretched side is empty; clear of the neutral axis."""
        state, level = self._state, tip[1]
        if state.sigma_max > 0:
            axis = self._level(state.neutral_axis)
            level = axis - self._sense * max(abs(level - axis), _CLEARANCE)
        return self._axis, level

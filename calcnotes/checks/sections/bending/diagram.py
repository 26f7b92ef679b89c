"""Section, strains and stresses at failure, side by side. Lengths here are millimetres of paper."""

from collections.abc import Iterator, Sequence

import numpy as np

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.bending.steel_proof import Resultant
from calcnotes.checks.sections.bending.strips import View
from calcnotes.checks.sections.geometry.drawing import bar_radius
from calcnotes.mechanics.laws import ConcreteLaw
from calcnotes.mechanics.ultimate import UltimateState
from calcnotes.model.layout import Bar
from calcnotes.quantities.bending import Bending as q
from calcnotes.trace.numbers import amount
from calcnotes.trace.pictures import Arrow, Circle, Drawing, Label, Path, Shape, Side, points
from calcnotes.trace.units import permille
from calcnotes.trace.values import Value

_HEIGHT, _WIDEST_SECTION = 28.0, 38.0
_STRAIN_AXIS, _STRAIN_WIDTH = 42.0, 26.0
_STRESS_AXIS, _STRESS_WIDTH, _ARROW = 76.0, 11.0, 24.0
_LABEL_PITCH = 3.6
_HALF_A_LABEL = 1.4  # in height: a label stands clear of the slanted line beside it
_MOST_ROWS_APART = 4  # more are drawn as their two resultants
_SHORTEST_ARROW = 3.0


class FailureDiagram:
    def __init__(self, t: Sheet, view: View, law: ConcreteLaw, state: UltimateState) -> None:
        self._t, self._view, self._law, self._state = t, view, law, state
        self._depth = view.section.height

    def drawing(self, bars: Sequence[Bar], resultants: Sequence[Resultant]) -> Drawing:
        shapes = (
            *self._section(bars),
            *self._strains(resultants),
            *self._stresses(),
            *self._forces(resultants),
            *self._neutral_axis(),
        )
        return Drawing(shapes, height=_HEIGHT + 13)

    def _y(self, depth: float) -> float:
        return _HEIGHT * (1 - depth / self._depth if self._view.is_sagging else depth / self._depth)

    def _strain(self, depth: float) -> float:
        return self._state.edge_strain - self._state.curvature * depth

    def _section(self, bars: Sequence[Bar]) -> Iterator[Shape]:
        section, scale = self._view.section, _HEIGHT / self._depth
        across = min(scale, _WIDEST_SECTION / section.width)

        def on_paper(y: float, z: float) -> tuple[float, float]:
            return (y - section.right) * across, (z - section.bottom) * scale

        outline, *holes = (tuple(on_paper(*point) for point in ring) for ring in section.rings)
        yield Path(outline, "outline", "concrete", holes=tuple(holes))
        for bar in bars:
            yield Circle(on_paper(bar.y, bar.z), max(bar_radius(bar) * across, 0.35))
        yield Label((-section.width * across / 2, -5), "Sezione", "below")

    def _strains(self, resultants: Sequence[Resultant]) -> Iterator[Shape]:
        near, far = self._strain(0), self._strain(self._depth)
        scale = _STRAIN_WIDTH / (max(near, 0) - min(far, 0))
        axis = _STRAIN_AXIS - max(near, 0) * scale
        top, bottom = self._y(0), self._y(self._depth)
        slant = (axis + near * scale, top), (axis + far * scale, bottom)
        yield Path(((axis, top), *slant, (axis, bottom)), "outline", "concrete")
        edge = amount(near, permille)
        yield Label(slant[0], edge, "above" if self._view.is_sagging else "below")
        steel = [(each.depth, each.strain) for each in resultants if each.strain is not None]
        for depth, strain in steel if len(steel) <= _MOST_ROWS_APART else (min(steel), max(steel)):
            yield Path(((axis, self._y(depth)), (axis + strain * scale, self._y(depth))), "thin")
        for depth, strain in {min(steel), max(steel)}:
            lean = self._state.curvature * self._depth * _HALF_A_LABEL / _HEIGHT
            tip = (axis + max(strain + lean, 0) * scale, self._y(self._clear_of_axis(depth)))
            yield Label(tip, amount(strain, permille), "right")
        yield Label((_STRAIN_AXIS - _STRAIN_WIDTH / 3, -5), "Deformazioni", "below")

    def _clear_of_axis(self, depth: float) -> float:
        """A label that the neutral axis would strike through moves to the stretched side.

        None stands so near the compressed edge as to meet that edge's own label.
        """
        axis, gap = self._state.neutral_axis, _LABEL_PITCH / 2 * self._depth / _HEIGHT
        depth = max(depth, gap)
        return axis + gap if 0 < axis < self._depth and abs(depth - axis) < gap else depth

    def _stresses(self) -> Iterator[Shape]:
        yield Path(((_STRESS_AXIS, 0), (_STRESS_AXIS, _HEIGHT)), "outline")
        yield Label((_STRESS_AXIS + _ARROW / 2, -5), "Tensioni e forze", "below")
        reach = min(self._state.neutral_axis, self._depth)
        if reach <= 0:
            return
        depths = np.linspace(0, reach, 40)
        stresses = self._law.stress(self._state.edge_strain - self._state.curvature * depths)
        curve = points(
            _STRESS_AXIS + _STRESS_WIDTH * stresses / self._law.strength, map(self._y, depths)
        )
        block = ((_STRESS_AXIS, self._y(0)), *curve, (_STRESS_AXIS, self._y(reach)))
        yield Path(block, "outline", "compressed")
        peak = amount(float(stresses[0]), self._t[q.f_cd].unit)
        side: Side = "above" if self._view.is_sagging else "below"
        yield Label((_STRESS_AXIS + _STRESS_WIDTH / 2, self._y(0)), peak, side)

    def _forces(self, resultants: Sequence[Resultant]) -> Iterator[Shape]:
        """Arrows are to scale, as far as a small one can still be seen."""
        forces, level = list(self._drawn_forces(resultants)), np.inf
        greatest = max((abs(force) for _, force, _ in forces), default=1.0)
        for depth, force, shown in sorted(forces, key=lambda each: -self._y(each[0])):
            y, reach = self._y(depth), max(_ARROW * abs(force) / greatest, _SHORTEST_ARROW)
            near, far = (_STRESS_AXIS, y), (_STRESS_AXIS + reach, y)
            yield Arrow(far, near) if force > 0 else Arrow(near, far)
            level = min(y, level - _LABEL_PITCH)
            label = (_STRESS_AXIS + _ARROW + 3, level)
            yield Path(((far[0] + 0.8, y), (_STRESS_AXIS + _ARROW + 0.8, y), label), "grid")
            yield Label(label, self._t.text("{force=}", force=shown), "right")

    def _drawn_forces(
        self, resultants: Sequence[Resultant]
    ) -> Iterator[tuple[float, float, Value]]:
        """Depth, signed force and the value that labels it."""
        rows = [each for each in resultants if each.strain is not None]
        are_summed = len(rows) > _MOST_ROWS_APART
        for each in resultants:
            if each.force and (each.strain is None or not are_summed):
                yield each.depth, each.force, each.force
        for name, sign in ((q.N_s_c, 1), (q.N_s_t, -1)) if are_summed else ():
            alike = [each for each in rows if sign * each.force > 0]
            if force := sum(each.force for each in alike):
                yield sum(each.force * each.depth for each in alike) / force, force, self._t[name]

    def _neutral_axis(self) -> Iterator[Shape]:
        if 0 < self._state.neutral_axis < self._depth:
            y = self._y(self._state.neutral_axis)
            left = -min(_WIDEST_SECTION, self._view.section.width * _HEIGHT / self._depth) - 2
            yield Path(((left, y), (_STRESS_AXIS, y)), "axis")
            yield Label((left, y), self._t.text("{x=}", x=self._t[q.x]), "left")

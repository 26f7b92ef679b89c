"""Homogenised properties about a horizontal axis, as steps that can be redone by hand."""

import math
from collections.abc import Iterator
from itertools import pairwise

from calcnotes.checks.core.check import NotRun, Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.slenderness import formulas as column_formulas
from calcnotes.mechanics.elastic import (
    ElasticSection,
    StressPlane,
    bar_moments,
    compressed_part,
    ring_moments,
)
from calcnotes.model.forces import Combination
from calcnotes.model.project import SectionMember
from calcnotes.quantities.bending import Bending
from calcnotes.quantities.service import Service as q
from calcnotes.trace.expression import Expr, having, term, total
from calcnotes.trace.formula import NO_CLAUSE, Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.quantity import legacy
from calcnotes.trace.units import kNm, mm, mm2, mm4
from calcnotes.trace.values import Value

_MOST_ROWS = 4  # beyond them a sum no longer fits a line
_GROSS = "Momento d'inerzia del solo calcestruzzo"


modular_ratio = Formula(q.alpha_e, q.E_s / q.E_cm, NO_CLAUSE)


rectangle_inertia = column_formulas.rectangle_inertia.reworded(_GROSS)


tee_inertia = Formula(
    q.I_c, (q.b * q.h**3 + (q.b_f - q.b) * q.h_f**3) / 3 - q.A_c * q.d_G**2, NO_CLAUSE
)


def elastic_section(
    subject: Subject[SectionMember], n: float, restrained: bool = False
) -> ElasticSection:
    """Get it through `subject.memo`."""
    member = subject.member
    if not member.bars:
        raise NotRun("Non è indicata alcuna armatura longitudinale.")
    return ElasticSection(member.section.rings, member.bars, n, restrained=restrained)


def is_held(t: Sheet, forces: Combination) -> bool:
    """Whether the designer keeps the neutral axis horizontal, as a slab does for an edge beam."""
    return not forces.Mz and bool(t.departure("asse_neutro_vincolato"))


class Upright:
    """A section seen from its more compressed face; A_si and d_i are the rows of its data."""

    def __init__(self, t: Sheet, member: SectionMember, *, is_sagging: bool) -> None:
        self._t, self._member, self._sense = t, member, 1 if is_sagging else -1
        self._edge = member.section.top if is_sagging else member.section.bottom
        self.face = "superiore" if is_sagging else "inferiore"
        self._points = 0
        self._rows = [
            (Value(layer.area, f"A_s{i}", mm2), Value(self._depth(layer.z), f"d_{i}", mm))
            for i, layer in enumerate(member.layers, 1)
        ]

    def _depth(self, z: float) -> float:
        return self._sense * (self._edge - z)

    def depth_at(self, z: float) -> Value | None:
        """The depth of a row, of the far face or of another point; None at the near face."""
        known = (self._t[q.h], *(depth for _, depth in self._rows))
        depth = self._depth(z)
        if (found := next((each for each in known if abs(each - depth) < 1e-3), None)) is not None:
            return found
        if depth < 1e-3:
            return None
        self._points += 1
        description = f"Profondità del punto considerato, dal lembo {self.face}"
        return self._t.given(
            legacy(f"d_P{self._points}", mm), depth, description, origin=Origin.GEOMETRY
        )

    def moment(self) -> Expr:
        """The sheet's M, positive if it compresses the face."""
        acting = self._t.known.get(q.M, Value(0.0, "M", kNm))
        return term(acting.magnitude) if acting * self._sense >= 0 else -term(acting.magnitude)

    def centroid(self) -> Expr:
        """The depth of the gross centroid, where N acts."""
        t, depth = self._t, self._depth(0.0)
        if math.isclose(depth, t[q.h] / 2):
            return term(t[q.h]) / 2
        if q.d_G not in t:
            description = "Profondità del baricentro dal lembo superiore"
            t.given(q.d_G, self._member.section.top, description, origin=Origin.GEOMETRY)
        return term(t[q.d_G]) if self._sense > 0 else term(t[q.h]) - t[q.d_G]

    def _steel(self) -> list[tuple[Value, Value]]:
        t = self._t
        if len(self._rows) <= _MOST_ROWS:
            return self._rows
        bars = bar_moments(self._member.bars)
        key = f"d_s_{self.face[:3]}"
        if q.I_s not in t:
            own = "Momento d'inerzia baricentrico delle barre"
            t.given(Bending.A_s_tot, bars.area, "Area di tutte le barre", origin=Origin.GEOMETRY)
            t.given(q.I_s, bars.central[2], own, origin=Origin.GEOMETRY)
        if key not in t:
            where = f"Profondità del baricentro delle barre dal lembo {self.face}"
            t.given(legacy(key, mm), self._depth(bars.centroid[1]), where, origin=Origin.GEOMETRY)
        return [(t[Bending.A_s_tot], t[key])]

    def steel_first_moment(self, x: Value) -> Expr:
        return total(area * (term(depth) - x) for area, depth in self._steel())

    def _steel_inertia(self, x: Value) -> Expr:
        moved = total(area * (term(depth) - x) ** 2 for area, depth in self._steel())
        return moved if len(self._rows) <= _MOST_ROWS else self._t[q.I_s] + moved

    def uncracked(self, n: Value, tag: str) -> tuple[Value, Value, Value]:
        """Area, depth of the centroid and inertia, as `A_<tag>`, `x_<tag>` and `I_<tag>`."""
        t, rows, centre = self._t, self._steel(), self.centroid()
        gross, own = term(t[q.A_c]), self._gross_inertia()
        steel = total(area for area, _ in rows)
        area = t.derive(
            legacy(f"A_{tag}", mm2), gross + n * steel, "Area omogeneizzata, non fessurata"
        )
        first = gross * centre + n * total(term(each) * depth for each, depth in rows)
        where = f"Profondità del baricentro omogeneizzato dal lembo {self.face}"
        x = t.derive(legacy(f"x_{tag}", mm), first / area, where)
        second = own + gross * (centre - x) ** 2 + n * self._steel_inertia(x)
        return area, x, t.derive(legacy(f"I_{tag}", mm4), second, "Momento d'inerzia omogeneizzato")

    def _gross_inertia(self) -> Value:
        t, section = self._t, self._member.section
        if q.I_c in t:
            return t[q.I_c]
        if section.shape in ("rettangolare", "T", "L"):
            return t.calc(tee_inertia if section.is_flanged else rectangle_inertia)
        return t.given(q.I_c, ring_moments(section.rings).zz, _GROSS, origin=Origin.GEOMETRY)

    def cracked(self, n: Value, x: Value, tag: str) -> Value:
        """About the neutral axis: the static moments `S_c` and `S_s`, and the inertia `I_<tag>`."""
        t, section = self._t, self._member.section
        compressed = "Momento statico del calcestruzzo compresso"
        if section.is_round or section.shape == "poligono":
            first, second = self._integrated(x)
            t.given(q.S_c, first, compressed, origin=Origin.GEOMETRY)
            own = "Momento d'inerzia del calcestruzzo compresso rispetto all'asse neutro"
            concrete = term(t.given(q.I_cc, second, own, origin=Origin.GEOMETRY))
        else:
            t.derive(q.S_c, self._stepped(x, 2), compressed)
            concrete = self._stepped(x, 3)
        steel = "Momento statico delle barre omogeneizzate"
        t.derive(q.S_s, n * self.steel_first_moment(x), steel)
        description = "Momento d'inerzia della sezione fessurata rispetto all'asse neutro"
        return t.derive(legacy(f"I_{tag}", mm4), concrete + n * self._steel_inertia(x), description)

    def _integrated(self, x: float) -> tuple[float, float]:
        above_axis = StressPlane(x - self._sense * self._edge, 0.0, self._sense)
        zone = ring_moments(compressed_part(self._member.section.rings, above_axis))
        first, moment, _ = zone.resultants(above_axis)
        return first, above_axis.at_origin * first + self._sense * moment

    def _stepped(self, x: Value, power: int) -> Expr:
        """A moment of the compressed zone: a rectangle, corrected at each change of width."""
        (_, width), *others = self._widths(x)
        moment = self._named(width) * term(x) ** power / power
        for depth, after in others:
            change = self._named(max(width, after)) - self._named(min(width, after))
            part = change * (x - self._named(depth)) ** power / power
            moment, width = (moment + part if after > width else moment - part), after
        return moment

    def _widths(self, x: float) -> Iterator[tuple[float, float]]:
        section = self._member.section
        levels = sorted({z for ring in section.rings for _, z in ring}, key=self._depth)
        for near, far in pairwise(levels):
            if self._depth(near) < x:
                yield self._depth(near), section.width_at((near + far) / 2)

    def _named(self, length: float) -> Expr:
        keys = ("b", "b_f", "b_w", "b_f_inf", "h_f", "h_f_inf", "t_sup", "t_inf")
        sizes = (self._t[key] for key in keys if key in self._t)
        same = next((size for size in sizes if math.isclose(size, length)), None)
        return having(round(length, 6), mm) if same is None else term(same)

"""Slenderness about one axis, and the limit up to which second-order effects are neglected."""

from dataclasses import dataclass

import numpy as np

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.slenderness import formulas
from calcnotes.checks.sections.slenderness.axes import Axis, Column, Y, free_axes
from calcnotes.checks.sections.slenderness.compression import UPRIGHT_KINDS
from calcnotes.codes.rules.columns import ColumnRules
from calcnotes.model.forces import Combination
from calcnotes.model.sections import edges
from calcnotes.quantities.column import Column as q
from calcnotes.trace.expression import Operand, having, maximum, term
from calcnotes.trace.items import Origin
from calcnotes.trace.quantity import legacy
from calcnotes.trace.units import mm, mm4, ratio
from calcnotes.trace.values import Value

REF = "column.slenderness"
_ROUND_OFF = 1e-6


@dataclass(frozen=True)
class Inertias:
    """Second moments about the centroid of the concrete."""

    about_y: float
    about_z: float
    product: float

    @property
    def is_skew(self) -> bool:
        return abs(self.product) > _ROUND_OFF * (self.about_y + self.about_z)

    def about(self, axis: Axis, *, least: bool) -> float:
        if least:
            matrix = ((self.about_y, self.product), (self.product, self.about_z))
            return max(float(np.linalg.eigvalsh(matrix)[0]), 0.0)
        return self.about_y if axis is Y else self.about_z


def concrete_inertias(subject: Column) -> Inertias:
    about_y = about_z = product = 0.0
    for ring in subject.member.section.rings:
        for (y0, z0), (y1, z1) in edges(ring):
            cross = y0 * z1 - y1 * z0
            about_y += cross * (z0 * z0 + z0 * z1 + z1 * z1) / 12
            about_z += cross * (y0 * y0 + y0 * y1 + y1 * y1) / 12
            product += cross * (y0 * z1 + y1 * z0 + 2 * (y0 * z0 + y1 * z1)) / 24
    return Inertias(about_y, about_z, product)


def steel_inertias(subject: Column) -> Inertias:
    bars = subject.member.bars
    return Inertias(
        sum(bar.area * bar.z**2 for bar in bars),
        sum(bar.area * bar.y**2 for bar in bars),
        sum(bar.area * bar.y * bar.z for bar in bars),
    )


def total_steel(t: Sheet, subject: Column) -> Value:
    if q.A_s_tot in t:
        return t[q.A_s_tot]
    area = sum(bar.area for bar in subject.member.bars)
    return t.given(q.A_s_tot, area, origin=Origin.GEOMETRY)


def has_lengths(subject: Column) -> bool:
    return q.l_0y in subject.data


def missing_length(subject: Column) -> str:
    keys = {"pilastro": "«l0»", "parete": "(«altezza_piano» o «l0»)"}
    key = keys.get(subject.member.kind, "(«l0», oppure «luce» e «schema»)")
    return f"Manca la lunghezza libera d'inflessione {key}"


def buckles_askew(subject: Column) -> bool:
    return subject.memo(concrete_inertias).is_skew and len(free_axes(subject)) > 1


def buckling_length(t: Sheet, subject: Column, axis: Axis) -> Value:
    """A section whose principal axes are not y and z takes the longer of the two."""
    if buckles_askew(subject):
        return max(t[q.l_0y], t[q.l_0z])
    return t[f"l_0{axis.name}"]


def depth(subject: Column, axis: Axis) -> Value:
    """The section's size in the plane of bending."""
    section = subject.member.section
    size = section.height if axis is Y else section.width
    known = (subject.data.known.get(key) for key in ("D", "h" if axis is Y else "b"))
    named = (each for each in known if each and abs(each - size) < 0.005 * size)
    return next(named, Value(size, "h_tot" if axis is Y else "b_tot", mm))


def least_eccentricity(t: Sheet, subject: Column, axis: Axis) -> Value:
    rules = t.code.rules(ColumnRules)
    lengths: list[Operand] = []
    if rules.eccentricity_depth_divisor:
        lengths.append(term(depth(subject, axis)) / rules.eccentricity_depth_divisor)
    if rules.eccentricity_length_divisor and q.l_0y in t:
        lengths.append(term(t[f"l_0{axis.name}"]) / rules.eccentricity_length_divisor)
    key, ref = f"e_min_{axis.name}", "column.eccentricity"
    description = "Eccentricità " + ("accidentale" if rules.eccentricity_is_added else "minima")
    if not lengths:
        return t.given(legacy(key, mm), rules.least_eccentricity, description, ref, Origin.CODE)
    largest = maximum(*lengths, having(rules.least_eccentricity, mm))
    return t.derive(legacy(key, mm), largest, description, ref)


def creep(t: Sheet) -> Value:
    if q.phi_ef in t:
        return t[q.phi_ef]
    ref = "column.second_order"
    description = "Coefficiente di viscosità"
    if t.departure("phi_ef") is None:
        description += ", assunto in mancanza di dati"
        ref = ""
    return t.parameter(q.phi_ef, t.code.rules(ColumnRules).creep, description, ref)


def end_moment_ratio(t: Sheet, subject: Column, forces: Combination, axis: Axis) -> Value:
    """The designer's `r_m` counts only where the moment does not come from imperfections."""
    key, chosen = f"r_m_{axis.name}", t.departure("r_m")
    if key in t:
        return t[key]
    description = "Rapporto tra i momenti d'estremità"
    if chosen is None:
        description += ": a favore di sicurezza, momento costante"
    elif subject.member.kind not in UPRIGHT_KINDS:
        description += ": l'elemento porta carichi trasversali"
    elif abs(axis.moment(forces)) <= forces.N * least_eccentricity(t.branch(), subject, axis):
        description += ": il momento è dovuto alle imperfezioni"
    else:
        description += ", per un pilastro a nodi fissi senza carichi trasversali"
        return t.given(legacy(key, ratio), float(chosen), description, origin=Origin.DESIGNER)
    return t.given(legacy(key, ratio), 1.0, description, REF, Origin.CODE)


def concrete_inertia(t: Sheet, subject: Column, axis: Axis) -> Value:
    key, inertias = f"I_c_{axis.name}", subject.memo(concrete_inertias)
    if key in t:
        return t[key]
    if subject.member.section.shape == "rettangolare":
        b, h = (t[q.b], t[q.h]) if axis is Y else (t[q.h], t[q.b])
        return t.calc(formulas.rectangle_inertia, into=legacy(key), b=b, h=h)
    description = formulas.rectangle_inertia.description
    if is_skew := buckles_askew(subject):
        description = "Momento principale d'inerzia minimo, poiché $y$ e $z$ non sono principali"
    inertia = inertias.about(axis, least=is_skew)
    return t.given(legacy(key, mm4), inertia, description, origin=Origin.GEOMETRY)


def slenderness(t: Sheet, subject: Column, axis: Axis) -> Value:
    key = f"i_{axis.name}"
    if subject.member.section.shape == "rettangolare":
        t.calc(formulas.rectangle_radius, into=legacy(key), h=depth(subject, axis))
    else:
        t.calc(formulas.gyration_radius, into=legacy(key), I_c=concrete_inertia(t, subject, axis))
    length = buckling_length(t, subject, axis)
    return t.calc(formulas.slenderness, into=legacy(f"lambda_{axis.name}"), l_0=length, i=t[key])


def common_terms(t: Sheet, subject: Column) -> None:
    """What the limits about the two axes share: under some codes, the limit itself."""
    if q.nu_N in t or q.lambda_lim in t:
        return
    rules = t.code.rules(ColumnRules)
    k, floor = rules.slenderness_factor, rules.least_slenderness_limit
    if rules.slenderness_limit == "fixed":
        t.given(q.lambda_lim, k, ref=REF, origin=Origin.CODE)
        return
    t.calc(formulas.relative_axial_force)
    if rules.slenderness_limit == "axial":
        t.calc(formulas.floored_axial_limit if floor else formulas.axial_limit, k=k, least=floor)
    elif rules.slenderness_limit == "full":
        creep(t)
        t.calc(formulas.creep_factor)
        total_steel(t, subject)
        t.calc(formulas.steel_factor)


def slenderness_limit(t: Sheet, subject: Column, forces: Combination, axis: Axis) -> Value:
    rules, key = t.code.rules(ColumnRules), f"lambda_lim_{axis.name}"
    common_terms(t, subject)
    if rules.slenderness_limit in ("fixed", "axial"):
        return t.alias(key, t[q.lambda_lim])
    k = rules.slenderness_factor
    t.calc(formulas.moment_factor, r_m=end_moment_ratio(t, subject, forces, axis))
    is_full = rules.slenderness_limit == "full"
    return t.calc(
        formulas.full_limit if is_full else formulas.end_moments_limit, into=legacy(key), k=k
    )


def _slenderness_and_limit(subject: Column, forces: Combination, axis: Axis) -> tuple[Value, Value]:
    t = subject.data.branch()
    t.given(q.N_Ed, forces.N, "")
    return slenderness(t, subject, axis), slenderness_limit(t, subject, forces, axis)


def against_limit(subject: Column, forces: Combination, axis: Axis) -> tuple[Value, Value]:
    """λ and its limit, for a compressed column that has `l0`."""
    return subject.memo(_slenderness_and_limit, forces, axis)


def is_slender(subject: Column, forces: Combination, axis: Axis) -> bool:
    if forces.N <= 0 or not (has_lengths(subject) and subject.code.has(ColumnRules)):
        return False
    found, limit = against_limit(subject, forces, axis)
    return found > limit and axis in free_axes(subject)


def is_slender_at_all(subject: Column, forces: Combination) -> bool:
    return forces.N > 0 and subject.memo(_is_slender_either_way, forces)


def _is_slender_either_way(subject: Column, forces: Combination) -> bool:
    return any(is_slender(subject, forces, axis) for axis in free_axes(subject))

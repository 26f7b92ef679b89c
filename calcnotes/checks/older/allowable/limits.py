"""The reductions of the allowable stress of concrete: flanges, thin slabs, mean compression."""

from calcnotes.checks.core.check import Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.slenderness.limits import total_steel
from calcnotes.model.project import SectionMember
from calcnotes.quantities.allowable import Allowable as q
from calcnotes.quantities.bending import Bending
from calcnotes.quantities.detailing import Detailing
from calcnotes.quantities.service import Service
from calcnotes.trace.expression import bare
from calcnotes.trace.formula import Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.units import mm
from calcnotes.trace.values import Value

STRESSES, COMPRESSION = "allowable.stresses", "allowable.compression"
_THIN_SLAB, _SMALL_COLUMN = 50.0, 250.0  # mm

mean_limit = Formula(q.sigma_m_amm, 0.7 * q.sigma_c_amm, COMPRESSION)
small_column_limit = Formula(
    q.sigma_m_amm,
    0.7 * (1 - 0.003 * (250 - bare(Detailing.b_least, mm))) * q.sigma_c_amm,
    COMPRESSION,
    f"{mean_limit.description}, con lato minore di 250 mm",
)
homogenised_area = Formula(q.A_om, q.A_c + Service.n * Bending.A_s_tot, COMPRESSION)


def concrete_limit(t: Sheet, member: SectionMember, *, is_sagging: bool) -> Value:
    """`sigma_c_lim`, at the edge that the moment compresses."""
    section = member.section
    is_slab = section.shape in ("T", "L") and is_sagging and member.kind != "pilastro"
    thickness = section.dimensions["h_ala"] if is_slab else section.height
    if not is_slab and (member.kind != "soletta" or thickness >= _THIN_SLAB):
        return t.alias(Service.sigma_c_lim, t[q.sigma_c_amm])
    is_thin = thickness < _THIN_SLAB
    description = "Riduzione per la soletta " + (
        "più sottile di 50 mm" if is_thin else "collaborante"
    )
    factor = t.parameter(q.k_sol, 0.7 if is_thin else 0.9, description, STRESSES)
    reduced = factor * q.sigma_c_amm
    return t.derive(Service.sigma_c_lim, reduced, "Tensione ammissibile nella soletta", STRESSES)


def compression_limit(t: Sheet, member: SectionMember) -> Value:
    """`sigma_m_amm`, which the mean stress may not exceed whatever the moment."""
    section = member.section
    side = section.dimensions.get("D") or min(section.width, section.height)
    if member.kind != "pilastro" or side >= _SMALL_COLUMN:
        return t.calc(mean_limit)
    t.given(Detailing.b_least, side, origin=Origin.GEOMETRY)
    return t.calc(small_column_limit)


def whole_area(t: Sheet, subject: Subject[SectionMember]) -> Value:
    total_steel(t, subject)
    return t.calc(homogenised_area)

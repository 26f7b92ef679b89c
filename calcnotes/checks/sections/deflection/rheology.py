"""Final creep and shrinkage, from the code or from the designer."""

import math

import numpy as np

from calcnotes.checks.core.sheet import Sheet
from calcnotes.codes.rules.deflection import DeflectionRules, Grid
from calcnotes.model.polygons import edges
from calcnotes.model.project import SectionMember
from calcnotes.quantities.deflection import Deflection as q
from calcnotes.trace.expression import bare, having, minimum, sqrt
from calcnotes.trace.formula import Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.numbers import amount
from calcnotes.trace.quantity import Quantity
from calcnotes.trace.units import MPa, mm

_CREEP, _SHRINKAGE = "deflection.creep", "deflection.shrinkage"
_SIZE_FACTORS: Grid = {100: 1.0, 200: 0.85, 300: 0.75, 500: 0.70}
_PARAMETERS = {q.UR: "umidita", q.t_0: "t_0"}

notional_size = Formula(q.h_0, 2 * q.A_c / q.u, _SHRINKAGE)
strength_effect = Formula(q.alpha_f, minimum(having(35, MPa) / q.f_cm, 1), _CREEP)
humidity_effect = Formula(
    q.varphi_UR,
    (1 + (1 - q.UR) / (0.1 * bare(q.h_0, mm) ** (1 / 3)) * q.alpha_f**0.7) * q.alpha_f**0.2,
    _CREEP,
)
final_creep = Formula(
    q.varphi,
    q.varphi_UR * (16.8 / sqrt(bare(q.f_cm, MPa))) / (0.1 + q.t_0**0.2),
    _CREEP,
    f"{q.varphi.meaning}, con cemento di classe N",
)
final_shrinkage = Formula(
    q.eps_cs,
    q.k_h * q.eps_c0 + 2.5 * (bare(q.f_ck, MPa) - 10) / 1_000_000,
    _SHRINKAGE,
    f"{q.eps_cs.meaning}, per essiccamento e autogeno",
)


def interpolated(table: Grid | float, *arguments: float) -> float:
    """Straight between the entries, and constant beyond the last ones."""
    if isinstance(table, int | float):
        return table
    cells = [interpolated(cell, *arguments[1:]) for cell in table.values()]
    return float(np.interp(arguments[0], list(table), cells))


def give_creep_and_shrinkage(t: Sheet, member: SectionMember) -> None:
    """`varphi` and `eps_cs`, a magnitude."""
    creep, shrinkage = t.departure("viscosita"), t.departure("eps_cs")
    if creep is None or shrinkage is None:
        _assume(t, q.UR, 0.55)
        t.given(q.u, _exposed(member), origin=Origin.GEOMETRY)
        t.calc(notional_size)
    if creep is None:
        _creep(t)
    else:
        t.given(q.varphi, float(creep), origin=Origin.DESIGNER)
    if shrinkage is None:
        _shrinkage(t)
    else:
        t.given(q.eps_cs, float(shrinkage), origin=Origin.DESIGNER)


def _assume(t: Sheet, quantity: Quantity, usual: float) -> None:
    if (chosen := t.departure(_PARAMETERS[quantity])) is None:
        t.given(quantity, usual, f"{quantity.meaning}: valore assunto")
    else:
        t.given(quantity, float(chosen), origin=Origin.DESIGNER)


def _exposed(member: SectionMember) -> float:
    section = member.section
    if member.kind == "soletta" and not section.is_flanged:
        return 2 * section.width
    return sum(math.dist(*edge) for ring in section.rings for edge in edges(ring))


def _refuse_below(t: Sheet, quantity: Quantity, least: float, instead: str) -> None:
    if t[quantity] < least:
        cause = f"Le tabelle di questa norma partono da {amount(least, quantity.unit)}."
        t.refuse(_PARAMETERS[quantity], cause, f"Indicare direttamente «{instead}».")


def _creep(t: Sheet) -> None:
    _assume(t, q.t_0, 30.0)
    table = t.code.rules(DeflectionRules).creep
    if table is None:
        for step in (strength_effect, humidity_effect, final_creep):
            t.calc(step)
        return
    ages = table[min(table)]
    assert not isinstance(ages, int | float)
    _refuse_below(t, q.UR, min(table), "viscosita")
    _refuse_below(t, q.t_0, min(ages), "viscosita")
    found = interpolated(table, t[q.UR], t[q.t_0], t[q.h_0])
    t.given(q.varphi, found, f"{q.varphi.meaning}, interpolato in tabella", _CREEP, Origin.CODE)


def _shrinkage(t: Sheet) -> None:
    rules = t.code.rules(DeflectionRules)
    if rules.shrinkage is not None:
        _refuse_below(t, q.UR, min(rules.shrinkage), "eps_cs")
        found = interpolated(rules.shrinkage, t[q.UR], t[q.h_0])
        description = f"{q.eps_cs.meaning}, interpolato in tabella"
        t.given(q.eps_cs, found, description, _SHRINKAGE, Origin.CODE)
        return
    assert rules.drying is not None
    drying = interpolated(rules.drying, t[q.f_ck], t[q.UR])
    description = "Ritiro per essiccamento, interpolato in tabella"
    t.given(q.eps_c0, drying, description, _SHRINKAGE, Origin.CODE)
    factor = interpolated(_SIZE_FACTORS, t[q.h_0])
    t.given(q.k_h, factor, ref=_SHRINKAGE, origin=Origin.CODE)
    t.calc(final_shrinkage)

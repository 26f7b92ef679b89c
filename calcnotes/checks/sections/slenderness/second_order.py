"""The factor that magnifies a slender column's moment, from its nominal stiffness."""

from calcnotes.checks.core.check import NotRun
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.slenderness import formulas, limits
from calcnotes.checks.sections.slenderness.axes import Axis, Column
from calcnotes.codes.rules.columns import ColumnRules
from calcnotes.quantities.column import Column as q
from calcnotes.trace.items import Origin
from calcnotes.trace.quantity import legacy
from calcnotes.trace.units import mm4
from calcnotes.trace.values import Value

REF = "column.second_order"
_LEAST_STEEL_RATIO = 0.002  # below it the stiffness that counts the bars is not defined


def buckling_load(t: Sheet, subject: Column, axis: Axis) -> Value:
    stiffness = _stiffness(t, subject, axis)
    length = limits.buckling_length(t, subject, axis)
    return t.calc(formulas.buckling_load, into=legacy(f"N_B_{axis.name}"), EI=stiffness, l_0=length)


def magnifier(t: Sheet, subject: Column, axis: Axis) -> Value | None:
    """None, with a failure on the sheet, where `N_Ed` reaches the buckling load."""
    load = buckling_load(t, subject, axis)
    if t[q.N_Ed] < load:
        return t.calc(formulas.magnifier, into=legacy(f"delta_{axis.name}"), N_B=load)
    t.compare(t[q.N_Ed], load, "Carico critico", REF)
    t.fail(
        "Lo sforzo normale raggiunge il carico critico attorno a {axis}, {load=}: l'elemento è "
        "instabile.",
        REF,
        axis=axis.name,
        load=load,
    )
    return None


def _stiffness(t: Sheet, subject: Column, axis: Axis) -> Value:
    method, key = t.code.rules(ColumnRules).stiffness, f"EI_{axis.name}"
    if method is None:
        raise NotRun(
            "La snellezza supera il limite e il calcolo al secondo ordine non è disponibile con "
            "questa normativa."
        )
    limits.creep(t)
    if q.E_cd not in t:
        t.calc(formulas.design_modulus)
    concrete = limits.concrete_inertia(t, subject, axis)
    if method == "concrete":
        if q.K_c not in t:
            t.calc(formulas.concrete_share)
        return t.calc(formulas.concrete_stiffness, into=legacy(key), I_c=concrete)
    if limits.total_steel(t, subject) < _LEAST_STEEL_RATIO * t[q.A_c]:
        raise NotRun(
            "La snellezza supera il limite e l'armatura è inferiore allo 0,2%: il metodo della "
            "rigidezza nominale non si applica."
        )
    is_skew = limits.buckles_askew(subject)
    steel = t.given(
        legacy(f"I_s_{axis.name}", mm4),
        subject.memo(limits.steel_inertias).about(axis, least=is_skew),
        "Momento d'inerzia delle barre rispetto al baricentro del calcestruzzo",
        origin=Origin.GEOMETRY,
    )
    if q.nu_N not in t:
        t.calc(formulas.relative_axial_force)
    t.calc(formulas.nominal_concrete_share, lambda_=t[f"lambda_{axis.name}"])
    return t.calc(formulas.nominal_stiffness, into=legacy(key), I_c=concrete, I_s=steel)

"""The factor that magnifies a slender column's moment, from its nominal stiffness."""

from calcnotes.checks.core.check import NotRun
from calcnotes.checks.sections.slenderness import formulas, limits
from calcnotes.checks.sections.slenderness.axes import Axis
from calcnotes.checks.sections.slenderness.limits import SharedTerms
from calcnotes.codes.rules.columns import ColumnRules
from calcnotes.quantities.column import Column as q
from calcnotes.trace.items import Origin
from calcnotes.trace.values import Value

REF = formulas.SECOND_ORDER
_LEAST_STEEL_RATIO = 0.002  # below it the stiffness that counts the bars is not defined


def buckling_load(terms: SharedTerms, axis: Axis) -> Value:
    stiffness, length = (
        _stiffness(terms, axis),
        limits.buckling_length(terms.t, terms.subject, axis),
    )
    return terms.t.calc(formulas.buckling_load, into=axis.own(q.N_B), EI=stiffness, l_0=length)


def magnifier(terms: SharedTerms, axis: Axis) -> Value | None:
    """None, with a failure on the sheet, where `N_Ed` reaches the buckling load."""
    t, load = terms.t, buckling_load(terms, axis)
    if t[q.N_Ed] < load:
        return t.calc(formulas.magnifier, into=axis.own(q.delta), N_B=load)
    t.compare(t[q.N_Ed], load, "Carico critico", REF)
    reason = "Lo sforzo normale raggiunge il carico critico attorno a {axis}, {load=}"
    t.fail(reason + ": l'elemento è instabile.", REF, axis=axis.name, load=load)
    return None


def _stiffness(terms: SharedTerms, axis: Axis) -> Value:
    t, subject, EI = terms.t, terms.subject, axis.own(q.EI)
    if (method := t.code.rules(ColumnRules).stiffness) is None:
        raise NotRun(
            "La snellezza supera il limite e il calcolo al secondo ordine non è disponibile con "
            "questa normativa."
        )
    creep = terms.creep
    terms.calc(formulas.design_modulus)
    concrete = terms.concrete_inertia(axis)
    if method == "concrete":
        terms.calc(formulas.concrete_share)
        return t.calc(formulas.concrete_stiffness, into=EI, I_c=concrete)
    if terms.steel_area < _LEAST_STEEL_RATIO * t[q.A_c]:
        raise NotRun(
            "La snellezza supera il limite e l'armatura è inferiore allo 0,2%: il metodo della "
            "rigidezza nominale non si applica."
        )
    inertia = subject.memo(limits.steel_inertias).about(axis, least=limits.buckles_askew(subject))
    steel = t.given(axis.own(q.I_s), inertia, origin=Origin.GEOMETRY)
    terms.calc(formulas.relative_axial_force)
    t.calc(formulas.nominal_concrete_share, lambda_=t[axis.own(q.lambda_)], phi_ef=creep)
    return t.calc(formulas.nominal_stiffness, into=EI, I_c=concrete, I_s=steel)

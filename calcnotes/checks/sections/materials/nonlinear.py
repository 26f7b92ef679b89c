"""The concrete's non-linear law of EC2 3.1.5, with mean strength, and the steel to go with it."""

import math
from dataclasses import replace

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.materials import formulas, laws
from calcnotes.codes.rules.materials import MaterialRules
from calcnotes.mechanics.laws import SofteningConcreteLaw, SteelLaw
from calcnotes.quantities.materials import Materials as q
from calcnotes.trace.expression import bare, minimum
from calcnotes.trace.formula import NO_CLAUSE, Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.units import MPa

_LAW, _STRAINS = "curvature.law", "curvature.strains"

peak_strain = Formula(q.eps_c1, minimum(0.0007 * bare(q.f_cm, MPa) ** 0.31, 0.0028), _STRAINS)
ultimate_strain_high = Formula(
    q.eps_cu1, 0.0028 + 0.027 * ((98 - bare(q.f_cm, MPa)) / 100) ** 4, _STRAINS
)
stiffness_ratio = Formula(q.k_c, 1.05 * q.E_cm * q.eps_c1 / q.f_cm, _LAW)


def describe_nonlinear_laws(t: Sheet) -> tuple[SofteningConcreteLaw, SteelLaw]:
    """From here on the sheet's `f_yd` and `eps_yd` are the characteristic ones."""
    t.choice(
        "Calcestruzzo non lineare, senza trazione: $sigma_c$ = $f_cm$ ($k_c$ $eta$ − $eta$²) / "
        "[1 + ($k_c$ − 2) $eta$], con $eta$ = $eps_c$/$eps_c1$. L'acciaio si snerva a $f_yk$.",
        _LAW,
    )
    t.caution("Senza coefficienti parziali, i momenti che seguono non sono resistenze di progetto.")
    if not t.code.has(MaterialRules):  # the older codes do not list it among the materials
        t.calc(formulas.mean_strength)
    peak = t.calc(peak_strain)
    if laws.is_high_strength(t):
        t.calc(ultimate_strain_high)
    else:
        t.given(q.eps_cu1, 0.0035, ref=_STRAINS, origin=Origin.CODE)
    k = t.calc(stiffness_ratio)
    t.alias(q.f_yd, t[q.f_yk])
    t.alias(q.eps_yd, t.calc(formulas.yield_strain, NO_CLAUSE, into=q.eps_yk))
    if laws.steel_law_name(t) == laws.HARDENING:
        t.calc(formulas.hardening_modulus, NO_CLAUSE)
    steel = laws.steel_law(t)
    return (
        SofteningConcreteLaw(t[q.f_cm], peak, t[q.eps_cu1], peak, math.nan, k),
        replace(steel, eps_ultimate=max(steel.eps_ultimate, 1.001 * steel.eps_yield)),
    )

"""What N and Mz add to a deflection. Each term grows from nothing with its force."""

from dataclasses import replace

from calcnotes.checks.base import NotRun, Subject
from calcnotes.checks.column.limits import concrete_inertias
from calcnotes.checks.service.combinations import service_combinations
from calcnotes.checks.service.proof import Stresses
from calcnotes.checks.service.properties import Upright, elastic_section
from calcnotes.checks.sheet import Sheet
from calcnotes.mechanics.deflection import Flexure
from calcnotes.mechanics.roots import ConvergenceError
from calcnotes.model.forces import Combination
from calcnotes.model.project import SectionMember
from calcnotes.model.spans import Span
from calcnotes.trace.expression import Expr, maximum, pi, term
from calcnotes.trace.formula import (
    Curvature,
    Force,
    Inertia,
    Length,
    Moment,
    Stress,
    formula,
)
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.units import MPa, kN, kNm, mm, mm3, per_m, ratio
from calcnotes.trace.values import Value

Beam = Subject[SectionMember]


@formula("chi_N", per_m, "Curvatura che la trazione aggiunge in stadio II")
def tension_curvature(
    Delta_sigma: Stress, h: Length, M: Moment, I_II: Inertia, E_c_eff: Stress
) -> Expr:
    return maximum(Delta_sigma / h - M / I_II, 0) / E_c_eff


@formula("chi_0_II", per_m, "Curvatura in stadio II da ritiro e trazione, costante sulla luce")
def constant_curvature(chi_cs_II: Curvature, chi_N: Curvature) -> Expr:
    return chi_cs_II + chi_N


@formula("N_cr", kN, "Carico critico a lungo termine")
def lasting_buckling_load(E_c_eff: Stress, I_I: Inertia, l_0: Length) -> Expr:
    return pi**2 * E_c_eff * I_I / l_0**2


@formula("delta_f", ratio, "Amplificazione della freccia per la compressione")
def growth(N: Force, N_cr: Force) -> Expr:
    return N_cr / (N_cr - N)


def lower_cracking_moment(t: Sheet, subject: Beam, view: Upright) -> None:
    """Replaces `M_cr`. Cracks stay, so the largest of any service combination counts."""
    forces, section = service_combinations(subject), subject.member.section
    pull = max((-each.N for each in forces), default=0.0)
    sideways = max((abs(each.Mz) for each in forces), default=0.0)
    if pull <= 0 and not sideways:
        return
    modulus, moment = term(t["I_0"]) / (term(t["h"]) - t["x_0"]), term(t["M_cr"])
    if pull > 0:
        tension = t.given("N_t", pull, kN, "Massima trazione di esercizio")
        moment -= tension * (modulus / t["A_0"] + view.centroid() - t["x_0"])
    if sideways:
        reach = max(abs(y) for y, _ in section.outline)
        description = "Modulo di resistenza del calcestruzzo attorno a $z$"
        size = subject.memo(concrete_inertias).about_z / reach
        about_z = t.given("W_z", size, mm3, description, origin=Origin.GEOMETRY)
        largest = t.given("M_z", sideways, kNm, "Massimo momento di esercizio attorno a $z$")
        moment -= largest * modulus / about_z
    description = "Momento di prima fessurazione ridotto, che nel seguito sostituisce $M_cr$"
    t.alias("M_cr", t.derive("M_cr_rid", maximum(moment, 0), kNm, description, OWN_RULE))


def under_tension(t: Sheet, subject: Beam, forces: Combination, section: Flexure) -> Flexure:
    """The section with the curvature that N adds where `M` acts, taken along the whole span."""
    if forces.N >= 0:
        return section
    member, model = subject.member, subject.memo(elastic_section, t["n_eff"], True)
    try:
        state = model.cracked(forces.N, forces.M)
    except ConvergenceError:
        raise NotRun("Con questa trazione la sezione fessurata non è in equilibrio.") from None
    edges = (member.section.top, member.section.bottom)
    near, far = edges if forces.M > 0 else edges[::-1]
    description = "Differenza tra le tensioni ideali ai due lembi, con $N$ e $M$"
    inner = t.branch(recording=t.recording)
    inner.heading("Stadio II con la trazione")
    inner.given("N", forces.N, kN, "Sforzo normale quasi permanente")
    if t.recording:
        inner.alias("M", Value(forces.M, t["M"].name, kNm))
        inner.alias("n", t["n_eff"])
        stresses = Stresses(inner, member, state)
        stresses.prove_cracked(model)
        difference = stresses.at(0.0, near) + stresses.at(0.0, far, tension=True)
        inner.derive("Delta_sigma", difference, MPa, description)
    else:
        inner.given("Delta_sigma", state.plane.slope_z * (near - far), MPa, description)
    t.add(*inner.items)
    t.calc(tension_curvature, OWN_RULE, Delta_sigma=inner["Delta_sigma"])
    constant = t.calc(constant_curvature)
    t.heading("Frecce")
    return replace(section, shrinkage=(section.shrinkage[0], constant))


def magnifier(t: Sheet, span: Span, forces: Combination) -> Value | None:
    """Under a compression. None, after a failure, where the deflection has no bound."""
    t.choice(
        "La compressione amplifica la freccia; se ne trascura l'effetto favorevole sulla "
        "fessurazione.",
        OWN_RULE,
    )
    axial = t.given("N", forces.N, kN, "Sforzo normale quasi permanente")
    length = t["L"]
    if span.sense < 0:
        length = t.derive("l_f", 2 * term(length), mm, "Lunghezza libera della mensola")
    load = t.calc(lasting_buckling_load, l_0=length)
    if axial < load:
        return t.calc(growth, OWN_RULE)
    t.compare(axial, load, "Carico critico", OWN_RULE)
    t.fail("La compressione raggiunge il carico critico a lungo termine, {N_cr=}.", OWN_RULE)
    return None

"""The uncracked and the fully cracked section under lasting load, on a sheet."""

from calcnotes.checks.base import Subject
from calcnotes.checks.cracking.formation import cracking_moment, give_threshold
from calcnotes.checks.deflection.axial import lower_cracking_moment
from calcnotes.checks.deflection.rheology import give_creep_and_shrinkage
from calcnotes.checks.service.properties import Upright, elastic_section
from calcnotes.checks.sheet import Sheet
from calcnotes.codes.rules.deflection import DeflectionRules
from calcnotes.mechanics.deflection import Flexure
from calcnotes.model.project import SectionMember
from calcnotes.trace.expression import Expr, term
from calcnotes.trace.formula import Ratio, Stress, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.units import MPa, mm, per_m, ratio

REF = "deflection.direct"
_SHRINKAGE = "deflection.shrinkage_curvature"


@formula("E_c_eff", MPa, "Modulo efficace del calcestruzzo")
def effective_modulus(E_cm: Stress, varphi: Ratio) -> Expr:
    return E_cm / (1 + varphi)


@formula("n_eff", ratio, "Coefficiente di omogeneizzazione a lungo termine")
def lasting_ratio(E_s: Stress, E_c_eff: Stress) -> Expr:
    return E_s / E_c_eff


def flexure(t: Sheet, subject: Subject[SectionMember], sense: int) -> Flexure:
    """For a moment of this sign. Leaves `I_0`, `M_cr`, `I_I`, `I_II` and `chi_cs_*`."""
    member = subject.member
    view = Upright(t, member, is_sagging=sense > 0)
    t.heading("Viscosità e ritiro")
    give_creep_and_shrinkage(t, member)
    modulus, n = t.calc(effective_modulus, REF), t.calc(lasting_ratio)
    t.heading("Prima fessurazione, a breve termine")
    give_threshold(t)
    view.uncracked(t["alpha_e"], "0")
    t.calc(cracking_moment, REF, description=f"{cracking_moment.description}, per la freccia")
    lower_cracking_moment(t, subject, view)
    t.heading("Stadio I (non fessurato) e stadio II (fessurato), a lungo termine")
    _, centroid, whole = view.uncracked(n, "I")
    section = subject.memo(elastic_section, n, True)
    description = "Curvatura da ritiro in stadio"
    if abs(section.steel.centroid[1]) < 1e-6:
        t.given("chi_cs_I", 0, per_m, f"{description} I", origin=Origin.GEOMETRY)
    else:
        curvature = term(t["eps_cs"]) * n * view.steel_first_moment(centroid) / whole
        t.derive("chi_cs_I", curvature, per_m, f"{description} I", _SHRINKAGE)
    depth = section.cracked(0.0, sense).neutral_axis
    where = "Asse neutro in stadio II, che rende uguali i due momenti statici"
    cracked = view.cracked(n, t.given("x_II", depth, mm, where, origin=Origin.SOLVER), "II")
    curvature = term(t["eps_cs"]) * t["S_s"] / cracked
    t.derive("chi_cs_II", curvature, per_m, f"{description} II", _SHRINKAGE)
    bond = 1.0 if member.settings.steel.ribbed else t.code.rules(DeflectionRules).plain_bar_bond
    lasting = "Coefficiente per carichi di lunga durata" + " e barre lisce" * (bond < 1)
    beta = t.given("beta_zeta", 0.5 * bond, ratio, lasting, REF, Origin.CODE)
    shrinkage = (t["chi_cs_I"], t["chi_cs_II"])
    return Flexure((modulus * whole, modulus * cracked), shrinkage, t["M_cr"], beta)

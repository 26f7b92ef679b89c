"""TA: no steel is calculated up to τ_c0; from there to τ_c1 the steel takes the whole shear."""

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.older.shear import method
from calcnotes.checks.older.shear.method import TRUSS, UNREINFORCED, Case
from calcnotes.checks.sections.shear.tension import tension_factor
from calcnotes.checks.sections.shear.truss import lever_arm
from calcnotes.codes.rules.older_shear import AllowableShearRules
from calcnotes.quantities.allowable import Allowable as q
from calcnotes.trace.expression import Expr
from calcnotes.trace.formula import Formula, Stress, formula
from calcnotes.trace.values import Value

STIRRUP_SHARE = 0.4

shear_stress = Formula(q.tau, q.V_Ed / (q.b_w * q.z), UNREINFORCED)


@formula(q.V_Rd_c, TRUSS, "Taglio ammissibile senza calcolo dell'armatura")
def shear_at_stress(limit: Stress) -> Expr:
    return limit * q.b_w * q.z


def _concrete(t: Sheet, case: Case) -> Value:
    lever_arm(t)
    t.calc(shear_stress)
    if case.forces.N < 0:
        tension_factor(t, t[q.tau_c0], UNREINFORCED)
        description = "Taglio ammissibile senza calcolo dell'armatura, in trazione"
        return t.derive(q.V_Rd_c, q.k_t * q.tau_c0 * q.b_w * q.z, description, UNREINFORCED)
    return t.calc(shear_at_stress, UNREINFORCED, limit=t[q.tau_c0])


def _concrete_in_truss(t: Sheet, case: Case) -> None:
    description, limit = "Taglio massimo ammissibile per il calcestruzzo", t[q.tau_c1]
    t.calc(shear_at_stress, into=q.V_Rcd, description=description, limit=limit)
    if (tau := t[q.tau]) > limit:
        reason = "Poiché {tau=} > {tau_c1=}, la sezione è insufficiente con qualunque armatura."
        t.choice(reason, tau=tau, tau_c1=limit)
    elif tau > t[q.tau_c0]:
        reason = "Poiché $tau_c0$ < {tau=} ≤ $tau_c1$, tutto il taglio va affidato all'armatura."
        t.choice(reason, tau=tau)
    if case.web.has_bent_bars:
        t.calc(method.bent_bar_shear, f=t[q.sigma_s_amm])


def _truss(t: Sheet, case: Case) -> None:
    _concrete_in_truss(t, case)
    t.alias(q.V_Rsd, method.stirrups_at_45(t, case.web, t[q.sigma_s_amm]))
    if case.web.has_bent_bars:
        t.calc(method.with_bent_bars, into=q.V_Rsd, share=STIRRUP_SHARE)


def _needed(t: Sheet, case: Case) -> Value:
    _concrete_in_truss(t, case)
    if case.web.has_bent_bars:
        t.calc(method.left_to_stirrups, V=t[q.V_Ed], share=STIRRUP_SHARE)
    else:
        t.alias(q.V_w_req, t[q.V_Ed])
    return method.area_at_45(t, case.web, t[q.sigma_s_amm])


METHOD = method.Method(
    AllowableShearRules, _concrete, lambda t, _: t[q.V_Rd_c], _truss, _needed, method.decree_shift
)

"""TA: no steel is calculated up to τ_c0; from there to τ_c1 the steel takes the whole shear."""

from calcnotes.checks.older.shear import method
from calcnotes.checks.older.shear.method import BENT, TRUSS, UNREINFORCED, Web
from calcnotes.checks.shear.tension import tension_factor
from calcnotes.checks.shear.truss import lever_arm
from calcnotes.checks.sheet import Sheet
from calcnotes.codes.rules.older_shear import AllowableShearRules
from calcnotes.trace.expression import Expr, term
from calcnotes.trace.formula import Force, Length, Stress, formula
from calcnotes.trace.units import MPa, kN
from calcnotes.trace.values import Value

STIRRUP_SHARE = 0.4


@formula("tau", MPa, "Tensione tangenziale massima")
def shear_stress(V_Ed: Force, b_w: Length, z: Length) -> Expr:
    return V_Ed / (b_w * z)


@formula("V_Rd_c", kN, "Taglio ammissibile senza calcolo dell'armatura")
def shear_at_stress(limit: Stress, b_w: Length, z: Length) -> Expr:
    return limit * b_w * z


def _concrete(t: Sheet, web: Web) -> Value:
    lever_arm(t)
    t.calc(shear_stress, UNREINFORCED)
    if web.forces.N < 0:
        limit = term(tension_factor(t, t["tau_c0"], UNREINFORCED)) * t["tau_c0"]
        description = "Taglio ammissibile senza calcolo dell'armatura, in trazione"
        return t.derive("V_Rd_c", limit * t["b_w"] * t["z"], kN, description, UNREINFORCED)
    return t.calc(shear_at_stress, UNREINFORCED, limit=t["tau_c0"])


def _concrete_in_truss(t: Sheet) -> None:
    description = "Taglio massimo ammissibile per il calcestruzzo"
    t.calc(shear_at_stress, TRUSS, key="V_Rcd", description=description, limit=t["tau_c1"])
    if t["tau"] > t["tau_c1"]:
        t.choice("Poiché {tau=} > {tau_c1=}, la sezione è insufficiente con qualunque armatura.")
    elif t["tau"] > t["tau_c0"]:
        t.choice("Poiché $tau_c0$ < {tau=} ≤ $tau_c1$, tutto il taglio va affidato all'armatura.")
    if "a_sp" in t:
        method.bent_bars_at_45(t, t["sigma_s_amm"])


def _truss(t: Sheet, _: Web) -> None:
    _concrete_in_truss(t)
    t.alias("V_Rsd", method.stirrups_at_45(t, t["sigma_s_amm"]))
    if "a_sp" in t:
        t.calc(method.with_bent_bars, BENT, key="V_Rsd", share=STIRRUP_SHARE)


def _needed(t: Sheet, _: Web) -> Value:
    _concrete_in_truss(t)
    if "a_sp" in t:
        t.calc(method.left_to_stirrups, BENT, V=t["V_Ed"], share=STIRRUP_SHARE)
    else:
        t.alias("V_w_req", t["V_Ed"])
    return method.area_at_45(t, t["sigma_s_amm"])


METHOD = method.Method(
    AllowableShearRules, _concrete, lambda t, _: t["V_Rd_c"], _truss, _needed, method.decree_shift
)

"""Torsion under TA: Bredt's stress in a wall twice the cover thick, and Rausch's truss at 45°."""

from dataclasses import replace

from calcnotes.checks.allowable.stresses import Member, cracked_state, prove_stresses
from calcnotes.checks.older.shear.allowable import shear_stress
from calcnotes.checks.older.shear.method import Web, decree_shift, needed_area
from calcnotes.checks.section.tension import TensionSteel, stretched_steel
from calcnotes.checks.shear import moments
from calcnotes.checks.shear.check import describe_web, worst_face
from calcnotes.checks.shear.support import effective_legs
from calcnotes.checks.shear.truss import lever_arm
from calcnotes.checks.sheet import Sheet
from calcnotes.checks.torsion import check, combined, formulas, struts
from calcnotes.checks.torsion.drawing import draw_wall
from calcnotes.checks.torsion.routes import Routes
from calcnotes.checks.torsion.wall import REF, is_wall_printed, use_wall
from calcnotes.codes.rules.allowable import AllowableTorsionRules
from calcnotes.model.forces import Combination
from calcnotes.model.shear import BentBars, Support, TorsionBars
from calcnotes.trace.expression import Expr, term
from calcnotes.trace.formula import Area, AreaPerLength, Length, Moment, Stress, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.units import MPa, kN, kNm, mm2, mm2_per_m, ratio
from calcnotes.trace.values import Value

_COMBINED = "torsion.combined"


@formula("tau_T", MPa, "Tensione tangenziale da torsione")
def torsion_stress(T_Ed: Moment, A_k: Area, t_c: Length) -> Expr:
    return T_Ed / (2 * A_k * t_c)


@formula("T_Rcd", kNm, "Momento torcente ammissibile per il calcestruzzo")
def concrete_torque(A_k: Area, t_c: Length, tau_c1: Stress) -> Expr:
    return 2 * A_k * t_c * tau_c1


@formula("T_Rsd", kNm, "Momento torcente ammissibile per le staffe")
def stirrup_torque(A_k: Area, a_s: AreaPerLength, sigma_s_amm: Stress) -> Expr:
    return 2 * A_k * a_s * sigma_s_amm


@formula("T_Rld", kNm, "Momento torcente ammissibile per le barre longitudinali")
def bar_torque(A_k: Area, Sigma_A_l: Area, u_k: Length, sigma_s_amm: Stress) -> Expr:
    return 2 * A_k * (Sigma_A_l / u_k) * sigma_s_amm


@formula("a_s_T", mm2_per_m, formulas.leg_needed.description)
def leg_needed(T_Ed: Moment, A_k: Area, sigma_s_amm: Stress) -> Expr:
    return T_Ed / (2 * A_k * sigma_s_amm)


@formula("A_l_req", mm2, formulas.bars_needed.description)
def bars_needed(T_Ed: Moment, u_k: Length, A_k: Area, sigma_s_amm: Stress) -> Expr:
    return T_Ed * u_k / (2 * A_k * sigma_s_amm)


@formula("sigma_s_tot", MPa, "Tensione nelle barre, per flessione e torsione")
def summed_stress(sigma_s: Stress, T_Ed: Moment, u_k: Length, A_k: Area, Sigma_A_l: Area) -> Expr:
    return sigma_s + T_Ed * u_k / (2 * A_k * Sigma_A_l)


def _torque(t: Sheet, subject: Member, forces: Combination, *, wall_in_full: bool) -> None:
    t.given("T_Ed", abs(forces.T), kNm, "Momento torcente, in valore assoluto")
    t.alias("cot_theta", Value(1.0, "cot_theta", ratio))  # for `valori`
    use_wall(t, subject, in_full=wall_in_full)


def verify(t: Sheet, subject: Member, forces: Combination) -> None:
    _torque(t, subject, forces, wall_in_full=True)
    if t.recording:
        draw_wall(t, subject.member)
    t.choice(
        "A favore di sicurezza l'armatura si verifica anche per tensioni inferiori a $tau_c0$."
    )
    if not (check.has_closed_stirrups(t, subject) and check.has_bars(t, subject)):
        t.alias("T_Rd", Value(0.0, "T_Rd", kNm))
        return
    t.calc(formulas.leg_area)
    for torque in (concrete_torque, stirrup_torque, bar_torque):
        t.calc(torque, REF)
    allowed = t.calc(formulas.resistance, REF, description="Momento torcente ammissibile")
    t.compare(t["T_Ed"], allowed, "Momento torcente ammissibile", REF)


def stirrups_needed(t: Sheet, web: Web) -> None:
    """`tau_tot`, its limit `tau_lim`, and `a_sw_req` on all the legs."""
    subject, forces = web.subject, web.forces
    _torque(t, subject, forces, wall_in_full=not is_wall_printed(subject))
    t.alias("tau_tot", t.calc(torsion_stress, REF))
    t.alias("tau_lim", t["tau_c1"])
    t.calc(leg_needed, REF)
    if not forces.V:
        t.calc(formulas.stirrups_for_torsion)
        return
    t.given("V_Ed", abs(forces.V), kN, "Taglio concomitante, in valore assoluto")
    if subject.member.option(BentBars) or subject.member.option(Support):
        t.choice("Con la torsione non si contano piegati né riduzioni del taglio all'appoggio.")
    describe_web(t, subject, forces, web.steel)
    lever_arm(t)
    summed = term(t.calc(shear_stress, "shear.truss", key="tau_V")) + t["tau_T"]
    t.derive("tau_tot", summed, MPa, "Tensione tangenziale complessiva", _COMBINED)
    raised = t.code.rules(AllowableTorsionRules).combined_increase * term(t["tau_c1"])
    t.derive("tau_lim", raised, MPa, "Limite per taglio e torsione insieme", _COMBINED)
    t.calc(
        needed_area,
        "shear.truss",
        key="a_sw_V",
        description="Staffe necessarie per il taglio",
        V_w_req=t["V_Ed"],
        f=t["sigma_s_amm"],
    )
    t.calc(formulas.many_legs_summed if t["n_b"] > 2 else formulas.stirrups_summed, _COMBINED)


def stirrups_for_design(t: Sheet, web: Web) -> bool:
    """Whether the concrete holds, under shear and torsion together and under each alone."""
    stirrups_needed(t, web)
    alone = max(t["tau_T"], t.values.get("tau_V", 0.0))
    if t["tau_tot"] <= t["tau_lim"] and alone <= t["tau_c1"]:
        return True
    t.caution("Le tensioni tangenziali superano quelle ammissibili per il calcestruzzo.")
    return False


def verify_together(t: Sheet, subject: Member, forces: Combination) -> None:
    if check.has_closed_stirrups(t, subject):
        steel = worst_face(t, subject, forces, _faces(subject, forces), _verify_face)
        _verify_face(t, subject, forces, steel)


def _verify_face(t: Sheet, subject: Member, forces: Combination, steel: TensionSteel) -> None:
    stirrups_needed(t, Web(subject, forces, steel))
    t.alias("interazione", Value(t["tau_tot"] / t["tau_lim"], "eta_c", ratio))
    t.compare(t["tau_tot"], t["tau_lim"], "Calcestruzzo", _COMBINED)
    effective_legs(t, subject)
    t.compare(t["a_sw_req"], t["a_sw"], "Staffe", _COMBINED)
    if not subject.option(TorsionBars):
        _verify_bars(t, subject, forces, steel)


def _faces(subject: Member, forces: Combination) -> list[TensionSteel]:
    if subject.member.kind == "trave":
        return moments.pulled_faces(subject, forces)
    return stretched_steel(subject, forces.M)


def _verify_bars(t: Sheet, subject: Member, forces: Combination, steel: TensionSteel) -> None:
    """The ordinary bars take torsion on top of N and of the moment that shear shifts."""
    if not (check.has_bars(t.branch(), subject) and check.ordinary_bars(t, subject)):
        t.fail("Mancano le barre longitudinali per la torsione.", _COMBINED)
        return
    if forces.V and subject.member.kind == "trave":
        is_sagging = steel.face == "inferiore"
        moments.describe_moment(t, forces, steel)
        moments.moment_ceiling(t, subject, is_sagging=is_sagging)
        decree_shift(t)
        shifted = moments.shifted_moment(t, t["V_Ed"])
        forces = replace(forces, M=float(shifted if is_sagging else -shifted))
    if (state := cracked_state(t, subject, forces)) is None:
        return
    if "M_Ed_t" in t and t["M_Ed_t"] > t["M_Ed"]:
        t.note("Tensioni sotto il momento traslato, con la sezione elastica fessurata.")
        proof = prove_stresses(t, subject, forces, state, t["M_Ed_t"].name)
        t.alias("sigma_s", proof["sigma_s"])
    else:
        description = "Trazione nelle barre, dalla verifica delle tensioni normali"
        t.given("sigma_s", state.steel_tension, MPa, description, origin=Origin.SOLVER)
    t.compare(t.calc(summed_stress, _COMBINED), t["sigma_s_amm"], "Barre", _COMBINED)


def bars_for_design(t: Sheet, subject: Member, forces: Combination) -> Value:
    _torque(t, subject, forces, wall_in_full=not is_wall_printed(subject))
    return t.calc(bars_needed, REF)


def _concrete_alone(t: Sheet, subject: Member, forces: Combination) -> None:
    struts.best_case(t, subject, forces)
    t.calc(concrete_torque, REF)
    struts.compare_torque(t, REF)


_RULES = AllowableTorsionRules
CHECKS = (
    replace(
        check.CHECKS[0],
        rules=_RULES,
        run=Routes(verify, _concrete_alone).alone,
        columns=("T_Ed", "T_Rcd", "T_Rsd", "T_Rld"),
    ),
    replace(
        combined.CHECKS[0],
        rules=_RULES,
        run=Routes(verify_together, _concrete_alone).together,
        values=(
            "V_Ed",
            "T_Ed",
            "cot_theta",
            "tau_tot",
            "tau_lim",
            "interazione",
            "a_sw_req",
            "a_sw",
        ),
        columns=("V_Ed", "T_Ed", "tau_tot", "a_sw_req"),
    ),
)

"""DM96: concrete and steel add up on struts at 45°, with at least half of the shear on steel."""

from calcnotes.checks.column.limits import concrete_inertias
from calcnotes.checks.older.shear import method
from calcnotes.checks.older.shear.method import BENT, TRUSS, UNREINFORCED, Web
from calcnotes.checks.shear.formulas import tension_ratio
from calcnotes.checks.shear.tension import tension_factor
from calcnotes.checks.shear.truss import has_inclined_web, lever_arm
from calcnotes.checks.sheet import Sheet
from calcnotes.codes.rules.older_shear import AdditiveShearRules
from calcnotes.trace.expression import Expr, cot, having, maximum, minimum
from calcnotes.trace.formula import (
    Angle,
    Area,
    Force,
    Length,
    Moment,
    Ratio,
    Stress,
    Volume,
    formula,
)
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.units import MPa, kN, kNm, mm, mm3, ratio
from calcnotes.trace.values import Value

_STIRRUP_SHARE = 0.5


@formula("k", ratio, "Fattore di scala")
def depth_factor(d: Length) -> Expr:
    return maximum(1.6 - d / having(1000, mm), 1)


@formula("M_0", kNm, "Momento di decompressione")
def decompression_moment(N_Ed: Force, W_c: Volume, A_c: Area) -> Expr:
    return N_Ed * W_c / A_c


@formula("M_0", kNm, decompression_moment.description)
def rectangle_decompression_moment(N_Ed: Force, h: Length) -> Expr:
    return N_Ed * h / 6


@formula("delta", ratio, "Effetto della compressione")
def compression_factor(M_0: Moment, M: Moment) -> Expr:
    return minimum(1 + M_0 / M, 2)


@formula("delta", ratio, "Effetto della compressione, che svanisce con il momento")
def compression_factor_near_no_moment(M_0: Moment, M_Ed: Moment, V_Ed: Force, d: Length) -> Expr:
    return 1 + minimum(M_0 / M_Ed, M_Ed / (V_Ed * d))


@formula("V_Rd_c", kN, "Resistenza senza armatura trasversale")
def concrete_resistance(
    f_ctd: Stress, r: Ratio, rho_l: Ratio, b_w: Length, d: Length, delta: Ratio
) -> Expr:
    return 0.25 * f_ctd * r * (1 + 50 * rho_l) * b_w * d * delta


@formula("V_Rcd", kN, "Resistenza delle bielle compresse")
def strut_resistance(f_cd_0: Stress, b_w: Length, d: Length) -> Expr:
    return 0.30 * f_cd_0 * b_w * d


@formula("V_Rcd", kN, strut_resistance.description)
def inclined_strut_resistance(f_cd_0: Stress, b_w: Length, d: Length, alpha: Angle) -> Expr:
    return 0.30 * f_cd_0 * b_w * d * (1 + cot(alpha))


@formula("V_cu", kN, "Taglio portato dal calcestruzzo, in presenza di armatura")
def concrete_share(f_ctd: Stress, b_w: Length, d: Length, delta: Ratio) -> Expr:
    return 0.60 * f_ctd * b_w * d * delta


@formula("f_pd", MPa, "Tensione di calcolo dei piegati")
def bent_bar_stress(f_yd: Stress) -> Expr:
    return 0.8 * f_yd


@formula("V_Rsd", kN, "Calcestruzzo e armatura, con almeno metà del taglio all'armatura")
def combined_resistance(V_cu: Force, V_w: Force) -> Expr:
    return minimum(V_cu + V_w, 2 * V_w)


@formula("V_w_req", kN, "Taglio da affidare all'armatura, almeno metà del totale")
def steel_share(V_Ed: Force, V_cu: Force) -> Expr:
    return maximum(V_Ed - V_cu, V_Ed / 2)


def _concrete(t: Sheet, web: Web) -> Value:
    method.stretched_area(t, web)
    t.calc(depth_factor, UNREINFORCED, key="r")
    t.calc(tension_ratio, UNREINFORCED)
    _axial_factor(t, web)
    return t.calc(concrete_resistance, UNREINFORCED)


def _axial_factor(t: Sheet, web: Web) -> Value:
    axial, moment = web.forces.N, web.forces.M
    if axial < 0:
        return tension_factor(t, t["f_ctd"], UNREINFORCED, key="delta")
    if axial and moment:
        _decompression(t, web)
        description = "Momento concomitante, assunto come il massimo della zona in esame"
        acting = t.given("M_Ed", abs(moment), kNm, description)
        if acting >= t["V_Ed"] * t["d"]:
            return t.calc(compression_factor, UNREINFORCED, M=acting)
        return t.calc(compression_factor_near_no_moment, OWN_RULE)
    description = "Effetto dello sforzo normale"
    if axial:
        description = "Effetto della compressione, trascurato perché manca il momento"
    return t.given("delta", 1, ratio, description, UNREINFORCED, Origin.CODE)


def _decompression(t: Sheet, web: Web) -> None:
    section = web.subject.member.section
    if section.shape == "rettangolare":
        t.calc(rectangle_decompression_moment, UNREINFORCED)
        return
    to_edge = -section.bottom if web.forces.M > 0 else section.top
    modulus = web.subject.memo(concrete_inertias).about_y / to_edge
    t.given("W_c", modulus, mm3, "Modulo di resistenza al lembo teso", origin=Origin.GEOMETRY)
    t.calc(decompression_moment, UNREINFORCED)


def _concrete_in_truss(t: Sheet) -> None:
    lever_arm(t)
    t.calc(inclined_strut_resistance if has_inclined_web(t) else strut_resistance, TRUSS)
    t.calc(concrete_share, TRUSS)
    if "a_sp" in t:
        method.bent_bars_at_45(t, t.calc(bent_bar_stress, BENT))


def _truss(t: Sheet, _: Web) -> None:
    _concrete_in_truss(t)
    steel = method.stirrups_at_45(t, t["f_yd"])
    if "a_sp" in t:
        steel = t.calc(method.with_bent_bars, BENT, share=_STIRRUP_SHARE)
    t.calc(combined_resistance, TRUSS, V_w=steel)


def _needed(t: Sheet, _: Web) -> Value:
    _concrete_in_truss(t)
    if "a_sp" in t:
        steel = t.calc(steel_share, TRUSS, key="V_s_req")
        t.calc(method.left_to_stirrups, BENT, V=steel, share=_STIRRUP_SHARE)
    else:
        t.calc(steel_share, TRUSS)
    return method.area_at_45(t, t["f_yd"])


def _unreinforced(t: Sheet, _: Web) -> Value:
    if "V_Ed_0" in t:
        t.calc(strut_resistance, TRUSS)
    return t["V_Rd_c"]


METHOD = method.Method(
    AdditiveShearRules, _concrete, _unreinforced, _truss, _needed, method.decree_shift
)

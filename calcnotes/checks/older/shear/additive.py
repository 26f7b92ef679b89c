"""DM96: concrete and steel add up on struts at 45°, with at least half of the shear on steel."""

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.older.shear import method
from calcnotes.checks.older.shear.method import BENT, TRUSS, UNREINFORCED, Case
from calcnotes.checks.sections.shear.check import describe_tension_steel
from calcnotes.checks.sections.shear.formulas import depth_factor, tension_ratio
from calcnotes.checks.sections.shear.tension import tension_factor
from calcnotes.checks.sections.shear.truss import lever_arm
from calcnotes.checks.sections.slenderness.limits import concrete_inertias
from calcnotes.codes.rules.older_shear import AdditiveShearRules
from calcnotes.quantities.older import Older as q
from calcnotes.trace.expression import cot, maximum, minimum
from calcnotes.trace.formula import Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.values import Value

_STIRRUP_SHARE = 0.5

decompression_moment = Formula(q.M_0, q.N_Ed * q.W_c / q.A_c, UNREINFORCED)
rectangle_decompression_moment = Formula(q.M_0, q.N_Ed * q.h / 6, UNREINFORCED)
compression_factor = Formula(
    q.delta, minimum(1 + q.M_0 / q.M_Ed, 2), UNREINFORCED, "Effetto della compressione"
)
compression_factor_near_no_moment = Formula(
    q.delta,
    1 + minimum(q.M_0 / q.M_Ed, q.M_Ed / (q.V_Ed * q.d)),
    OWN_RULE,
    "Effetto della compressione, che svanisce con il momento",
)
concrete_resistance = Formula(
    q.V_Rd_c,
    0.25 * q.f_ctd * q.r_d * (1 + 50 * q.rho_l) * q.b_w * q.d * q.delta,
    UNREINFORCED,
    "Resistenza senza armatura trasversale",
)
strut_resistance = Formula(
    q.V_Rcd, 0.30 * q.f_cd_0 * q.b_w * q.d, TRUSS, "Resistenza delle bielle compresse"
)
inclined_strut_resistance = Formula(
    q.V_Rcd, 0.30 * q.f_cd_0 * q.b_w * q.d * (1 + cot(q.alpha)), TRUSS, strut_resistance.description
)
concrete_share = Formula(q.V_cu, 0.60 * q.f_ctd * q.b_w * q.d * q.delta, TRUSS)
bent_bar_stress = Formula(q.f_pd, 0.8 * q.f_yd, BENT)
combined_resistance = Formula(
    q.V_Rsd,
    minimum(q.V_cu + q.V_w, 2 * q.V_w),
    TRUSS,
    "Calcestruzzo e armatura, con almeno metà del taglio all'armatura",
)
steel_share = Formula(
    q.V_w_req,
    maximum(q.V_Ed - q.V_cu, q.V_Ed / 2),
    TRUSS,
    "Taglio da affidare all'armatura, almeno metà del totale",
)


def _concrete(t: Sheet, case: Case) -> Value:
    describe_tension_steel(t, case.subject, case.steel)
    t.calc(depth_factor, into=q.r_d)
    t.calc(tension_ratio)
    _axial_factor(t, case)
    return t.calc(concrete_resistance)


def _axial_factor(t: Sheet, case: Case) -> Value:
    axial, moment = case.forces.N, case.forces.M
    if axial < 0:
        return tension_factor(t, t[q.f_ctd], UNREINFORCED, q.delta)
    if axial and moment:
        _decompression(t, case)
        description = "Momento concomitante, assunto come il massimo della zona in esame"
        is_bent = t.given(q.M_Ed, abs(moment), description) >= t[q.V_Ed] * t[q.d]
        return t.calc(compression_factor if is_bent else compression_factor_near_no_moment)
    description = "Effetto della compressione, trascurato perché manca il momento" if axial else ""
    return t.given(q.delta, 1, description, UNREINFORCED, Origin.CODE)


def _decompression(t: Sheet, case: Case) -> None:
    section = case.subject.member.section
    if section.shape == "rettangolare":
        t.calc(rectangle_decompression_moment)
        return
    to_edge = -section.bottom if case.forces.M > 0 else section.top
    modulus = case.subject.memo(concrete_inertias).about_y / to_edge
    t.given(q.W_c, modulus, origin=Origin.GEOMETRY)
    t.calc(decompression_moment)


def _concrete_in_truss(t: Sheet, case: Case) -> None:
    lever_arm(t)
    t.calc(inclined_strut_resistance if case.web.counts_inclination else strut_resistance)
    t.calc(concrete_share)
    if case.web.has_bent_bars:
        t.calc(method.bent_bar_shear, f=t.calc(bent_bar_stress))


def _truss(t: Sheet, case: Case) -> None:
    _concrete_in_truss(t, case)
    steel = method.stirrups_at_45(t, case.web, t[q.f_yd])
    if case.web.has_bent_bars:
        steel = t.calc(method.with_bent_bars, share=_STIRRUP_SHARE)
    t.calc(combined_resistance, V_w=steel)


def _needed(t: Sheet, case: Case) -> Value:
    _concrete_in_truss(t, case)
    if case.web.has_bent_bars:
        steel = t.calc(steel_share, into=q.V_s_req)
        t.calc(method.left_to_stirrups, V=steel, share=_STIRRUP_SHARE)
    else:
        t.calc(steel_share)
    return method.area_at_45(t, case.web, t[q.f_yd])


def _unreinforced(t: Sheet, case: Case) -> Value:
    if case.web.is_reduced:
        t.calc(strut_resistance)
    return t[q.V_Rd_c]


METHOD = method.Method(
    AdditiveShearRules, _concrete, _unreinforced, _truss, _needed, method.decree_shift
)

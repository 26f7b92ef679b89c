"""The web of a squat wall: by its shear ratio if it dissipates, and otherwise by its shape."""

from functools import partial

from calcnotes.checks.actions.behaviour import dissipative_combinations
from calcnotes.checks.core.check import Check, Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.wall.demand import design_forces
from calcnotes.checks.elements.wall.end_zone import end_bars
from calcnotes.checks.elements.wall.envelope import has_cyclic_shear, lever_arm
from calcnotes.checks.elements.wall.truss import (
    REF,
    SQUAT,
    inclination,
    is_critical,
    sheared,
    tie_resistance,
)
from calcnotes.checks.sections.shear import formulas, truss, unreinforced
from calcnotes.checks.sections.shear.web import Web
from calcnotes.codes.rules.shear import ShearRules
from calcnotes.model.forces import Combination
from calcnotes.model.walls import Wall, level_of
from calcnotes.quantities.wall import Wall as q
from calcnotes.trace.expression import maximum, minimum
from calcnotes.trace.formula import NO_CLAUSE, Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.values import Value

SLENDER_FROM = 2.0
_AS_SQUAT = q.V_Rd_t.meaning

shear_ratio = Formula(q.alpha_s_wall, q.M_Ed / (q.V_Ed * q.l_w), REF)
squat_resistance = Formula(
    q.V_Rd,
    q.V_Rd_c + 0.75 * q.rho_h * q.f_yd * q.b_w * q.alpha_s_wall * q.l_w,
    REF,
    "Resistenza a taglio-trazione",
)
horizontal_force = Formula(q.F_h, q.rho_h * q.f_yd * q.b_w * q.z, REF)
vertical_force = Formula(q.F_v, q.rho_v * q.f_yd * q.b_w * q.z + q.N_min, REF)
ratio_within_the_wall = Formula(q.alpha_s_ef, q.h_w / (0.75 * q.l_w), OWN_RULE)
ratio_within_the_shape = Formula(
    q.alpha_s_wall,
    minimum(q.M_Ed / (q.V_Ed * q.l_w), q.h_w / q.l_w),
    SQUAT,
    "Rapporto di taglio, non oltre il rapporto di forma",
)
balanced_ratio = Formula(
    q.rho_h_ef, minimum(q.rho_h, maximum(q.rho_v + q.N_Ed / (q.f_yd * q.b_w * q.z), 0)), SQUAT
)
short_truss = Formula(
    q.V_Rsd,
    q.rho_h_ef * q.f_yd * q.b_w * minimum(q.z, q.h_w),
    "shear.truss",
    "Resistenza del solo traliccio a 45°, entro l'altezza della parete",
)


def ordinary_squat_resistance(t: Sheet, subject: Subject[Wall], forces: Combination) -> Value:
    t.choice(
        "La parete è tozza ($h_w$ ≤ 2 $l_w$) e non può contenere un traliccio con puntoni poco "
        "inclinati. Si adotta l'espressione delle NTC18 per le pareti tozze dissipative.",
        OWN_RULE,
    )
    moment = subject.memo(design_forces, forces)[0]
    t.given(q.M_Ed, moment, "Momento di progetto, in valore assoluto")
    t.calc(ratio_within_the_shape)
    concrete_share(t, subject, forces)
    bars = t.calc(balanced_ratio)
    squat = t.calc(squat_resistance, SQUAT, into=q.V_Rd_t, description=_AS_SQUAT, rho_h=bars)
    if squat > _ordinary_resistance(t.branch()):
        t.choice(
            "La resistenza $V_Rd_t$, somma dei contributi di calcestruzzo e armatura, è limitata "
            "a quella fornita dalle regole ordinarie per il taglio.",
            "shear.general",
        )
        size = minimum(squat, _ordinary_resistance(t))
    else:
        size = maximum(squat, t.calc(short_truss))
    return t.derive(q.V_Rd, size, squat_resistance.description, OWN_RULE)


def _ordinary_resistance(t: Sheet) -> Value:
    """What the wall's own code gives to a web of any height."""
    truss.strut_strength(t, t[q.N_Ed])
    truss.strut_inclination(t, Web(t[q.N_Ed]))
    what = "Resistenza del traliccio a inclinazione variabile"
    ties = t.calc(formulas.tie_resistance, into=q.V_Rd_w, description=what)
    return t.derive(q.V_Rd_o, maximum(q.V_Rd_c, ties), ref="shear.general")


def verify_squat_web(t: Sheet, subject: Subject[Wall], forces: Combination) -> None:
    t.choice("Poiché $alpha_s$ < 2 l'anima si verifica come tozza.", REF)
    concrete_share(t, subject, forces)
    counted = t[q.alpha_s_wall]
    if 0.75 * counted * t[q.l_w] > t[q.h_w]:
        counted = t.calc(ratio_within_the_wall)
    slenderest = subject.memo(_storey_extremes)[level_of(forces)][1]
    if _ratio_before_amplification(subject, slenderest) < SLENDER_FROM:
        t.calc(squat_resistance, alpha_s=counted)
        _warn_if_tall(t, subject, forces)
    else:
        _explain_lower_resistance(t, subject, slenderest)
        squat = t.calc(squat_resistance, into=q.V_Rd_t, description=_AS_SQUAT, alpha_s=counted)
        inclination(t, subject, forces)
        what = "Resistenza come anima snella"
        slender = tie_resistance(t, subject.member, description=what)
        t.derive(q.V_Rd, minimum(squat, slender), squat_resistance.description, REF)
    t.compare(t[q.V_Ed], t[q.V_Rd], "Resistenza a taglio-trazione", REF)


def _explain_lower_resistance(t: Sheet, subject: Subject[Wall], slenderest: Combination) -> None:
    """Amplifying V alone lowers α_s, and just below 2 the squat formula gives twice the truss."""
    if not t.recording:
        return
    t.note("A questa quota $alpha_s$ è massimo nella combinazione {name}.", name=slenderest.name)
    moment = t.given(q.M_m, subject.memo(design_forces, slenderest)[0])
    shear = t.given(q.V_m, abs(slenderest.V))
    t.calc(
        shear_ratio, into=q.alpha_s_max, description=q.alpha_s_max.meaning, M_Ed=moment, V_Ed=shear
    )
    t.choice(
        "Poiché $alpha_s_max$ ≥ 2, a favore di sicurezza vale la minore tra le resistenze di anima "
        "tozza e snella."
    )


def _warn_if_tall(t: Sheet, subject: Subject[Wall], forces: Combination) -> None:
    if not subject.member.is_slender or t[q.V_Ed] > t[q.V_Rd]:
        return
    trial = t.branch()
    inclination(trial, subject, forces)
    if t[q.V_Ed] > trial.calc(formulas.tie_resistance, NO_CLAUSE):
        t.caution(
            "La parete è snella per forma, e l'anima è verificata solo grazie all'espressione per "
            "$alpha_s$ < 2: con il traliccio non lo sarebbe.",
            REF,
        )


def verify_vertical_bars(t: Sheet, subject: Subject[Wall], forces: Combination) -> None:
    least_axial = subject.memo(_storey_extremes)[level_of(forces)][0]
    t.note("La condizione è richiesta dove l'anima è tozza, cioè con $alpha_s$ < 2.", REF)
    t.given(q.N_min, least_axial)
    t.calc(lever_arm)
    what = "Le barre orizzontali si snervano prima di quelle verticali"
    t.compare(t.calc(horizontal_force), t.calc(vertical_force), what, REF)


def concrete_share(t: Sheet, subject: Subject[Wall], forces: Combination) -> Value:
    """`V_Rd_c`, at the sheet's `N_Ed`."""
    if forces.N < 0 and is_critical(subject, forces):
        what = "Contributo del calcestruzzo, nullo in zona dissipativa con trazione"
        return t.given(q.V_Rd_c, 0, what, REF, Origin.CODE)
    bars = end_bars(subject.member)
    centroid = sum(bar.area * bar.z for bar in bars) / t.alias(q.A_sl, t[q.A_s_e])
    what = "Altezza utile, al baricentro delle barre di estremità"
    t.given(q.d, subject.member.section.top - centroid, what, origin=Origin.GEOMETRY)
    return unreinforced.concrete_resistance(t, forces.N)


def _shear_ratio(subject: Subject[Wall], forces: Combination) -> float:
    moment, shear = subject.memo(design_forces, forces)
    return moment / (shear * subject.data[q.l_w]) if shear else 0.0


def _ratio_before_amplification(subject: Subject[Wall], forces: Combination) -> float:
    moment, _ = subject.memo(design_forces, forces)
    return moment / (abs(forces.V) * subject.data[q.l_w]) if forces.V else 0.0


def _storey_extremes(subject: Subject[Wall]) -> dict[float, tuple[float, Combination]]:
    """By level: the least seismic N, and the combination with the highest α_s."""
    levels: dict[float, list[Combination]] = {}
    for forces in dissipative_combinations(subject):
        levels.setdefault(level_of(forces), []).append(forces)
    slenderness = partial(_ratio_before_amplification, subject)
    return {
        level: (min(each.N for each in rows), max(rows, key=slenderness))
        for level, rows in levels.items()
    }


def _with_squat_web(subject: Subject[Wall]) -> list[Combination]:
    cyclic = (each for each in sheared(subject) if has_cyclic_shear(subject, each))
    return [each for each in cyclic if _shear_ratio(subject, each) < SLENDER_FROM]


VERTICAL_BARS = Check(
    id="taglio_armatura_verticale",
    title="Armatura verticale dell'anima tozza",
    kinds=("parete",),
    rules=ShearRules,
    order=222,
    run=verify_vertical_bars,
    combinations=_with_squat_web,
    values=(q.N_min, q.F_h, q.F_v),
    columns=(q.N_min, q.F_h, q.F_v),
)
CHECKS = (VERTICAL_BARS,)

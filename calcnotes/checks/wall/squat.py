"""The web of a squat wall: by its shear ratio if it dissipates, and otherwise by its shape."""

from functools import partial

from calcnotes.checks.base import Check, Subject
from calcnotes.checks.seismic.behaviour import dissipative_combinations
from calcnotes.checks.shear import formulas as truss_formulas
from calcnotes.checks.shear import truss, unreinforced
from calcnotes.checks.sheet import Sheet
from calcnotes.checks.wall.demand import design_forces
from calcnotes.checks.wall.end_zone import end_bars
from calcnotes.checks.wall.envelope import has_cyclic_shear, lever_arm
from calcnotes.checks.wall.truss import (
    REF,
    SQUAT,
    inclination,
    is_critical,
    sheared,
    tie_resistance,
)
from calcnotes.codes.rules.shear import ShearRules
from calcnotes.model.forces import Combination
from calcnotes.model.walls import Wall, level_of
from calcnotes.trace.expression import Expr, maximum, minimum
from calcnotes.trace.formula import Force, Length, Moment, Ratio, Stress, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.units import kN, kNm, mm, percent, ratio
from calcnotes.trace.values import Value

SLENDER_FROM = 2.0
_AS_SQUAT = "Resistenza come anima tozza"


@formula("alpha_s", ratio, "Rapporto di taglio")
def shear_ratio(M_Ed: Moment, V_Ed: Force, l_w: Length) -> Expr:
    return M_Ed / (V_Ed * l_w)


@formula("V_Rd", kN, "Resistenza a taglio-trazione")
def squat_resistance(
    V_Rd_c: Force, rho_h: Ratio, f_yd: Stress, b_w: Length, alpha_s: Ratio, l_w: Length
) -> Expr:
    return V_Rd_c + 0.75 * rho_h * f_yd * b_w * alpha_s * l_w


@formula("F_h", kN, "Forza di snervamento delle barre orizzontali")
def horizontal_force(rho_h: Ratio, f_yd: Stress, b_w: Length, z: Length) -> Expr:
    return rho_h * f_yd * b_w * z


@formula("F_v", kN, "Forza delle barre verticali d'anima, con lo sforzo normale")
def vertical_force(rho_v: Ratio, f_yd: Stress, b_w: Length, z: Length, N_min: Force) -> Expr:
    return rho_v * f_yd * b_w * z + N_min


@formula("alpha_s_ef", ratio, "Rapporto di taglio che conta le sole barre presenti nell'altezza")
def ratio_within_the_wall(h_w: Length, l_w: Length) -> Expr:
    return h_w / (0.75 * l_w)


@formula("alpha_s", ratio, "Rapporto di taglio, non oltre il rapporto di forma")
def ratio_within_the_shape(M_Ed: Moment, V_Ed: Force, l_w: Length, h_w: Length) -> Expr:
    return minimum(M_Ed / (V_Ed * l_w), h_w / l_w)


@formula("rho_h_ef", percent, "Barre orizzontali che quelle verticali d'anima equilibrano")
def balanced_ratio(
    rho_h: Ratio, rho_v: Ratio, N_Ed: Force, f_yd: Stress, b_w: Length, z: Length
) -> Expr:
    return minimum(rho_h, maximum(rho_v + N_Ed / (f_yd * b_w * z), 0))


@formula("V_Rsd", kN, "Resistenza del solo traliccio a 45°, entro l'altezza della parete")
def short_truss(rho_h_ef: Ratio, f_yd: Stress, b_w: Length, z: Length, h_w: Length) -> Expr:
    return rho_h_ef * f_yd * b_w * minimum(z, h_w)


def ordinary_squat_resistance(t: Sheet, subject: Subject[Wall], forces: Combination) -> Value:
    t.choice(
        "La parete è tozza, con $h_w$ ≤ 2 $l_w$: un traliccio con puntoni poco inclinati ne "
        "uscirebbe. Si adotta l'espressione che le NTC18 danno per le pareti tozze dissipative.",
        OWN_RULE,
    )
    moment = subject.memo(design_forces, forces)[0]
    t.given("M_Ed", moment, kNm, "Momento di progetto, in valore assoluto")
    t.calc(ratio_within_the_shape, SQUAT)
    concrete_share(t, subject, forces)
    bars = t.calc(balanced_ratio, SQUAT)
    squat = t.calc(squat_resistance, SQUAT, key="V_Rd_t", description=_AS_SQUAT, rho_h=bars)
    if squat > _ordinary_bound(t.branch()):
        t.choice(
            "$V_Rd_t$ somma calcestruzzo e armatura: non se ne ricava più di quanto "
            "consentono le regole ordinarie per il taglio, che qui si applicano.",
            "shear.general",
        )
        size = minimum(squat, _ordinary_bound(t))
    else:
        size = maximum(squat, t.calc(short_truss, truss.REF))
    return t.derive("V_Rd", size, kN, squat_resistance.description, OWN_RULE)


def _ordinary_bound(t: Sheet) -> Value:
    """What the wall's own code gives to a web of any height."""
    truss.strut_strength(t)
    truss.strut_inclination(t)
    what = "Resistenza del traliccio a inclinazione variabile"
    ties = t.calc(truss_formulas.tie_resistance, truss.REF, key="V_Rd_w", description=what)
    what = "Resistenza secondo le regole ordinarie"
    return t.derive("V_Rd_o", maximum(t["V_Rd_c"], ties), kN, what, "shear.general")


def verify_squat_web(t: Sheet, subject: Subject[Wall], forces: Combination) -> None:
    t.choice("Poiché $alpha_s$ < 2 l'anima si verifica come tozza.", REF)
    concrete_share(t, subject, forces)
    counted = t["alpha_s"]
    if 0.75 * counted * t["l_w"] > t["h_w"]:
        counted = t.calc(ratio_within_the_wall, OWN_RULE)
    slenderest = subject.memo(_storey_extremes)[level_of(forces)][1]
    if _ratio_before_amplification(subject, slenderest) < SLENDER_FROM:
        t.calc(squat_resistance, REF, alpha_s=counted)
        _warn_if_tall(t, subject, forces)
    else:
        _explain_lower_resistance(t, subject, slenderest)
        squat = t.calc(squat_resistance, REF, key="V_Rd_t", description=_AS_SQUAT, alpha_s=counted)
        inclination(t, subject, forces)
        what = "Resistenza come anima snella"
        slender = tie_resistance(t, subject.member, description=what)
        t.derive("V_Rd", minimum(squat, slender), kN, squat_resistance.description, REF)
    t.compare(t["V_Ed"], t["V_Rd"], "Resistenza a taglio-trazione", REF)


def _explain_lower_resistance(t: Sheet, subject: Subject[Wall], slenderest: Combination) -> None:
    """Amplifying V alone lowers α_s, and just below 2 the squat formula gives twice the truss."""
    if not t.recording:
        return
    t.note("A questa quota $alpha_s$ è massimo nella combinazione {name}.", name=slenderest.name)
    which = "della combinazione con $alpha_s$ massimo"
    moment = t.given("M_m", subject.memo(design_forces, slenderest)[0], kNm, f"Momento {which}")
    shear = t.given("V_m", abs(slenderest.V), kN, f"Taglio dell'analisi {which}")
    what = "Massimo rapporto di taglio, prima dell'amplificazione"
    t.calc(shear_ratio, REF, key="alpha_s_max", description=what, M_Ed=moment, V_Ed=shear)
    t.choice(
        "Poiché $alpha_s_max$ ≥ 2, a favore di sicurezza vale la minore tra le resistenze di anima "
        "tozza e snella."
    )


def _warn_if_tall(t: Sheet, subject: Subject[Wall], forces: Combination) -> None:
    if not subject.member.is_slender or t["V_Ed"] > t["V_Rd"]:
        return
    trial = t.branch()
    inclination(trial, subject, forces)
    if t["V_Ed"] > trial.calc(truss_formulas.tie_resistance):
        t.caution(
            "La parete è snella per forma, e l'anima è verificata solo grazie all'espressione per "
            "$alpha_s$ < 2: con il traliccio non lo sarebbe.",
            REF,
        )


def verify_vertical_bars(t: Sheet, subject: Subject[Wall], forces: Combination) -> None:
    least_axial = subject.memo(_storey_extremes)[level_of(forces)][0]
    t.note("La condizione è richiesta dove l'anima è tozza, cioè con $alpha_s$ < 2.", REF)
    t.given("N_min", least_axial, kN, "Minimo sforzo normale sismico a questa quota")
    t.calc(lever_arm, REF)
    what = "Le barre orizzontali si snervano prima di quelle verticali"
    t.compare(t.calc(horizontal_force, REF), t.calc(vertical_force, REF), what, REF)


def concrete_share(t: Sheet, subject: Subject[Wall], forces: Combination) -> None:
    if forces.N < 0 and is_critical(subject, forces):
        what = "Contributo del calcestruzzo, nullo in zona dissipativa con trazione"
        t.given("V_Rd_c", 0, kN, what, REF, Origin.CODE)
        return
    bars = end_bars(subject.member)
    centroid = sum(bar.area * bar.z for bar in bars) / t.alias("A_sl", t["A_s_e"])
    what = "Altezza utile, al baricentro delle barre di estremità"
    t.given("d", subject.member.section.top - centroid, mm, what, origin=Origin.GEOMETRY)
    unreinforced.concrete_resistance(t)


def _shear_ratio(subject: Subject[Wall], forces: Combination) -> float:
    moment, shear = subject.memo(design_forces, forces)
    return moment / (shear * subject.data["l_w"]) if shear else 0.0


def _ratio_before_amplification(subject: Subject[Wall], forces: Combination) -> float:
    moment = subject.memo(design_forces, forces)[0]
    return moment / (abs(forces.V) * subject.data["l_w"]) if forces.V else 0.0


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


CHECKS = (
    Check(
        id="taglio_armatura_verticale",
        title="Armatura verticale dell'anima tozza",
        kinds=("parete",),
        rules=ShearRules,
        order=222,
        run=verify_vertical_bars,
        combinations=_with_squat_web,
        values=("N_min", "F_h", "F_v"),
        columns=("N_min", "F_h", "F_v"),
    ),
)

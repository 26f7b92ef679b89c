"""The stirrups that one combination needs, at the flattest struts that hold."""

import math

from calcnotes.checks.base import NotRun
from calcnotes.checks.outcome import holds
from calcnotes.checks.section.tension import TensionSteel, stretched_steel
from calcnotes.checks.seismic.behaviour import dissipates_under
from calcnotes.checks.shear import bent, formulas, support, truss, unreinforced
from calcnotes.checks.shear.check import Beam, describe_web, plain_resistance
from calcnotes.checks.shear.direction import working_bent_bars
from calcnotes.checks.sheet import Sheet
from calcnotes.checks.torsion import combined
from calcnotes.checks.torsion import formulas as torsion_formulas
from calcnotes.checks.torsion.wall import REF as WALL
from calcnotes.checks.torsion.wall import is_wall_printed
from calcnotes.model.forces import Combination
from calcnotes.model.shear import StirrupDesign
from calcnotes.trace.expression import Expr, cot, maximum, sqrt, term
from calcnotes.trace.formula import Angle, Area, Force, Length, Moment, Ratio, Stress, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.units import kN, mm2_per_m, ratio
from calcnotes.trace.values import Value

_FLATTEST = "Inclinazione limite per lo schiacciamento dei puntoni"


@formula("k_V", ratio, "Impegno dei puntoni a taglio, riferito a $cot_theta$ = 1")
def shear_level(
    V_Ed: Force, z: Length, b_w: Length, alpha_c: Ratio, nu: Ratio, f_cd: Stress
) -> Expr:
    return 2 * V_Ed / (z * b_w * alpha_c * nu * f_cd)


@formula("k_T", ratio, "Impegno dei puntoni a torsione, riferito a $cot_theta$ = 1")
def torsion_level(T_Ed: Moment, A_k: Area, t_c: Length, nu: Ratio, f_cd: Stress) -> Expr:
    return T_Ed / (A_k * t_c * nu * f_cd)


@formula("cot_theta_c", ratio, _FLATTEST)
def crushing_inclination(k: Ratio) -> Expr:
    return (1 + sqrt(1 - k**2)) / k


@formula("cot_theta_c", ratio, _FLATTEST)
def inclined_crushing_inclination(k: Ratio, alpha: Angle) -> Expr:
    return (1 + sqrt(1 - k**2 + 2 * k * cot(alpha))) / k


@formula("V_Ed_w", kN, "Taglio affidato alle staffe, non meno della metà")
def stirrups_share(V_Ed: Force, V_Rsd_p: Force) -> Expr:
    return maximum(V_Ed - V_Rsd_p, V_Ed / 2)


def shallowest_steel(subject: Beam, forces: Combination) -> TensionSteel:
    faces = stretched_steel(subject, forces.M)
    return min(faces, key=lambda steel: steel.depth) if len(faces) > 1 else faces[0]


def area_needed(t: Sheet, subject: Beam, forces: Combination, design: StirrupDesign) -> bool:
    """`cot_theta`, and `a_sw_V` or `a_s_T` or both. False if the struts cannot hold."""
    steel = shallowest_steel(subject, forces)
    if forces.T:
        if "alpha" in t:
            raise NotRun("Il traliccio per la torsione richiede staffe a 90° sull'asse.")
        in_full = not is_wall_printed(subject)
        low, high = combined.describe_truss(t, subject, forces, steel, wall_in_full=in_full)
    else:
        describe_web(t, subject, forces, steel)
        support.acting_shear(t, subject, forces)
        if concrete_is_enough(subject, forces):
            plain_resistance(t, subject, steel)
            description = "Area necessaria: poiché {V_Ed=} ≤ {V_Rd_c=}, basta quella minima"
            t.given("a_sw_V", 0, mm2_per_m, description, unreinforced.REF, Origin.CODE)
            return True
        if bent_bars := working_bent_bars(t, subject, forces):
            bent.describe_bent_bars(t, bent_bars)
        truss.lever_arm(t)
        truss.strut_strength(t)
        low, high = truss.inclination_range(t)
    if not t.values.get("alpha_c", 1.0):
        raise NotRun("Lo sforzo normale annulla la resistenza dei puntoni.")
    if not _inclination(t, design, low, high):
        return False
    if forces.T:
        combined.stirrups_needed(t)
        return True
    shear = t["V_Ed"]
    if "a_sp" in t:
        t.calc(bent.resistance, truss.REF)
        shear = t.calc(stirrups_share, "shear.share")
    needed = formulas.inclined_stirrups_needed if "alpha" in t else formulas.stirrups_needed
    t.calc(needed, truss.REF, V_Ed=shear)
    return True


def concrete_is_enough(subject: Beam, forces: Combination) -> bool:
    """With either face stretched, and without the reduction for a load near the support."""

    def carries(steel: TensionSteel) -> bool:
        t = subject.data.branch()
        describe_web(t, subject, forces, steel)
        support.acting_shear(t, subject, forces)
        t.compare(t["V_Ed"], plain_resistance(t, subject, steel), "", unreinforced.REF)
        support.verify_unreduced(t, has_truss=False)
        return holds(t)

    faces = stretched_steel(subject, forces.M)
    return not dissipates_under(subject, forces) and all(map(carries, faces))


def total_needed(t: Sheet) -> Value:
    """On all the legs that the sheet's stirrups have."""
    return combined.stirrups_summed(t) if "T_Ed" in t else t.alias("a_sw_req", t["a_sw_V"])


def _inclination(t: Sheet, design: StirrupDesign, low: float, high: float) -> bool:
    ref = WALL if "T_Ed" in t else truss.REF
    level, cot_alpha = _strut_level(t), 0.0
    if truss.has_inclined_web(t):
        cot_alpha = 1 / math.tan(t["alpha"])
    chosen = truss.chosen_inclination(t.branch(), low, high)
    steepest = max(low, 1.0) if chosen is None else float(chosen)
    if level * (1 + steepest**2) > 2 * (steepest + cot_alpha):
        _too_small(t, steepest)
        return False
    crushing = t.calc(inclined_crushing_inclination if cot_alpha else crushing_inclination, k=level)
    if chosen is not None:
        truss.chosen_inclination(t, low, high, ref)
        return True
    wished = max(design.greatest_cot_theta or high, steepest)
    if wished < min(crushing, high):
        t.choice("Il progettista limita $cot_theta$, per contenere l'armatura longitudinale.")
        truss.adopt_inclination(t, wished, low, high, Origin.DESIGNER, ref)
    else:
        t.choice("Si adotta il maggior valore ammissibile, che richiede meno staffe.")
        truss.adopt_inclination(t, min(crushing, high), low, high, Origin.CODE, ref)
    return True


def _strut_level(t: Sheet) -> Value:
    levels = [t.calc(torsion_level)] if "T_Ed" in t else []
    if "V_Ed" in t:
        levels.append(t.calc(shear_level, V_Ed=truss.strut_shear(t)))
    if len(levels) == 1:
        return t.alias("k", levels[0])
    return t.derive("k", term(levels[0]) + levels[1], ratio, "Impegno totale", "torsion.combined")


def _too_small(t: Sheet, cot_theta: float) -> None:
    if "T_Ed" not in t:
        truss.width_needed(t, cot_theta)
        return
    t.given("cot_theta", cot_theta, ratio, "Inclinazione dei puntoni", origin=Origin.CODE)
    combined.strut_interaction(t)
    t.caution("I puntoni non bastano, qualunque sia l'armatura: la sezione va ingrandita.")
    t.calc(torsion_formulas.enclosed_area_needed, WALL)

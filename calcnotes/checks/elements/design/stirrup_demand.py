"""The stirrups that one combination needs, at the flattest struts that hold."""

import math
from enum import Enum, auto

from calcnotes.checks.actions.behaviour import dissipates_under
from calcnotes.checks.core.check import NotRun
from calcnotes.checks.core.outcome import holds
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.geometry.tension import TensionSteel, stretched_steel
from calcnotes.checks.sections.shear import bent, formulas, support, truss, unreinforced
from calcnotes.checks.sections.shear.check import describe_web, plain_resistance
from calcnotes.checks.sections.shear.direction import has_inclined_stirrups, working_bent_bars
from calcnotes.checks.sections.shear.web import Beam, Inclinations, Web
from calcnotes.checks.sections.torsion import combined, wall
from calcnotes.checks.sections.torsion import formulas as torsion_formulas
from calcnotes.checks.sections.torsion.check import NEEDS_UPRIGHT_STIRRUPS
from calcnotes.model.forces import Combination
from calcnotes.model.shear import StirrupDesign
from calcnotes.quantities.torsion import Torsion as q
from calcnotes.trace.expression import cot, maximum, sqrt
from calcnotes.trace.formula import NO_CLAUSE, Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.quantity import Quantity
from calcnotes.trace.values import Value

shear_level = Formula(q.k_V, 2 * q.V_Ed / (q.z * q.b_w * q.alpha_c * q.nu * q.f_cd), NO_CLAUSE)
torsion_level = Formula(q.k_T, q.T_Ed / (q.A_k * q.t_c * q.nu * q.f_cd), NO_CLAUSE)
crushing_inclination = Formula(q.cot_theta_c, (1 + sqrt(1 - q.k_VT**2)) / q.k_VT, NO_CLAUSE)
inclined_crushing_inclination = Formula(
    q.cot_theta_c, (1 + sqrt(1 - q.k_VT**2 + 2 * q.k_VT * cot(q.alpha))) / q.k_VT, NO_CLAUSE
)
stirrups_share = Formula(q.V_Ed_w, maximum(q.V_Ed - q.V_Rsd_p, q.V_Ed / 2), "shear.share")


class Carrier(Enum):
    """What carries a combination, once the web has the stirrups that it needs."""

    NOTHING = auto()  # the struts crush
    CONCRETE = auto()
    TRUSS = auto()


def rest_on_concrete(t: Sheet, area: Quantity) -> Carrier:
    """Sets this area of stirrups to zero, and says why."""
    words = "Area necessaria: poiché {V_Ed=} ≤ {V_Rd_c=}, basta quella minima"
    description = t.text(words, V_Ed=t[q.V_Ed], V_Rd_c=t[q.V_Rd_c])
    t.given(area, 0, description, unreinforced.REF, Origin.CODE)
    return Carrier.CONCRETE


def shallowest_steel(subject: Beam, forces: Combination) -> TensionSteel:
    """Of the faces that may be stretched, the one with the least effective depth."""
    faces = stretched_steel(subject, forces.M)
    return min(faces, key=lambda steel: steel.depth) if len(faces) > 1 else faces[0]


def area_needed(
    t: Sheet, subject: Beam, forces: Combination, design: StirrupDesign
) -> tuple[Carrier, Web]:
    """`a_sw_V` or `a_s_T` or both and, for a truss, `cot_theta`."""
    steel = shallowest_steel(subject, forces)
    if forces.T:
        if has_inclined_stirrups(subject, design):
            raise NotRun(NEEDS_UPRIGHT_STIRRUPS)
        limits = combined.describe_truss(t, subject, forces, steel)
        web = Web(forces.N)
    else:
        web = describe_web(t, subject, forces, steel, design)
        web = support.acting_shear(t, subject, forces, web)
        if concrete_is_enough(subject, forces):
            plain_resistance(t, subject, steel, web)
            return rest_on_concrete(t, q.a_sw_V), web
        web = bent.add_bent_bars(t, web, working_bent_bars(t, subject, forces, design))
        truss.lever_arm(t)
        truss.strut_strength(t, forces.N)
        limits = truss.inclination_range(t, web)
    if forces.V and not t[q.alpha_c]:
        raise NotRun("Lo sforzo normale annulla la resistenza dei puntoni.")
    if not _inclination(t, forces, web, design, limits):
        return Carrier.NOTHING, web
    if forces.T:
        combined.stirrups_needed(t, forces)
        return Carrier.TRUSS, web
    shear = t[q.V_Ed]
    if web.has_bent_bars:
        t.calc(bent.resistance)
        shear = t.calc(stirrups_share)
    is_inclined = web.has_inclined_stirrups
    needed = formulas.inclined_stirrups_needed if is_inclined else formulas.stirrups_needed
    t.calc(needed, V_Ed=shear)
    return Carrier.TRUSS, web


def concrete_is_enough(subject: Beam, forces: Combination) -> bool:
    """With either face stretched, and without the reduction for a load near the support."""

    def carries(steel: TensionSteel) -> bool:
        t = subject.data.branch()
        web = support.acting_shear(t, subject, forces, describe_web(t, subject, forces, steel))
        t.compare(t[q.V_Ed], plain_resistance(t, subject, steel, web), "", unreinforced.REF)
        support.verify_unreduced(t, web)
        return holds(t)

    faces = stretched_steel(subject, forces.M)
    return not dissipates_under(subject, forces) and all(map(carries, faces))


def total_needed(t: Sheet, forces: Combination) -> Value:
    """On all the legs that the sheet's stirrups have."""
    return combined.stirrups_summed(t, forces) if forces.T else t.alias(q.a_sw_req, t[q.a_sw_V])


def _inclination(
    t: Sheet, forces: Combination, web: Web, design: StirrupDesign, limits: Inclinations
) -> bool:
    ref = wall.REF if forces.T else truss.REF
    level = _strut_level(t, forces, web)
    cot_alpha = 1 / math.tan(t[q.alpha]) if web.counts_inclination else 0.0
    chosen = truss.chosen_inclination(t.branch(), limits)
    high = limits.high
    steepest = max(limits.low, 1.0) if chosen is None else float(chosen)
    if level * (1 + steepest**2) > 2 * (steepest + cot_alpha):
        _too_small(t, forces, web, steepest)
        return False
    crushing = t.calc(inclined_crushing_inclination if cot_alpha else crushing_inclination)
    if chosen is not None:
        truss.chosen_inclination(t, limits, ref)
        return True
    wished = max(design.greatest_cot_theta or high, steepest)
    if wished < min(crushing, high):
        t.choice("Si limita $cot_theta$ per contenere l'armatura longitudinale.")
        truss.adopt_inclination(t, wished, limits, Origin.DESIGNER, ref)
    else:
        t.choice("Si adotta il maggior valore ammissibile, che richiede meno staffe.")
        truss.adopt_inclination(t, min(crushing, high), limits, Origin.CODE, ref)
    return True


def _strut_level(t: Sheet, forces: Combination, web: Web) -> Value:
    levels = [t.calc(torsion_level)] if forces.T else []
    if forces.V:
        levels.append(t.calc(shear_level, V_Ed=t[web.strut_shear]))
    if len(levels) == 1:
        return t.alias(q.k_VT, levels[0])
    return t.derive(q.k_VT, q.k_T + q.k_V, ref=torsion_formulas.COMBINED)


def _too_small(t: Sheet, forces: Combination, web: Web, cot_theta: float) -> None:
    if not forces.T:
        truss.width_needed(t, web, cot_theta)
        return
    t.given(q.cot_theta, cot_theta, "Inclinazione dei puntoni", origin=Origin.CODE)
    combined.strut_interaction(t, forces)
    t.caution(
        "La resistenza dei puntoni è insufficiente con qualunque armatura: la sezione va "
        "ingrandita."
    )
    t.calc(torsion_formulas.enclosed_area_needed)

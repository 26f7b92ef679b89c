"""The stirrups that one combination needs, at the flattest struts that hold."""

import math

from calcnotes.checks.actions.behaviour import dissipates_under
from calcnotes.checks.core.check import NotRun
from calcnotes.checks.core.outcome import holds
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.geometry.tension import TensionSteel, stretched_steel
from calcnotes.checks.sections.shear import bent, formulas, support, truss, unreinforced
from calcnotes.checks.sections.shear.check import Beam, describe_web, plain_resistance
from calcnotes.checks.sections.shear.direction import working_bent_bars
from calcnotes.checks.sections.shear.web import Inclinations, Web
from calcnotes.checks.sections.torsion import combined
from calcnotes.checks.sections.torsion import formulas as torsion_formulas
from calcnotes.checks.sections.torsion.wall import REF as WALL
from calcnotes.checks.sections.torsion.wall import is_wall_printed
from calcnotes.model.forces import Combination
from calcnotes.model.shear import StirrupDesign
from calcnotes.quantities.shear import Shear as q
from calcnotes.trace.expression import Expr, cot, maximum, sqrt, term
from calcnotes.trace.formula import NO_CLAUSE, Force, Formula, Ratio, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.values import Value

_FLATTEST = "Inclinazione limite per lo schiacciamento dei puntoni"


@formula(q.k_V, NO_CLAUSE)
def shear_level(V_Ed: Force) -> Expr:
    return 2 * V_Ed / (q.z * q.b_w * q.alpha_c * q.nu * q.f_cd)


torsion_level = Formula(q.k_T, q.T_Ed / (q.A_k * q.t_c * q.nu * q.f_cd), NO_CLAUSE)


@formula(q.cot_theta_c, NO_CLAUSE)
def crushing_inclination(k: Ratio) -> Expr:
    return (1 + sqrt(1 - k**2)) / k


@formula(q.cot_theta_c, NO_CLAUSE)
def inclined_crushing_inclination(k: Ratio) -> Expr:
    return (1 + sqrt(1 - k**2 + 2 * k * cot(q.alpha))) / k


stirrups_share = Formula(q.V_Ed_w, maximum(q.V_Ed - q.V_Rsd_p, q.V_Ed / 2), "shear.share")


def shallowest_steel(subject: Beam, forces: Combination) -> TensionSteel:
    faces = stretched_steel(subject, forces.M)
    return min(faces, key=lambda steel: steel.depth) if len(faces) > 1 else faces[0]


def area_needed(t: Sheet, subject: Beam, forces: Combination, design: StirrupDesign) -> Web | None:
    """`cot_theta`, and `a_sw_V` or `a_s_T` or both. None if the struts cannot hold."""
    steel = shallowest_steel(subject, forces)
    if forces.T:
        if q.alpha in t:
            raise NotRun("Il traliccio per la torsione richiede staffe a 90° sull'asse.")
        in_full = not is_wall_printed(subject)
        limits = combined.describe_truss(t, subject, forces, steel, wall_in_full=in_full)
        web = Web(forces.N)
    else:
        web = describe_web(t, subject, forces, steel, design)
        web = support.acting_shear(t, subject, forces, web)
        if concrete_is_enough(subject, forces):
            plain_resistance(t, subject, steel, web)
            description = t.text(
                "Area necessaria: poiché {V_Ed=} ≤ {V_Rd_c=}, basta quella minima",
                V_Ed=t[q.V_Ed],
                V_Rd_c=t[q.V_Rd_c],
            )
            t.given(q.a_sw_V, 0, description, unreinforced.REF, Origin.CODE)
            return web
        web = bent.add_bent_bars(t, web, working_bent_bars(t, subject, forces, design))
        truss.lever_arm(t)
        truss.strut_strength(t, forces.N)
        limits = truss.inclination_range(t, web)
    if not t.known.get(q.alpha_c, 1.0):
        raise NotRun("Lo sforzo normale annulla la resistenza dei puntoni.")
    if not _inclination(t, web, design, limits):
        return None
    if forces.T:
        combined.stirrups_needed(t)
        return web
    shear = t[q.V_Ed]
    if web.has_bent_bars:
        t.calc(bent.resistance)
        shear = t.calc(stirrups_share)
    needed = (
        formulas.inclined_stirrups_needed if web.has_inclined_stirrups else formulas.stirrups_needed
    )
    t.calc(needed, V_Ed=shear)
    return web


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


def total_needed(t: Sheet) -> Value:
    """On all the legs that the sheet's stirrups have."""
    return combined.stirrups_summed(t) if q.T_Ed in t else t.alias(q.a_sw_req, t[q.a_sw_V])


def _inclination(t: Sheet, web: Web, design: StirrupDesign, limits: Inclinations) -> bool:
    ref = WALL if q.T_Ed in t else truss.REF
    level, cot_alpha = _strut_level(t, web), 0.0
    if web.counts_inclination:
        cot_alpha = 1 / math.tan(t[q.alpha])
    chosen = truss.chosen_inclination(t.branch(), limits)
    high = limits.high
    steepest = max(limits.low, 1.0) if chosen is None else float(chosen)
    if level * (1 + steepest**2) > 2 * (steepest + cot_alpha):
        _too_small(t, web, steepest)
        return False
    crushing = t.calc(inclined_crushing_inclination if cot_alpha else crushing_inclination, k=level)
    if chosen is not None:
        truss.chosen_inclination(t, limits, ref)
        return True
    wished = max(design.greatest_cot_theta or high, steepest)
    if wished < min(crushing, high):
        t.choice("Il progettista limita $cot_theta$, per contenere l'armatura longitudinale.")
        truss.adopt_inclination(t, wished, limits, Origin.DESIGNER, ref)
    else:
        t.choice("Si adotta il maggior valore ammissibile, che richiede meno staffe.")
        truss.adopt_inclination(t, min(crushing, high), limits, Origin.CODE, ref)
    return True


def _strut_level(t: Sheet, web: Web) -> Value:
    levels = [t.calc(torsion_level)] if q.T_Ed in t else []
    if q.V_Ed in t:
        levels.append(t.calc(shear_level, V_Ed=t[web.strut_shear]))
    if len(levels) == 1:
        return t.alias(q.k, levels[0])
    return t.derive(q.k, term(levels[0]) + levels[1], "Impegno totale", "torsion.combined")


def _too_small(t: Sheet, web: Web, cot_theta: float) -> None:
    if q.T_Ed not in t:
        truss.width_needed(t, web, cot_theta)
        return
    t.given(q.cot_theta, cot_theta, "Inclinazione dei puntoni", origin=Origin.CODE)
    combined.strut_interaction(t)
    t.caution("I puntoni non bastano, qualunque sia l'armatura: la sezione va ingrandita.")
    t.calc(torsion_formulas.enclosed_area_needed)

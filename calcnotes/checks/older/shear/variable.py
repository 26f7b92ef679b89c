"""ENV1992: the truss with variable strut inclination."""

import math

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.older.shear import method
from calcnotes.checks.sections.shear import bent, truss
from calcnotes.checks.sections.shear.length import within_member
from calcnotes.checks.sections.shear.plots import plot_resistances
from calcnotes.checks.sections.shear.search import last_true
from calcnotes.checks.sections.shear.web import Inclinations, Web
from calcnotes.codes.rules.older_shear import PrestandardShearRules
from calcnotes.quantities.older import Older as q
from calcnotes.trace.expression import cot, sin, sqrt
from calcnotes.trace.formula import Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.values import Value

REF = "shear.variable"
STIRRUP_SHARE = 0.5
_BISECTION_STEP = 1e-8


_STRUTS = "Resistenza dei puntoni"
struts = Formula(q.V_Rcd, q.b_w * q.z * q.f_cw * (q.cot_theta / (1 + q.cot_theta**2)), REF, _STRUTS)
inclined_struts = Formula(
    q.V_Rcd,
    q.b_w * q.z * q.f_cw * ((q.cot_theta + cot(q.alpha)) / (1 + q.cot_theta**2)),
    REF,
    _STRUTS,
)
balanced = Formula(q.cot_theta_star, sqrt(q.b_w * q.f_cw / (q.a_sw * q.f_yd) - 1), REF)
needed_area = Formula(q.a_sw_req, q.V_w_req / (q.z * q.f_yd * q.cot_theta), REF)
needed_inclined_area = Formula(
    q.a_sw_req, q.V_w_req / (q.z * q.f_yd * (q.cot_theta + cot(q.alpha)) * sin(q.alpha)), REF
)


def is_used(t: Sheet) -> bool:
    return t.code.has(PrestandardShearRules) and t.departure("metodo_taglio") != "normale"


def inclination_range(t: Sheet, length: float = math.inf) -> Inclinations:
    limits = Inclinations(*t.code.rules(PrestandardShearRules).cot_theta_range)
    return within_member(t, limits, length)


def _strut_formula(web: Web) -> Formula:
    return inclined_struts if web.counts_inclination else struts


def _best_inclination(t: Sheet, web: Web, limits: Inclinations) -> Value:
    best = truss.equal_use(t, web, _strut_formula(web), limits)
    if best == limits.high:
        t.choice(
            "Poiché la crisi è lato acciaio, si assume il massimo valore ammesso di $cot_theta$."
        )
    elif best == limits.low:
        t.choice(
            "Poiché la crisi è lato calcestruzzo, si assume il minimo valore ammesso di "
            "$cot_theta$."
        )
    elif web.has_inclined_stirrups or web.has_bent_bars or web.is_reduced:
        t.choice("Si adotta l'inclinazione per cui armatura e puntoni sono ugualmente sfruttati.")
        return truss.adopt_inclination(t, best, limits, Origin.SOLVER, REF)
    else:
        best = t.calc(balanced)
    return truss.adopt_inclination(t, best, limits, Origin.CODE, REF)


def resistances(t: Sheet, web: Web) -> None:
    """`cot_theta`, `V_Rcd` and `V_Rsd`, from `z` and `f_cw`."""
    limits = inclination_range(t, web.length)
    truss.chosen_inclination(t, limits, REF) or _best_inclination(t, web, limits)
    t.calc(_strut_formula(web))
    steel_resistance(t, web)


def steepest(t: Sheet, web: Web) -> float:
    """The least cot θ at which the steel still carries `V_Ed`."""
    low = inclination_range(t).low
    found = last_true(lambda cot: truss.ties_at(t, web, cot) < t[q.V_Ed], low, t[q.cot_theta])
    return found if truss.ties_at(t, web, found) >= t[q.V_Ed] else found + _BISECTION_STEP


def steel_resistance(t: Sheet, web: Web) -> None:
    if web.has_bent_bars:
        t.calc(truss.tie_formula(web), REF, into=q.V_w, description="Taglio portato dalle staffe")
        t.calc(bent.resistance, REF, into=q.V_p)
        t.calc(method.with_bent_bars, into=q.V_Rsd, share=STIRRUP_SHARE)
    else:
        t.calc(truss.tie_formula(web), REF, description="Resistenza dell'armatura trasversale")


def needed(t: Sheet, web: Web, flattest: float | None) -> Value:
    """`a_sw_req`, with the flattest struts that carry the shear."""
    limits, shear = inclination_range(t, web.length), t[web.strut_shear]
    low, high, concrete = limits.low, limits.high, _strut_formula(web)
    if truss.chosen_inclination(t, limits, REF) is None:
        limit = min(high, flattest or high)
        best = last_true(lambda cot: concrete.evaluate(t, cot_theta=cot) >= shear, low, limit)
        if best == limit:
            t.choice("I puntoni portano il taglio anche con il massimo valore di $cot_theta$.", REF)
        elif best > low:
            t.choice("Si adotta il valore di $cot_theta$ per cui $V_Rcd$ eguaglia il taglio.", REF)
        origin = Origin.CODE if best in (low, high) else Origin.SOLVER
        truss.adopt_inclination(t, best, limits, origin, REF)
    t.calc(concrete)
    t.alias(q.V_w_req, t[q.V_Ed])
    if web.has_bent_bars:
        t.calc(bent.resistance, REF, into=q.V_p)
        t.calc(method.left_to_stirrups, V=t[q.V_Ed], share=STIRRUP_SHARE)
    return t.calc(needed_inclined_area if web.has_inclined_stirrups else needed_area)


def plot(t: Sheet, web: Web) -> None:
    limits = t.code.rules(PrestandardShearRules).cot_theta_range
    plot_resistances(t, web, _strut_formula(web), limits, "armatura")

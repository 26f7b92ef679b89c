"""ENV1992: the truss with variable strut inclination."""

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.older.shear import method
from calcnotes.checks.sections.shear import bent, truss
from calcnotes.checks.sections.shear.length import within_member
from calcnotes.checks.sections.shear.plots import Curve, inclination_plot
from calcnotes.checks.sections.shear.search import last_true
from calcnotes.codes.rules.older_shear import PrestandardShearRules
from calcnotes.quantities.older import Older as q
from calcnotes.trace.expression import cot, sin, sqrt
from calcnotes.trace.formula import Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.values import Value

REF = "shear.variable"
STIRRUP_SHARE = 0.5
_BISECTION_STEP = 1e-8


struts = Formula(
    q.V_Rcd,
    q.b_w * q.z * q.f_cw * (q.cot_theta / (1 + q.cot_theta**2)),
    REF,
    "Resistenza dei puntoni",
)
inclined_struts = Formula(
    q.V_Rcd,
    q.b_w * q.z * q.f_cw * ((q.cot_theta + cot(q.alpha)) / (1 + q.cot_theta**2)),
    REF,
    struts.description,
)
balanced = Formula(q.cot_theta_star, sqrt(q.b_w * q.f_cw / (q.a_sw * q.f_yd) - 1), REF)
needed_area = Formula(q.a_sw_req, q.V_w_req / (q.z * q.f_yd * q.cot_theta), REF)
needed_inclined_area = Formula(
    q.a_sw_req, q.V_w_req / (q.z * q.f_yd * (q.cot_theta + cot(q.alpha)) * sin(q.alpha)), REF
)


def inclination_range(t: Sheet) -> tuple[float, float]:
    return within_member(t, *t.code.rules(PrestandardShearRules).cot_theta_range)


def _strut_formula(t: Sheet) -> Formula:
    return inclined_struts if truss.has_inclined_web(t) else struts


def _struts_at(t: Sheet, cot_theta: float) -> float:
    return float(_strut_formula(t).evaluate(t, cot_theta=cot_theta))


def _best_inclination(t: Sheet) -> Value:
    low, high = inclination_range(t)
    share = t[q.V_Ed] / t[q.V_Ed_0] if q.V_Ed_0 in t else 1.0
    best = last_true(lambda cot: truss.ties_at(t, cot) <= share * _struts_at(t, cot), low, high)
    if best == high:
        t.choice("Le staffe cedono prima dei puntoni: la resistenza è massima al limite superiore.")
    elif best == low:
        t.choice(
            "I puntoni cedono prima delle staffe: la resistenza è massima al limite inferiore."
        )
    elif t.known.keys() & {"alpha", "a_sp", "V_Ed_0"}:
        t.choice("Si adotta l'inclinazione per cui armatura e puntoni sono ugualmente sfruttati.")
        return truss.adopt_inclination(t, best, low, high, Origin.SOLVER, REF)
    else:
        best = t.calc(balanced)
    return truss.adopt_inclination(t, best, low, high, Origin.CODE, REF)


def resistances(t: Sheet) -> None:
    """`cot_theta`, `V_Rcd` and `V_Rsd`, from `z` and `f_cw`."""
    truss.chosen_inclination(t, *inclination_range(t), REF) or _best_inclination(t)
    t.calc(_strut_formula(t))
    steel_resistance(t)


def steepest(t: Sheet) -> float:
    """The least cot θ at which the steel still carries `V_Ed`."""
    low = inclination_range(t)[0]
    found = last_true(lambda cot: truss.ties_at(t, cot) < t[q.V_Ed], low, t[q.cot_theta])
    return found if truss.ties_at(t, found) >= t[q.V_Ed] else found + _BISECTION_STEP


def steel_resistance(t: Sheet) -> None:
    if q.a_sp in t:
        t.calc(truss.tie_formula(t), REF, into=q.V_w, description="Taglio portato dalle staffe")
        t.calc(bent.resistance, REF, into=q.V_p)
        t.calc(method.with_bent_bars, into=q.V_Rsd, share=STIRRUP_SHARE)
    else:
        t.calc(truss.tie_formula(t), REF, description="Resistenza dell'armatura trasversale")


def needed(t: Sheet, flattest: float | None) -> Value:
    """`a_sw_req`, with the flattest struts that carry the shear."""
    low, high = inclination_range(t)
    shear = truss.strut_shear(t)
    if truss.chosen_inclination(t, low, high, REF) is None:
        limit = min(high, flattest or high)
        best = last_true(lambda cot: _struts_at(t, cot) >= shear, low, limit)
        if best == limit:
            t.choice("I puntoni portano il taglio anche con il massimo valore di $cot_theta$.", REF)
        elif best > low:
            t.choice("Si adotta il valore di $cot_theta$ per cui $V_Rcd$ eguaglia il taglio.", REF)
        origin = Origin.CODE if best in (low, high) else Origin.SOLVER
        truss.adopt_inclination(t, best, low, high, origin, REF)
    t.calc(_strut_formula(t))
    t.alias(q.V_w_req, t[q.V_Ed])
    if q.a_sp in t:
        t.calc(bent.resistance, REF, into=q.V_p)
        t.calc(method.left_to_stirrups, V=t[q.V_Ed], share=STIRRUP_SHARE)
    return t.calc(needed_inclined_area if q.alpha in t else needed_area)


def plot(t: Sheet) -> None:
    curves: tuple[Curve, ...] = (
        (lambda cot: truss.ties_at(t, cot), "main", t.text("$V_Rsd$ (armatura)")),
        (lambda cot: _struts_at(t, cot), "second", t.text("$V_Rcd$ (puntoni)")),
    )
    limits = t.code.rules(PrestandardShearRules).cot_theta_range
    t.diagram(
        "Resistenze a taglio al variare dell'inclinazione dei puntoni.",
        inclination_plot(t, limits, curves, t[q.V_Ed], t[q.V_Rd]),
    )

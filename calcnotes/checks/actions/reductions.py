"""The reduction of imposed loads on large areas and on many storeys."""

from calcnotes.checks.actions.factors import Factors, reject, tag
from calcnotes.checks.core.sheet import Sheet
from calcnotes.codes.rules.actions import ActionRules
from calcnotes.errors import Place
from calcnotes.model.actions import Action
from calcnotes.quantities.actions import Actions as q
from calcnotes.trace.expression import Expr, maximum, minimum
from calcnotes.trace.formula import Area, Ratio, formula
from calcnotes.trace.units import m2
from calcnotes.trace.values import Value

_REF = "actions.reduction"
BY_STOREYS = ("A", "B", "C", "D")
BY_AREA = (*BY_STOREYS, "H", "I")
_CROWDED = ("C", "D")
_REFERENCE_AREA = Value(10 * m2.scale, "A_0", m2)


@formula(q.alpha_n, _REF)
def storey_reduction(n: Ratio, psi_0: Ratio) -> Expr:
    return (2 + (n - 2) * psi_0) / n


@formula(q.alpha_A, _REF, in_kN_and_m=True)
def area_reduction(psi_0: Ratio, A_0: Area, A: Area) -> Expr:
    return minimum(5 * psi_0 / 7 + A_0 / A, 1)


@formula(q.alpha_A, _REF, in_kN_and_m=True)
def crowded_area_reduction(psi_0: Ratio, A_0: Area, A: Area) -> Expr:
    return maximum(minimum(5 * psi_0 / 7 + A_0 / A, 1), 0.6)


def require_reduction(t: Sheet, place: Place) -> None:
    if not t.code.rules(ActionRules).reduces_imposed:
        reject(place, f"La normativa {t.code.name} non prevede la riduzione dei sovraccarichi.")
    t.choice(
        "A favore di sicurezza la riduzione si applica ai soli sovraccarichi dominanti, e non si "
        "cumula con i coefficienti $psi$. Non sono ridotti balconi, neve e vento."
    )


def by_storeys(t: Sheet, factors: Factors, action: Action, count: int) -> Value | None:
    if action.category not in BY_STOREYS or count <= 2:
        return None
    name, psi_0 = "_" + tag(action, factors.actions), factors.psi[action][0]
    n = t.given(q.n_storeys.indexed(name), count, f"Piani caricati in categoria {action.category}")
    return t.calc(storey_reduction, into=q.alpha_n.indexed(name), n=n, psi_0=psi_0)


def by_area(t: Sheet, factors: Factors, action: Action, area: float) -> Value | None:
    if action.category not in BY_AREA or not area:
        return None
    name, psi_0 = "_" + tag(action, factors.actions), factors.psi[action][0]
    A = t.given(q.A_loaded.indexed(name), area, f"Area di influenza in categoria {action.category}")
    rule = crowded_area_reduction if action.category in _CROWDED else area_reduction
    return t.calc(rule, into=q.alpha_A.indexed(name), psi_0=psi_0, A_0=_REFERENCE_AREA, A=A)

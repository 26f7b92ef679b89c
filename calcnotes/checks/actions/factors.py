"""The γ and ψ of a member's actions, and the factor that each takes in each combination."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NoReturn

from calcnotes.checks.core.sheet import Sheet
from calcnotes.codes.rules.actions import ActionRules
from calcnotes.errors import InputError, Place, Problem
from calcnotes.model.actions import IMPOSED, Action, Nature
from calcnotes.model.forces import CombinationKind
from calcnotes.quantities.actions import Actions as q
from calcnotes.trace.items import Table
from calcnotes.trace.numbers import number
from calcnotes.trace.quantity import legacy
from calcnotes.trace.units import ratio
from calcnotes.trace.values import Value

Kind = CombinationKind
Product = tuple[Value, ...]  # the empty product is one
_PERMANENT = {
    Nature.STRUCTURAL: "permanenti strutturali",
    Nature.FINISHES: "permanenti non strutturali",
}
# Which ψ a variable action takes when it leads and when it does not; None is its whole value.
_PSI = {
    Kind.ULTIMATE: (None, 0),
    Kind.CHARACTERISTIC: (None, 0),
    Kind.FREQUENT: (1, 2),
    Kind.QUASI_PERMANENT: (2, 2),
    Kind.SEISMIC: (2, 2),
}


def reject(place: Place, cause: str, mend: str = "") -> NoReturn:
    raise InputError([Problem(place, cause, mend)])


def action_rules(t: Sheet, place: Place) -> ActionRules:
    if not t.code.has(ActionRules):
        reject(
            place,
            f"Con la normativa {t.code.name} i carichi non sono combinati.",
            "Indicare direttamente le «sollecitazioni» di progetto.",
        )
    return t.code.rules(ActionRules)


@dataclass(frozen=True)
class Factors:
    actions: tuple[Action, ...]
    gamma: Mapping[str, Value]
    psi: Mapping[Action, tuple[Value, ...]]
    reductions: Mapping[Action, Value] = field(default_factory=dict)

    def leaders(self, kind: Kind) -> list[str]:
        """The families that lead in turn; one blank where none does."""
        leading, other = _PSI[kind]
        families = dict.fromkeys(action.family for action in self.psi)
        return list(families) if families and leading != other else [""]

    def unfavourable(self, kind: Kind, action: Action, leader: str) -> Product:
        gamma = (self.gamma[f"gamma_{action.nature}"],) if kind is Kind.ULTIMATE else ()
        if action.nature is not Nature.VARIABLE:
            return gamma
        index = _PSI[kind][action.family != leader]
        if index is not None:  # ψ and the reduction stand for the same thing: never both
            return (*gamma, self.psi[action][index])
        return (*gamma, self.reductions[action]) if action in self.reductions else gamma

    def favourable(self, kind: Kind, action: Action) -> Product:
        if action.nature is Nature.VARIABLE:
            return (Value(0.0, "gamma_Q_fav", ratio),)
        return (self.gamma[f"gamma_{action.nature}_fav"],) if kind is Kind.ULTIMATE else ()

    def limits(self, kind: Kind, action: Action, leader: str) -> tuple[float, float]:
        low, high = self.favourable(kind, action), self.unfavourable(kind, action, leader)
        return float(math.prod(low)), float(math.prod(high))


def factors_for(t: Sheet, actions: Iterable[Action], place: Place) -> Factors:
    """Put on the sheet the coefficients that these actions need."""
    rules = action_rules(t, place)
    static = (each for each in dict.fromkeys(actions) if each.nature is not Nature.SEISMIC)
    ordered = tuple(sorted(static, key=lambda action: action.order))
    natures = {action.nature for action in ordered}
    if Kind.ULTIMATE in rules.kinds:
        _partial_factors(t, rules, natures)
    variable = [action for action in ordered if action.nature is Nature.VARIABLE]
    psi = {action: _psi(t, rules, action, tag(action, ordered)) for action in variable}
    if psi and Kind.ULTIMATE in rules.kinds:
        rows = (
            (action.label, *map(number, values), _source(t, action))
            for action, values in psi.items()
        )
        header = ("Azione", "$psi_0$", "$psi_1$", "$psi_2$", "Fonte")
        t.table("Coefficienti di combinazione.", header, rows, "lrrrl")
    if sum(action.family == IMPOSED for action in variable) > 1:
        t.choice("A favore di sicurezza i sovraccarichi d'uso sono dominanti tutti insieme.")
    if rules.remark:
        t.choice(rules.remark)
    gamma = {
        each.key: value
        for each, value in t.known.items()
        if getattr(each, "key", "").startswith("gamma_")
    }
    return Factors(ordered, gamma, psi)


def tag(action: Action, among: Iterable[Action]) -> str:
    """A subscript that tells an action from the others: ``G1``, ``A``, ``neve``."""
    name = action.category or str(action.nature)
    alike = [each for each in among if (each.category or each.nature) == name]
    return name if len(alike) < 2 else f"{name}_{alike.index(action) + 1}"


def _partial_factors(t: Sheet, rules: ActionRules, natures: set[Nature]) -> None:
    for nature, name in _PERMANENT.items():
        if nature not in natures:
            continue
        low, high = rules.gamma_G1
        if nature is Nature.FINISHES and t.departure("G2_definiti"):
            t.choice(
                "Per scelta del progettista i permanenti non strutturali sono compiutamente "
                "definiti, e hanno i coefficienti di quelli strutturali.",
                "actions.gamma",
            )
        elif nature is Nature.FINISHES:
            low, high = rules.gamma_G2
        description = f"Coefficiente dei {name}"
        t.parameter(
            legacy(f"gamma_{nature}", ratio), high, f"{description} sfavorevoli", "actions.gamma"
        )
        t.parameter(
            legacy(f"gamma_{nature}_fav", ratio), low, f"{description} favorevoli", "actions.gamma"
        )
    if Nature.VARIABLE in natures:
        description = "Coefficiente delle azioni variabili sfavorevoli; nullo se favorevoli"
        t.parameter(q.gamma_Q, rules.gamma_Q, description, "actions.gamma")


def _psi(t: Sheet, rules: ActionRules, action: Action, subscript: str) -> tuple[Value, ...]:
    values = action.psi or rules.psi.get(action.category)
    if Kind.ULTIMATE not in rules.kinds:
        if action.psi:
            reject(action.place, f"Con la normativa {t.code.name} i coefficienti ψ non si usano.")
        values = (1.0, 1.0, 1.0)
    if values is None:
        reject(
            action.place,
            f"La normativa {t.code.name} non dà i coefficienti ψ per «{action.category}».",
            "Indicarli, per esempio con «psi: [0.7, 0.5, 0.3]».",
        )
    keys = (f"psi_{index}_{subscript}" for index in range(3))
    return tuple(
        t.alias(key, Value(value, key, ratio)) for key, value in zip(keys, values, strict=True)
    )


def _source(t: Sheet, action: Action) -> str:
    return "scelta del progettista" if action.psi else t.notation.cite("actions.psi")


def tabulate(t: Sheet, factors: Factors, kinds: Iterable[Kind]) -> None:
    def cell(kind: Kind, action: Action, leader: str) -> str:
        low, high = factors.limits(kind, action, leader)
        return " / ".join(map(number, dict.fromkeys((high, low))))

    rows = (
        (kind.label, leader or "—", *(cell(kind, action, leader) for action in factors.actions))
        for kind in kinds
        for leader in factors.leaders(kind)
    )
    t.note(
        "Ogni azione variabile è assunta a turno come dominante; ogni azione entra con il "
        "moltiplicatore sfavorevole o con quello favorevole.",
        "actions.combinations",
    )
    titles = tuple(action.label for action in factors.actions)
    caption = "Moltiplicatori dei valori caratteristici: sfavorevole / favorevole."
    header = ("Combinazione", "Dominante", *titles)
    t.add(Table(caption, header, tuple(rows), "ll" + "r" * len(titles)))

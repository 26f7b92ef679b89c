"""The characteristic values of a named load, action by action."""

import math
from collections.abc import Iterable, Iterator

from calcnotes.checks.actions.factors import action_rules, reject, tag
from calcnotes.checks.core.sheet import Sheet
from calcnotes.model.actions import Action, NamedLoad, Nature, Ply, VariableLoad
from calcnotes.trace.expression import total
from calcnotes.trace.items import Origin
from calcnotes.trace.numbers import amount, number
from calcnotes.trace.quantity import legacy
from calcnotes.trace.symbols import symbol
from calcnotes.trace.text import Text
from calcnotes.trace.units import Unit, kN_per_m, kN_per_m2, kN_per_m3, m
from calcnotes.trace.values import Value

CONCRETE_WEIGHT = 25 * kN_per_m3.scale
_TOTALS = {
    Nature.STRUCTURAL: ("g_1k", "Carico permanente strutturale"),
    Nature.FINISHES: ("g_2k", "Carico permanente non strutturale"),
}
Line = tuple[str, Action, Text, float]  # name, action, how it is found, value


def unit_loads(t: Sheet, load: NamedLoad) -> list[tuple[Action, Value]]:
    unit = kN_per_m if load.is_linear else kN_per_m2
    lines = [*(_weighed(ply, load) for ply in load.plies), *_partitions(t, load)]
    parts = [Value(line[3], f"p_{index}", unit) for index, line in enumerate(lines, 1)]
    is_itemised = any(how for _, _, how, _ in lines) or len({line[1] for line in lines}) < len(
        lines
    )
    if is_itemised:
        rows = (
            ((symbol(part.name),), name, action.label, how or "dato", number(part / unit.scale))
            for part, (name, action, how, _) in zip(parts, lines, strict=True)
        )
        header = ("Voce", "Strato", "Tipo", "Calcolo", f"Peso [{unit.label}]")
        t.table("Carichi permanenti, valori caratteristici.", header, rows, "llllr")
    found = []
    for nature, (key, description) in _TOTALS.items():
        own = [part for part, line in zip(parts, lines, strict=True) if line[1].nature is nature]
        if len(own) > 1:
            value = t.derive(legacy(key, unit), total(own), description, in_kN_and_m=True)
            found.append((Action(nature), value))
        elif own:
            found.append((Action(nature), t.given(legacy(key, unit), own[0], description)))
    return found + [(each.action, _variable(t, load, each, unit)) for each in load.variables]


def _weighed(ply: Ply, load: NamedLoad) -> Line:
    height = None if ply.is_linear else load.height
    sizes = [size for size in (ply.thickness, ply.width, height) if size]
    how = " × ".join((amount(ply.weight, ply.unit), *(amount(size, m) for size in sizes)))
    how += f" / {amount(ply.spacing, m)}" if ply.spacing else ""
    value = ply.weight * math.prod(sizes) / (ply.spacing or 1.0)
    return ply.name, ply.action, how if sizes or ply.spacing else "", value


def _partitions(t: Sheet, load: NamedLoad) -> Iterator[Line]:
    if load.partitions is None:
        return
    steps = action_rules(t, load.place).partitions
    spread = next((g for limit, g in steps if load.partitions <= limit * kN_per_m.scale), None)
    if spread is None:
        reject(
            load.place,
            f"La normativa {t.code.name} non dà un carico uniforme equivalente a tramezzi di "
            f"{amount(load.partitions, kN_per_m)}.",
            "Applicarli nella loro posizione effettiva, o indicarli come strato di tipo G2.",
        )
    how = f"per {amount(load.partitions, kN_per_m)}, {t.notation.cite('actions.partitions')}"
    yield "Tramezzi", Action(Nature.FINISHES), how, spread * kN_per_m2.scale


def _how_to_give(use: str, tabled: Iterable[str]) -> str:
    if use.startswith(("neve", "vento")):
        return "Dipende dal sito e dalla forma della costruzione: indicarlo con «q», in kN/m²."
    finer = [each for each in tabled if each.startswith(use)]
    return (
        "Indicarlo con «q»"
        + f", oppure precisare la categoria: {', '.join(finer)}" * bool(finer)
        + "."
    )


def _variable(t: Sheet, load: NamedLoad, variable: VariableLoad, unit: Unit) -> Value:
    key = "q_k_" + tag(variable.action, (each.action for each in load.variables))
    use = variable.use.replace("_alta", " oltre 1000 m")
    description = f"Carico variabile, {'categoria ' if use[0].isupper() else ''}{use}"
    tabled = action_rules(t, load.place).imposed.get(variable.use, 0.0) * kN_per_m2.scale
    if variable.intensity is None:
        if not tabled:
            reject(
                variable.action.place,
                f"Per «{variable.use}» la normativa {t.code.label} non fissa qui un valore.",
                _how_to_give(variable.use, action_rules(t, load.place).imposed),
            )
        return t.given(legacy(key, unit), tabled, description, "actions.imposed", Origin.CODE)
    value = t.given(legacy(key, unit), variable.intensity, description)
    if not load.is_linear and value < tabled * (1 - 1e-9):
        t.caution(
            "Il sovraccarico indicato è inferiore a quello di norma, {least}.",
            "actions.imposed",
            least=amount(tabled, unit),
        )
    return value

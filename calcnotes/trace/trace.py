"""The sheet that a calculation is written on."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Self

from calcnotes.trace.evaluation import evaluate
from calcnotes.trace.expression import Expr
from calcnotes.trace.formula import Formula
from calcnotes.trace.items import (
    Caution,
    Cell,
    Choice,
    Comparison,
    Diagram,
    Failure,
    Heading,
    Item,
    Note,
    Origin,
    Step,
    Table,
)
from calcnotes.trace.pictures import Picture
from calcnotes.trace.symbols import Notation
from calcnotes.trace.text import Text, compose
from calcnotes.trace.units import Unit
from calcnotes.trace.values import Value


class Trace:
    """Named values, and the items that show how they were found.

    A formula takes its arguments by name from the values already on the sheet, so each printed
    symbol has been defined above it. A trace that is not `recording` runs the same code and keeps
    only values and verdicts: that is how the combinations that are not printed stay cheap.
    `ref` arguments name a rule, which the notation turns into its code's clause.
    """

    def __init__(self, notation: Notation) -> None:
        self.notation = notation
        self.recording = True
        self.values: dict[str, Value] = {}
        self.verdicts: list[Comparison | Failure] = []
        self.cautions: list[Caution] = []
        self.nearness = 0.0  # to its limit: it ranks combinations whose utilisations are equal
        self._items: list[Item] = []

    def __getitem__(self, key: str) -> Value:
        return self.values[key]

    def __contains__(self, key: str) -> bool:
        return key in self.values

    @property
    def items(self) -> tuple[Item, ...]:
        return tuple(self._items)

    def branch(self, *, recording: bool = False) -> Self:
        """A fresh sheet that starts from these values. By default it is silent, for trials."""
        other = object.__new__(type(self))
        other.__dict__.update(
            self.__dict__, recording=recording, verdicts=[], cautions=[], _items=[]
        )
        other.values = self.values.copy()
        return other

    def trial(self, work: Callable[[Self], object]) -> Self:
        """A silent branch with this work done on it."""
        work(other := self.branch())
        return other

    def take_over(self, trial: Self, work: Callable[[Self], object]) -> None:
        """Do the work that `trial` has had; only a recording sheet needs to repeat it."""
        if self.recording:
            work(self)
            return
        self.values.update(trial.values)
        self.verdicts += trial.verdicts
        self.cautions += trial.cautions
        self.nearness = trial.nearness

    # Values

    def given(
        self,
        key: str,
        number: float,
        unit: Unit,
        description: str,
        ref: str = "",
        origin: Origin = Origin.INPUT,
    ) -> Value:
        """A value with no formula: a datum, a code's number, a solver's result."""
        value = self._define(key, number, unit)
        if self.recording:
            self.add(Step(key, self.text(description), value, origin, self.notation.cite(ref)))
        return value

    def calc(
        self,
        formula: Formula,
        ref: str = "",
        /,
        *,
        key: str = "",
        description: str = "",
        **arguments: float,
    ) -> Value:
        """Apply a formula. A keyword argument that is a plain float prints as a constant."""
        scope = {**self.values, **arguments} if arguments else self.values
        number = formula.evaluate(scope)
        tree = formula.bind(scope) if self.recording else None
        key = key or formula.key
        value = self._define(key, number, formula.unit)
        if tree is not None:
            self._add_step(key, description or formula.description, tree, ref, formula.in_kN_and_m)
        return value

    def derive(
        self,
        key: str,
        expression: Expr,
        unit: Unit,
        description: str,
        ref: str = "",
        *,
        in_kN_and_m: bool = False,
    ) -> Value:
        """Evaluate a tree whose shape depends on the data, such as a sum over rows of bars."""
        value = self._define(key, evaluate(expression), unit)
        if self.recording:
            self._add_step(key, description, expression, ref, in_kN_and_m)
        return value

    def alias(self, key: str, value: Value) -> Value:
        """Let formulas find a value under a second name; it keeps its own symbol."""
        self.values[key] = value
        return value

    def _define(self, key: str, number: float, unit: Unit) -> Value:
        if not math.isfinite(number):
            raise ArithmeticError(f"{key} is not finite")
        value = self.values[key] = Value(number + 0.0, self.notation.name(key), unit)
        return value

    def _add_step(
        self, key: str, description: str, tree: Expr, ref: str, in_kN_and_m: bool
    ) -> None:
        text, clause = self.text(description), self.notation.cite(ref)
        self.add(Step(key, text, self[key], Origin.FORMULA, clause, tree, in_kN_and_m))

    # Verdicts

    def compare(self, demand: Value, capacity: Value, description: str, ref: str) -> Comparison:
        """Require ``demand ≤ capacity``. The worst comparison on a sheet is its verdict."""
        comparison = Comparison(self.text(description), demand, capacity, self.notation.cite(ref))
        self.verdicts.append(comparison)
        self.add(comparison)
        return comparison

    def condition(self, value: Value, limit: Value, description: str, ref: str) -> None:
        """As `compare`, for a limit whose ratio is no utilisation."""
        clause = self.notation.cite(ref)
        self.verdicts.append(Comparison(self.text(description), value, limit, clause, True))
        self.add(self.verdicts[-1])
        self.nearness = value / limit

    @property
    def has_failed(self) -> bool:
        return any(isinstance(each, Failure) or not each.holds for each in self.verdicts)

    def fail(self, reason: str, ref: str, /, **values: object) -> None:
        failure = Failure(self.text(reason, **values), self.notation.cite(ref))
        self.verdicts.append(failure)
        self.add(failure)

    # Words and pictures; templates follow `text.compose` and may name any value on the sheet

    def text(self, template: str, /, **values: object) -> Text:
        if "$" not in template and "{" not in template:
            return template
        return compose(template, {**self.values, **values}, self.notation)

    def heading(self, template: str, /, **values: object) -> None:
        if self.recording:
            self.add(Heading(self.text(template, **values)))

    def note(self, template: str, ref: str = "", /, **values: object) -> None:
        if self.recording:
            self.add(Note(self.text(template, **values), self.notation.cite(ref)))

    def choice(self, template: str, ref: str = "", /, **values: object) -> None:
        if self.recording:
            self.add(Choice(self.text(template, **values), self.notation.cite(ref)))

    def caution(self, template: str, ref: str = "", /, **values: object) -> None:
        """Kept on a silent sheet too: even the shortest report shows it."""
        self.cautions.append(Caution(self.text(template, **values), self.notation.cite(ref)))
        self.add(self.cautions[-1])

    def table(
        self,
        caption: str,
        header: Sequence[str],
        rows: Iterable[Sequence[Cell]],
        align: str = "",
    ) -> None:
        if self.recording:
            titles = tuple(self.text(title) for title in header)
            self.add(Table(self.text(caption), titles, tuple(map(tuple, rows)), align))

    def diagram(self, caption: str, *pictures: Picture) -> None:
        self.add(Diagram(self.text(caption), pictures))

    def add(self, *items: Item) -> None:
        if self.recording:
            self._items += items

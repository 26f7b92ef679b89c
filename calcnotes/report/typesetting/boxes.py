"""The boxes that typeset mathematics is made of. Each format renders them in its own way."""

from dataclasses import dataclass

from calcnotes.trace.symbols import Symbol
from calcnotes.trace.values import Value


@dataclass(frozen=True)
class Variable:
    symbol: Symbol
    value: Value | None = None


@dataclass(frozen=True)
class Fraction:
    numerator: "Row"
    denominator: "Row"


@dataclass(frozen=True)
class Radical:
    body: "Row"


@dataclass(frozen=True)
class Power:
    base: "Row"
    exponent: "Row"


@dataclass(frozen=True)
class Fenced:
    body: "Row"
    fences: str = "()"


Box = str | Variable | Fraction | Radical | Power | Fenced
Row = tuple[Box, ...]

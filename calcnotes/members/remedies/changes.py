"""A change to a member, and ladders of them from the least to the greatest."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial
from typing import Any, TypeVar

from calcnotes.checks.core.outcome import Outcome
from calcnotes.trace.numbers import number

T = TypeVar("T")
DIAMETERS = (6.0, 8.0, 10.0, 12.0, 14.0, 16.0, 18.0, 20.0, 22.0, 24.0, 26.0)
# Attribute names from the member down; a class stands for the option of that class.
Path = tuple[str | type, ...]


@dataclass(frozen=True)
class Change:
    key: str  # what it sets: a later change with the same key takes its place
    words: str
    apply: Callable[[Any], Any]  # from a member to the changed one
    is_local: bool = False  # a zone of a continuous beam can hold it
    is_size: bool = False  # it alters the self weight
    is_strict: bool = False  # it moves the burden to other checks, so none of them may fail


# The changes of one kind that a member can take, given its failure. None, if it has no such part.
Way = Callable[[Any, Outcome], Iterable[Change]]


def part(owner: Any, path: Path) -> Any:
    for step in path:
        owner = getattr(owner, step, None) if isinstance(step, str) else owner.option(step)
    return owner


def put(path: Path, value: object, owner: Any) -> Any:
    """A copy of `owner` with `value` at the end of the path."""
    if not path:
        return value
    step, inner = path[0], put(path[1:], value, part(owner, path[:1]))
    if isinstance(step, str):
        return replace(owner, **{step: inner})
    others = (each for each in owner.options if not isinstance(each, step))
    return replace(owner, options=(*others, inner))


def setting(path: Path, value: object, words: str, **traits: bool) -> Change:
    return Change(str(path), words, partial(put, path, value), **traits)


def varying(
    path: Path,
    ladder: Callable[[Any], Iterable[Any]],
    words: str,
    shown: Callable[[Any], str] = str,
) -> Way:
    """The way that takes one part of a member up a ladder; `words` has ``{}`` for the value."""

    def way(member: Any, _: Outcome) -> list[Change]:
        is_held = hasattr(part(member, path[:-1]), str(path[-1]))
        values = ladder(part(member, path)) if is_held else ()
        return [setting(path, each, words.format(shown(each))) for each in values]

    return way


def rising(candidates: Iterable[T], size: Callable[[T], float], present: float) -> Iterator[T]:
    """Those that exceed the present size and all that came before."""
    for each in candidates:
        if size(each) > present * (1 + 1e-9):
            present = size(each)
            yield each


def above(present: float, step: float, most: float) -> list[float]:
    """The multiples of `step` beyond the present value."""
    first = math.floor(present / step + 1e-9) + 1
    return [step * each for each in range(first, math.floor(most / step + 1e-9) + 1)]


def below(present: float, step: float, least: float) -> list[float]:
    return above(least - step, step, present - 1e-3)[::-1]


def from_diameter(present: float, most: float = DIAMETERS[-1]) -> list[float]:
    return [present, *(each for each in DIAMETERS if present < each <= most)]


def centimetres(length: float) -> str:
    return f"{number(length / 10)} cm"


def least(ladder: Sequence[Change], holds: Callable[[Change], bool | None]) -> Change | None:
    """By doubling strides, then halving: most failures are slight. The top may be unbuildable."""
    at = cache(lambda index: holds(ladder[index]))
    low, high = -1, 0  # `low` fails
    while high < len(ladder) and at(high) is False:
        low, high = high, max(min(3 * high + 2, len(ladder) - 1), high + 1)
    if high >= len(ladder):
        return None
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if at(middle) is False else (low, middle)
    return ladder[high] if at(high) else None

"""Bisection for the strut inclination."""

from collections.abc import Callable

_HALVINGS = 28


def last_true(holds: Callable[[float], bool], low: float, high: float) -> float:
    """Where a condition that holds up to some point stops holding; `low` if it never does."""
    if holds(high):
        return high
    if not holds(low):
        return low
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if holds(middle) else (low, middle)
    return low

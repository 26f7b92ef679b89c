"""The spans for which beam theory holds."""

from typing import Any

from calcnotes.checks.base import Missing, OutOfRange, Subject
from calcnotes.model.continuous import ContinuousBeam
from calcnotes.model.spans import Scheme, Span
from calcnotes.trace.numbers import amount
from calcnotes.trace.text import listed
from calcnotes.trace.units import m

_LEAST_SPAN = 3.0  # depths (EC2 5.3.1); a cantilever is half of such a span
_CONSEQUENCE = (
    "le sezioni non restano piane, e la verifica richiede un modello a tiranti e puntoni "
    "(EC2 §5.3.1 e §6.5)."
)


def beyond_beam_theory(subject: Subject[Any]) -> Missing | OutOfRange | None:
    member = subject.member
    if isinstance(member, ContinuousBeam):
        return _short_spans(member)
    span = subject.option(Span)
    if span is None:
        return None
    is_cantilever = span.scheme is Scheme.CANTILEVER
    least = _least_length(member.section.height, is_cantilever=is_cantilever)
    if span.length >= least:
        return None
    what, times = ("Mensola tozza", "1,5") if is_cantilever else ("Trave alta", "3")
    return OutOfRange(
        f"{what}: la luce, {amount(span.length, m)}, è minore di {times} h = {amount(least, m)}; "
        + _CONSEQUENCE
    )


def _least_length(depth: float, *, is_cantilever: bool) -> float:
    return _LEAST_SPAN * depth / (2 if is_cantilever else 1) * (1 - 1e-9)


def _short_spans(beam: ContinuousBeam) -> Missing | OutOfRange | None:
    short = [
        str(index + 1)
        for index, (left, right) in enumerate(beam.spans)
        if right.x - left.x
        < _least_length(
            max(each.section.height for each in beam.stretches if each.span == index),
            is_cantilever=left.is_free or right.is_free,
        )
    ]
    if not short:
        return None
    which = f"Nell{'e campate' if len(short) > 1 else 'a campata'} {listed(short)}"
    reason = f"{which} la luce è minore di 3 h (1,5 h per gli sbalzi): {_CONSEQUENCE}"
    return OutOfRange(reason) if len(short) == len(beam.spans) else Missing(reason)

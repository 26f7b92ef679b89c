"""A truss never outgrows its member: one strut spans z cot θ along it."""

import math

from calcnotes.checks.base import NotRun, Subject
from calcnotes.checks.column.axes import Sideways
from calcnotes.checks.sheet import Sheet
from calcnotes.model.columns import EffectiveLengths
from calcnotes.model.continuous import CutFromBeam
from calcnotes.model.project import SectionMember
from calcnotes.model.seismic import BeamInFrame, ColumnInFrame
from calcnotes.model.shear import LONGEST_STRUT
from calcnotes.model.spans import Span
from calcnotes.trace.expression import Expr
from calcnotes.trace.formula import Length, formula
from calcnotes.trace.numbers import amount
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.units import m, mm, ratio


@formula("cot_theta_l", ratio, "Inclinazione limite perché un puntone stia nell'elemento")
def flattest_that_fits(l_t: Length, z: Length) -> Expr:
    return l_t / z


def known_length(member: SectionMember) -> tuple[float, str] | None:
    """The shortest that the input gives, and what it is; `l0` only for want of a true one."""
    if sideways := member.option(Sideways):
        return known_length(sideways.upright.member)
    span, cut = member.option(Span), member.option(CutFromBeam)
    beam, column = member.option(BeamInFrame), member.option(ColumnInFrame)
    lengths = (
        (span.length if span else None, "la luce"),
        (cut.span_length if cut else None, "la luce della campata"),
        (beam.clear_span if beam else None, "la luce netta"),
        (column.clear_height if column else None, "l'altezza netta"),
    )
    if known := [(length, what) for length, what in lengths if length]:
        return min(known)
    if effective := member.option(EffectiveLengths):
        return max(effective.about_y, effective.about_z), "si assume la maggiore $l_0$"
    return None


def describe_length(t: Sheet, subject: Subject[SectionMember]) -> None:
    """`l_t`, if the member is short enough for it to matter. Needs `d`."""
    known = subject.member.reinforcement.stirrups and known_length(subject.member)
    if known and known[0] < LONGEST_STRUT * t["d"]:
        t.given("l_t", known[0], mm, f"Lunghezza disponibile per il traliccio: {known[1]}")


def within_member(t: Sheet, low: float, high: float) -> tuple[float, float]:
    """The part of this range of cot θ that fits, or else its steepest end."""
    length, arm = t.values.get("l_t", math.inf), t.values.get("z", 0.0)
    if length >= high * arm:
        return low, high
    return low, max(low, t.values.get("cot_theta_l") or t.calc(flattest_that_fits, OWN_RULE))


def require_fit(t: Sheet) -> None:
    """Raises NotRun if the sheet's truss is longer than the member."""
    length, reach = t.values.get("l_t", math.inf), t["z"] * t.values.get("cot_theta", 1.0)
    if reach > length * (1 + 1e-9):
        raise NotRun(
            f"L'elemento, lungo {amount(length, m)}, è più corto di un puntone del traliccio: la "
            "verifica richiede un modello a tiranti e puntoni (EC2 §6.5)."
        )

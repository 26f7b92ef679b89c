"""The steps that every punching check starts from."""

from collections.abc import Callable
from contextlib import suppress
from functools import wraps
from typing import TypeVar

from calcnotes.checks.core.check import NotRun
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.punching import lengths
from calcnotes.checks.elements.punching.beta import (
    REVERSED,
    eccentricity_factor,
    from_moments,
    punching_force,
)
from calcnotes.checks.elements.punching.concrete import concrete_resistance
from calcnotes.checks.elements.punching.zones import Connection, NoPerimeter, Zone
from calcnotes.model.forces import Combination
from calcnotes.quantities.punching import Punching as q
from calcnotes.trace.expression import Expr
from calcnotes.trace.formula import Length, formula
from calcnotes.trace.items import Comparison
from calcnotes.trace.values import Value

F = TypeVar("F")
Step = Callable[[Sheet, Zone], object]


@formula(q.v_Ed, "punching.face")
def shear_stress(u: Length) -> Expr:
    return q.beta * q.V_Ed_punching / (u * q.d_v)


def has_failed(t: Sheet) -> bool:
    return not all(isinstance(each, Comparison) and each.holds for each in t.verdicts)


def fails_without_perimeter(
    run: Callable[[Sheet, Connection, F], None],
) -> Callable[[Sheet, Connection, F], None]:
    @wraps(run)
    def guarded(t: Sheet, subject: Connection, forces: F) -> None:
        try:
            run(t, subject, forces)
        except NoPerimeter:
            reason = (
                "Le aperture non lasciano un perimetro efficace che possa trasmettere la forza."
            )
            t.fail(reason, "punching.openings")

    return guarded


def _found(_: Connection) -> dict[tuple[Step, Zone], dict[str, Value]]:
    return {}


def shared(t: Sheet, subject: Connection, step: Step, zone: Zone) -> None:
    """Run steps that do not depend on the forces: in full for the print, otherwise only once."""
    found = subject.memo(_found)
    if t.recording or (step, zone) not in found:
        before = t.known.copy()
        step(t, zone)
        found[step, zone] = {key: new for key, new in t.known.items() if before.get(key) is not new}
    t.adopt(found[step, zone])


def perimeter(t: Sheet, zone: Zone) -> None:
    lengths.loaded_area(t, zone)
    lengths.control_perimeter(t, zone)


def _has_positive_force(subject: Connection) -> bool:
    return any(each.V > 0 for each in subject.strength_combinations)


def reversal(subject: Connection, forces: Combination) -> str:
    """Why the force stretches the face whose bars are not given, if it does."""
    if forces.V < 0 and subject.member.footing:
        return "La forza V è negativa: su una fondazione va data positiva se comprime."
    return REVERSED if forces.V < 0 and subject.memo(_has_positive_force) else ""


def force(t: Sheet, subject: Connection, forces: Combination, *, needs_bars: bool = True) -> Value:
    if not (reason := reversal(subject, forces)):
        return punching_force(t, forces, is_reversed=False)
    if needs_bars:
        raise NotRun(reason)
    return t.given(q.V_Ed_punching, -forces.V, "Forza di verso opposto, in valore assoluto")


def _factors(_: Connection, __: Zone) -> dict[int, Value]:
    return {}


def _eccentricity(t: Sheet, subject: Connection, zone: Zone, forces: Combination) -> None:
    """Several checks need the same β, which is most of their cost."""
    factors = subject.memo(_factors, zone)
    if t.recording or id(forces) not in factors:
        factors[id(forces)] = eccentricity_factor(t, zone, forces)
    t.alias(q.beta, factors[id(forces)])
    if t.departure("beta") is not None and (worst := subject.memo(_understated, zone)):
        t.caution(
            "Dai momenti della combinazione «{name}» risulterebbe un valore maggiore: {found=}.",
            name=worst[0].name,
            found=worst[1],
        )


def _understated(subject: Connection, zone: Zone) -> tuple[Combination, Value] | None:
    """The worst combination of those whose moments give more than the designer's β.

    It need not be the one that is printed, so every combination carries the caution.
    """
    found, chosen = [], float(subject.data.departure("beta") or 0.0)
    for forces in (each for each in subject.strength_combinations if each.M or each.Mz):
        t = subject.data.branch()
        with suppress(NotRun, NoPerimeter):
            shared(t, subject, perimeter, zone)
            force(t, subject, forces)
            if (factor := from_moments(t, zone, forces)) > chosen:
                found.append((forces, factor))
    return max(found, key=lambda each: abs(each[0].V) * each[1], default=None)


def loading(
    t: Sheet, subject: Connection, zone: Zone, forces: Combination, *, needs_bars: bool = True
) -> None:
    """`u_1`, `V_Ed` and `beta`."""
    shared(t, subject, perimeter, zone)
    force(t, subject, forces, needs_bars=needs_bars)
    _eccentricity(t, subject, zone, forces)


def on_control_perimeter(t: Sheet, subject: Connection, zone: Zone, forces: Combination) -> Value:
    """Adds `v_Rd_c` and `v_Ed` to those."""
    shared(t, subject, perimeter, zone)
    shared(t, subject, concrete_resistance, zone)
    force(t, subject, forces)
    _eccentricity(t, subject, zone, forces)
    return t.calc(shear_stress, "punching.stress", u=t[q.u_1])


def recalled(t: Sheet, subject: Connection, work: Callable[[Sheet], object], summary: str) -> None:
    """Quote what the check on u1 has printed; `verifiche` may have left that out."""
    if not t.recording or subject.member.selection is not None:
        work(t)
        return
    quiet = t.branch()
    try:
        work(quiet)
    finally:
        t.adopt(quiet.known)
    which = "critico" if subject.member.footing else "$u_1$"
    t.note(f"Dalla verifica sul perimetro {which}: {summary}.")

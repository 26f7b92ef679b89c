"""The N–M domain of a section, plotted with the points of its combinations."""

from collections.abc import Iterator, Sequence

from calcnotes.checks.core.outcome import Outcome
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.bending.capacity import Capacity
from calcnotes.quantities.bending import Bending as q
from calcnotes.trace.items import Status
from calcnotes.trace.pictures import Markers, Path, Plot, Point
from calcnotes.trace.units import kN, kNm


def domain_outline(capacity: Capacity) -> tuple[Point, ...]:
    """The boundary in kN and kNm. Each side is solved, so it need not enclose M = 0."""
    return tuple((N / kN.scale, M / kNm.scale) for N, M in capacity.outline())


def plot_domain(
    t: Sheet, capacity: Capacity, outcomes: Sequence[Outcome], moment: str = "M"
) -> None:
    """Only where some combination has an axial force."""
    if any(each[q.N_Ed] for each in outcomes if q.M_Ed in each.known):
        plot_outline(t, domain_outline(capacity), outcomes, moment)


def plot_outline(
    t: Sheet,
    outline: tuple[Point, ...],
    outcomes: Sequence[Outcome],
    moment: str = "M",
    name: str = "resistente",
) -> None:
    """Each outcome is placed by its `N_Ed` and signed `M_Ed`; the sheet's `M_Rd` is ringed."""
    placed = [each for each in outcomes if q.M_Ed in each.known]
    worst = max(outcomes, key=lambda each: each.severity)  # the sheet is its own
    ring = _resistance(t) if {q.M_Ed, q.M_Rd} <= worst.known.keys() else ()
    content = (Path(outline, "main", "safe", f"dominio {name}"), *ring, *_markers(placed))
    t.diagram(
        f"Dominio {name} $N$–${moment}$ e sollecitazioni; $N$ è positivo se di compressione.",
        Plot(t.text("$N$ [kN]"), t.text(f"${moment}$ [kNm]"), content, height=56),
    )


def _resistance(t: Sheet) -> Iterator[Path | Markers]:
    if t[q.M_Rd] > 0:
        axial, sign = t[q.N_Ed] / kN.scale, 1 if t[q.M_Ed] >= 0 else -1
        reached = (axial, sign * t[q.M_Rd] / kNm.scale)
        yield Path(((axial, t[q.M_Ed] / kNm.scale), reached), "demand")
        yield Markers((reached,), "ring", t.text("{M_Rd=}", M_Rd=t[q.M_Rd]))


def _markers(outcomes: Sequence[Outcome]) -> Iterator[Markers]:
    for status in (Status.PASSED, Status.FAILED):
        alike = (each for each in outcomes if each.status is status)
        found = tuple((each[q.N_Ed] / kN.scale, each[q.M_Ed] / kNm.scale) for each in alike)
        if found and status is Status.PASSED:
            yield Markers(found, "dot", "combinazioni verificate")
        elif found:
            yield Markers(found, "cross", "combinazioni non verificate")

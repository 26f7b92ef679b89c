"""The seismic demand on a dissipative wall, set out once for the checks that use it."""

from collections.abc import Sequence

import numpy as np

from calcnotes.checks.actions.behaviour import dissipative_combinations
from calcnotes.checks.core.check import Study, Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.wall import amplification, envelope
from calcnotes.checks.elements.wall.design_shear import design_shear, has_shear_envelope
from calcnotes.codes.rules.seismic import SeismicRules
from calcnotes.model.forces import Combination
from calcnotes.model.walls import Wall, level_of
from calcnotes.quantities.wall import Wall as q
from calcnotes.trace.items import Table
from calcnotes.trace.numbers import number
from calcnotes.trace.pictures import Label, Markers, Path, Plot, Point

DEMAND = "domanda_sismica"


def design_forces(subject: Subject[Wall], forces: Combination) -> tuple[float, float]:
    """The magnitudes of `M_Ed` and `V_Ed`; get them through ``subject.memo``."""
    t = subject.data.branch()
    moment = envelope.design_moment(t, subject, forces)
    return abs(moment), design_shear(t, subject, forces)


def describe_demand(t: Sheet, subject: Subject[Wall]) -> None:
    wall, combinations = subject.member, dissipative_combinations(subject)
    worst = max(combinations, key=lambda each: subject.memo(design_forces, each)[1])
    base = wall.diagram(worst)[0]
    t.heading("Amplificazione del taglio, combinazione {name}", name=base.name)
    amplification.amplification(t, subject, base)
    if len(combinations) > 1 or any(map(level_of, combinations)):
        t.add(_table(t, subject, combinations))
    is_by_storey = len(wall.diagram(base)) > 1
    if is_by_storey and has_shear_envelope(subject, base):
        t.choice(
            "{which}: sopra la base il taglio segue l'inviluppo che tiene conto dei modi "
            "superiori, e non scende sotto la metà di quello alla base.",
            envelope.REF,
            which="Struttura mista"
            if wall.is_in_dual_system
            else "A favore di sicurezza la struttura è considerata mista",
        )
    if is_by_storey or envelope.has_linear_envelope(subject, base):
        _plot(t, subject, base)


def _table(t: Sheet, subject: Subject[Wall], combinations: Sequence[Combination]) -> Table:
    rows = []
    for forces in combinations:
        moment, shear = subject.memo(design_forces, forces)
        factor = subject.memo(amplification.shear_factor, subject.member.diagram(forces)[0])
        sizes = (abs(forces.M) / 1e6, moment / 1e6, abs(forces.V) / 1e3, factor, shear / 1e3)
        rows.append((forces.name, *map(number, sizes)))
    header = ("Combinazione", "$M$ [kNm]", "$M_Ed$ [kNm]", "$V$ [kN]", "$eps_V$", "$V_Ed$ [kN]")
    caption = "Sollecitazioni sismiche dell'analisi e di progetto, in valore assoluto."
    return Table(caption, tuple(map(t.text, header)), tuple(rows), is_listing=True)


def _plot(t: Sheet, subject: Subject[Wall], base: Combination) -> None:
    diagram, height = subject.member.diagram(base), t[q.h_w]
    is_linear = envelope.has_linear_envelope(subject, base)
    if is_linear:
        t.heading("Inviluppo dei momenti")
    shift = envelope.shift(t, subject, base)
    if is_linear:
        t.note(
            "Alla quota $h_i$ il momento di progetto è $M_0$ · min[($h_w$ + $a_l$ − $h_i$)/$h_w$; "
            "1], con $M_0$ momento alla base; non è mai minore di quello dell'analisi traslato.",
            envelope.REF,
        )
    top = height if is_linear else level_of(diagram[-1])
    corners = (level_of(each) + move for each in diagram for move in (0, shift))
    levels = sorted({*np.linspace(0, top, 41).tolist(), *(at for at in corners if at < top)})
    design = [(envelope.moment_at(t.branch(), subject, base, at) / 1e6, at / 1e3) for at in levels]
    given = [(abs(each.M) / 1e6, level_of(each) / 1e3) for each in diagram]
    linear = Path((given[0], (0, height / 1e3)), "third", label="inviluppo lineare")
    plots = [_over_height(t, "$M$ [kNm]", given, design, *[linear] * is_linear)]
    if len(diagram) > 1:
        given = [(abs(each.V) / 1e3, level_of(each) / 1e3) for each in diagram]
        design = [
            (subject.memo(design_forces, each)[1] / 1e3, level_of(each) / 1e3) for each in diagram
        ]
        plots.append(_over_height(t, "$V$ [kN]", given, design))
    t.diagram("Sollecitazioni dell'analisi e di progetto lungo l'altezza.", *plots)


def _over_height(
    t: Sheet, title: str, given: Sequence[Point], design: Sequence[Point], *more: Path
) -> Plot:
    reach = 1.2 * max(size for size, _ in (*design, *given)) or 1.0
    critical = t[q.h_cr] / 1e3
    content: tuple[Path | Markers | Label, ...] = (
        Path(((0, critical), (reach, critical)), "axis"),
        Label((0.95 * reach, critical), t.text("$h_cr$"), "above"),
        Path(tuple(design), "main", label="progetto"),
        *more,
        Path(tuple(given), "thin"),
        Markers(tuple(given), "ring", "analisi"),
    )
    top = max(t[q.h_w], t[q.h_cr]) / 1e3
    return Plot(t.text(title), "Quota [m]", content, (0, reach), (0, top), width=80, height=66)


SUPPLEMENTS = (
    Study(
        id=DEMAND,
        title="Domanda sismica",
        kinds=("parete",),
        rules=SeismicRules,
        order=400,
        run=describe_demand,
        applies=lambda subject: bool(dissipative_combinations(subject)),
    ),
)

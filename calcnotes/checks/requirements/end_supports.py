"""The bottom bars of a continuous member at its simple end supports (EC2 9.2.1.4)."""

from collections.abc import Iterator
from dataclasses import replace

from calcnotes.checks.core.check import Exempt, Missing, NotRun, Requirement, Standing, Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.continuous.analysis import Analysis, analysed
from calcnotes.checks.elements.continuous.envelope import lever_arm, moment_shift
from calcnotes.checks.elements.continuous.loading import load_lines
from calcnotes.checks.sections.durability.anchorage import straight_length
from calcnotes.codes.code import Rules
from calcnotes.codes.rules.durability import AnchorageRules
from calcnotes.model.continuous import ContinuousBeam, Node, Restraint, Stretch
from calcnotes.trace.numbers import amount
from calcnotes.trace.units import MPa, kN, mm

_FACE = "inferiore"


def _simple_ends(beam: ContinuousBeam) -> Iterator[tuple[Node, Stretch]]:
    """With the stretch at the face, whose bars enter the support."""
    for node, inwards in ((beam.nodes[0], 1), (beam.nodes[-1], -1)):
        if node.restraint is Restraint.PINNED and node.width:
            x = node.x + inwards * node.width / 2
            yield node, next(s for s in beam.stretches[::inwards] if s.start <= x <= s.end)


def _shortfall(t: Sheet, analysis: Analysis, node: Node, stretch: Stretch) -> str:
    """Empty if straight bars anchor V a_l / z between the face and the cover at the far side."""
    beam = analysis.beam
    at_end = replace(beam, section=stretch.section, reinforcement=stretch.reinforcement)
    area = sum(layer.area for layer in at_end.layers if layer.face == _FACE)
    if not area:
        return f"in {node.name} mancano le barre inferiori"
    span = 0 if node is beam.nodes[0] else len(beam.spans) - 1
    left, right = analysis.between_faces(span)
    near = (left, left + 1) if node is beam.nodes[0] else (right - 1, right)
    shear = analysis.greatest(analysis.response.shear, *near)
    force = shear * moment_shift(t, beam) / t.calc_unless_set(lever_arm)
    needed = straight_length(t, at_end, _FACE, force / area)
    room = max(node.width - stretch.reinforcement.axis_distance(0.0), 0.0)
    if needed <= room:
        return ""
    return (
        f"in {node.name} la trazione è {amount(force, kN)} ({amount(force / area, MPa)}): "
        f"occorrono {amount(round(needed), mm)} e ve ne sono {amount(round(room), mm)}"
    )


def _standing(subject: Subject[ContinuousBeam]) -> Standing:
    beam, t = subject.member, subject.data.branch()
    ends = list(_simple_ends(beam))
    if not ends:
        return Exempt("non vi sono appoggi semplici di estremità di larghezza indicata")
    if not t.code.has(AnchorageRules):
        return Missing("Il programma non calcola gli ancoraggi secondo questa normativa.")
    analysis = analysed(t, beam, load_lines(t, beam))
    try:
        short = [text for end in ends if (text := _shortfall(t.branch(), analysis, *end))]
    except NotRun as reason:
        return Missing(str(reason))
    if not short:
        return Exempt("le barre inferiori diritte si ancorano entro gli appoggi")
    return Missing(
        "Le barre inferiori diritte non si ancorano entro gli appoggi di estremità "
        f"(EC2 §9.2.1.4): {'; '.join(short)}. Occorrono piegature o ganci, che il programma "
        "non verifica."
    )


REQUIREMENTS = (
    Requirement(
        id="dettagli_appoggi",
        title="Ancoraggio agli appoggi di estremità",
        kinds=("trave_continua", "solaio_continuo"),
        rules=Rules,
        order=688,
        standing=_standing,
    ),
)

"""The design shear up a wall: amplified, and enveloped in a dual system."""

from collections.abc import Sequence

from calcnotes.checks.actions import behaviour
from calcnotes.checks.core.check import Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.wall.amplification import shear_factor
from calcnotes.checks.elements.wall.envelope import REF, along
from calcnotes.model.forces import Combination
from calcnotes.model.walls import Wall, level_of
from calcnotes.quantities.wall import Wall as q
from calcnotes.trace.expression import maximum, minimum
from calcnotes.trace.formula import Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.values import Value

amplified_shear = Formula(q.V_Ed, q.eps_V * q.V, REF, "Taglio di progetto", in_kN_and_m=True)
shear_envelope = Formula(
    q.V_inv,
    q.V_0 / 2 + (q.V_B - q.V_0 / 2) * minimum(1.5 * (1 - q.h_i / q.h_w), 1),
    REF,
    in_kN_and_m=True,
)
enveloped_shear = Formula(
    q.V_Ed, q.eps_V * maximum(q.V, q.V_inv), REF, amplified_shear.description, in_kN_and_m=True
)


def has_shear_envelope(subject: Subject[Wall], forces: Combination) -> bool:
    wall = subject.member
    is_dual = wall.is_slender and wall.is_in_dual_system is not False
    return is_dual and behaviour.dissipates_under(subject, forces)


def _storey_shear(diagram: Sequence[Combination], level: float) -> float:
    """Shear steps at the floors: between two rows, interpolation alone would fall short of it."""
    below = [each for each in diagram if level_of(each) <= level + 1e-3][-1]
    return max(abs(below.V), along(diagram, "V", level))


def design_shear(t: Sheet, subject: Subject[Wall], forces: Combination) -> Value:
    """`V_Ed`, a magnitude."""
    if not behaviour.dissipates_under(subject, forces):
        return t.given(q.V_Ed, abs(forces.V), "Taglio di progetto, in valore assoluto")
    diagram, level = subject.member.diagram(forces), level_of(forces)
    t.given(q.V, abs(forces.V))
    factor = subject.memo(shear_factor, diagram[0])
    t.given(q.eps_V, factor, f"{q.eps_V.meaning}, dalla domanda sismica", REF, Origin.CODE)
    if not (level and has_shear_envelope(subject, forces)):
        return t.calc(amplified_shear)
    t.given(q.h_i, level)
    half = t.given(q.V_0, abs(diagram[0].V)) / 2
    t.given(q.V_B, max(_storey_shear(diagram, t[q.h_w] / 3), half))
    t.calc(shear_envelope)
    return t.calc(enveloped_shear)

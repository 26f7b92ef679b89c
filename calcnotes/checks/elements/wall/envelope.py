"""The design moment up a wall: the envelope of the analysis, shifted upwards."""

from collections.abc import Sequence

import numpy as np

from calcnotes.checks.actions.behaviour import class_rules, dissipates_under
from calcnotes.checks.core.check import Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.shear.formulas import moment_shift
from calcnotes.codes.rules.seismic import SeismicRules
from calcnotes.codes.rules.shear import ShearRules
from calcnotes.model.forces import Combination
from calcnotes.model.walls import Wall, level_of
from calcnotes.quantities.wall import Wall as q
from calcnotes.trace.expression import maximum, minimum
from calcnotes.trace.formula import NO_CLAUSE, Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.values import Value

REF = "seismic.wall_demand"
_FLATTEST_STRUTS = 2.5

lever_arm = Formula(q.z, 0.8 * q.l_w, "seismic.wall_shear", "Braccio delle forze interne")
linear_envelope = Formula(
    q.M_inv, q.M_0 * minimum((q.h_w + q.a_l - q.h_i) / q.h_w, 1), OWN_RULE, in_kN_and_m=True
)
enveloped_moment = Formula(
    q.M_Ed, maximum(q.M_inv, q.M_a), REF, "Momento di progetto", in_kN_and_m=True
)


def has_cyclic_shear(subject: Subject[Wall], forces: Combination) -> bool:
    return dissipates_under(subject, forces) and class_rules(subject).wall_shear_is_cyclic


def has_linear_envelope(subject: Subject[Wall], forces: Combination) -> bool:
    return dissipates_under(subject, forces) and (
        subject.member.is_slender or subject.code.rules(SeismicRules).shifts_squat_walls
    )


def web_takes_tension(subject: Subject[Wall]) -> bool:
    """The designer's alternative to the shift; it needs the truss that it is checked with."""
    is_possible = subject.code.has(ShearRules)
    return is_possible and subject.data.departure("traslazione") == "armatura_di_parete"


def shift(t: Sheet, subject: Subject[Wall], forces: Combination) -> Value:
    """`a_l`: how far up the moments move."""
    description = moment_shift.description
    if web_takes_tension(subject):
        description += ": nessuna, vi provvede l'armatura d'anima"
        return t.given(q.a_l, 0, description, origin=Origin.DESIGNER)
    if has_linear_envelope(subject, forces) and t.departure("traslazione") != "traliccio":
        return t.given(q.a_l, t[q.h_cr], f"{description}, pari a $h_cr$", REF, Origin.CODE)
    ref = "shear.shift" if t.code.has(ShearRules) else ""
    if has_cyclic_shear(subject, forces):
        t.given(q.cot_theta, 1, "Puntoni a 45°", ref="seismic.wall_shear", origin=Origin.CODE)
    else:
        t.parameter(q.cot_theta, _FLATTEST_STRUTS, "Inclinazione massima dei puntoni", ref)
    t.calc(lever_arm, NO_CLAUSE)
    return t.calc(moment_shift, ref)


def along(diagram: Sequence[Combination], component: str, level: float) -> float:
    """The magnitude of a component, taken as linear between the levels given."""
    sizes = [abs(getattr(each, component)) for each in diagram]
    return float(np.interp(level, [level_of(each) for each in diagram], sizes))


def largest_moment(diagram: Sequence[Combination], low: float, high: float) -> float:
    """Of the analysis, between two levels."""
    if low > level_of(diagram[-1]):  # the analysis says nothing up there
        return 0.0
    inside = (abs(each.M) for each in diagram if low <= level_of(each) <= high)
    return max([along(diagram, "M", low), along(diagram, "M", high), *inside])


def design_moment(t: Sheet, subject: Subject[Wall], forces: Combination) -> Value:
    """`M_Ed`: signed at the base, where it is the analysis's own, and a magnitude above it."""
    diagram = subject.member.diagram(forces)
    is_linear = has_linear_envelope(subject, forces)
    if level_of(forces) or (is_linear and any(abs(each.M) > abs(forces.M) for each in diagram)):
        return moment_at(t, subject, forces, level_of(forces))
    return t.given(q.M_Ed, forces.M, "Momento flettente di progetto, alla base")


def moment_at(t: Sheet, subject: Subject[Wall], forces: Combination, level: float) -> Value:
    """`M_Ed` at a level above the base, from the shifted diagram."""
    diagram = subject.member.diagram(forces)
    t.given(q.h_i, level)
    low = level - shift(t, subject, forces)
    if not has_linear_envelope(subject, forces):
        what = "Massimo momento dell'analisi tra le quote $h_i$ − $a_l$ e $h_i$, interpolato"
        return t.given(q.M_Ed, largest_moment(diagram, low, level), what, "", Origin.GEOMETRY)
    t.given(q.M_0, abs(diagram[0].M))
    t.given(q.M_a, largest_moment(diagram, low, t[q.h_w]), origin=Origin.GEOMETRY)
    t.calc(linear_envelope, REF)
    return t.calc(enveloped_moment)

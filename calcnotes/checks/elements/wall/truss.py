"""What a wall's shear checks share: their combinations, forces, lever arm and struts."""

from calcnotes.checks.actions.behaviour import dissipates_under
from calcnotes.checks.core.check import Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.wall.demand import design_forces
from calcnotes.checks.elements.wall.design_shear import design_shear
from calcnotes.checks.elements.wall.envelope import has_cyclic_shear, lever_arm
from calcnotes.checks.sections.shear import formulas, truss
from calcnotes.checks.sections.shear.web import Web
from calcnotes.model.forces import Combination
from calcnotes.model.walls import Wall, level_of
from calcnotes.quantities.wall import Wall as q
from calcnotes.trace.formula import NO_CLAUSE, Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.quantity import Quantity
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.values import Value

REF, SQUAT = "seismic.wall_shear", "wall.squat"

all_horizontal_bars = Formula(
    q.V_Rsd,
    q.h_w * q.a_sw * q.f_yd,
    OWN_RULE,
    "Resistenza di tutte le barre orizzontali, sull'altezza della parete",
)


def is_critical(subject: Subject[Wall], forces: Combination) -> bool:
    """Under cyclic shear, within the critical height."""
    return has_cyclic_shear(subject, forces) and level_of(forces) <= subject.data[q.h_cr]


def describe_forces(t: Sheet, subject: Subject[Wall], forces: Combination) -> str:
    """The forces and the lever arm; returns the rule that the resistance follows."""
    design_shear(t, subject, forces)
    t.given(q.N_Ed, forces.N, "Sforzo normale concomitante")
    if dissipates_under(subject, forces):
        t.calc(lever_arm)
        return REF
    what = "Braccio delle forze interne, assunto come per le pareti sismiche"
    t.calc(lever_arm, NO_CLAUSE, description=what)
    return truss.REF


def has_struts_at_45(subject: Subject[Wall], forces: Combination) -> bool:
    """Flatter ones would not fit in a squat wall."""
    return has_cyclic_shear(subject, forces) or subject.member.is_squat


def tie_resistance(t: Sheet, wall: Wall, into: Quantity = q.V_Rsd, description: str = "") -> Value:
    """A crack crosses no more horizontal bars than the wall has."""
    if wall.height and wall.height < t[q.z] * t[q.cot_theta]:
        return t.calc(all_horizontal_bars, into=into)
    return t.calc(formulas.tie_resistance, into=into, description=description)


def inclination(t: Sheet, subject: Subject[Wall], forces: Combination) -> None:
    """`cot_theta`, without the steps that the check of the struts prints."""
    if has_struts_at_45(subject, forces):
        ref = REF if has_cyclic_shear(subject, forces) else SQUAT
        t.given(q.cot_theta, 1, "Puntoni a 45°", ref=ref, origin=Origin.CODE)
        return
    trial = t.branch()
    truss.strut_strength(trial, forces.N)
    origin = Origin.CODE if t.departure("cot_theta") is None else Origin.DESIGNER
    what = "Inclinazione dei puntoni, come nella verifica a taglio-compressione"
    t.given(q.cot_theta, truss.strut_inclination(trial, Web(forces.N)), what, truss.REF, origin)


def sheared(subject: Subject[Wall]) -> list[Combination]:
    """The combinations with a design shear in the wall's plane."""
    return [each for each in subject.strength_combinations if subject.memo(design_forces, each)[1]]

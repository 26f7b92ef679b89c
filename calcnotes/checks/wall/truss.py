"""What a wall's shear checks share: their combinations, forces, lever arm and struts."""

from calcnotes.checks.base import Subject
from calcnotes.checks.seismic.behaviour import dissipates_under
from calcnotes.checks.shear import formulas, truss
from calcnotes.checks.sheet import Sheet
from calcnotes.checks.wall.demand import design_forces
from calcnotes.checks.wall.design_shear import design_shear
from calcnotes.checks.wall.envelope import has_cyclic_shear, lever_arm
from calcnotes.model.forces import Combination
from calcnotes.model.walls import Wall, level_of
from calcnotes.trace.expression import Expr
from calcnotes.trace.formula import AreaPerLength, Length, Stress, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.units import kN, ratio
from calcnotes.trace.values import Value

REF, SQUAT = "seismic.wall_shear", "wall.squat"


@formula("V_Rsd", kN, "Resistenza di tutte le barre orizzontali, sull'altezza della parete")
def all_horizontal_bars(h_w: Length, a_sw: AreaPerLength, f_yd: Stress) -> Expr:
    return h_w * a_sw * f_yd


def is_critical(subject: Subject[Wall], forces: Combination) -> bool:
    return has_cyclic_shear(subject, forces) and level_of(forces) <= subject.data["h_cr"]


def start(t: Sheet, subject: Subject[Wall], forces: Combination) -> str:
    """The forces and the lever arm; returns the rule that the resistance follows."""
    design_shear(t, subject, forces)
    t.given("N_Ed", forces.N, kN, "Sforzo normale concomitante")
    if dissipates_under(subject, forces):
        t.calc(lever_arm, REF)
        return REF
    t.calc(
        lever_arm, description="Braccio delle forze interne, assunto come per le pareti sismiche"
    )
    return truss.REF


def has_struts_at_45(subject: Subject[Wall], forces: Combination) -> bool:
    """Flatter ones would not fit in a squat wall."""
    return has_cyclic_shear(subject, forces) or subject.member.is_squat


def tie_resistance(t: Sheet, wall: Wall, key: str = "V_Rsd", description: str = "") -> Value:
    """A crack crosses no more horizontal bars than the wall has."""
    if wall.height and wall.height < t["z"] * t["cot_theta"]:
        return t.calc(all_horizontal_bars, OWN_RULE, key=key)
    return t.calc(formulas.tie_resistance, truss.REF, key=key, description=description)


def inclination(t: Sheet, subject: Subject[Wall], forces: Combination) -> None:
    """`cot_theta`, without the steps that the check of the struts prints."""
    if has_struts_at_45(subject, forces):
        ref = REF if has_cyclic_shear(subject, forces) else SQUAT
        t.given("cot_theta", 1, ratio, "Puntoni a 45°", ref, Origin.CODE)
        return
    trial = t.branch()
    truss.strut_strength(trial)
    origin = Origin.CODE if t.departure("cot_theta") is None else Origin.DESIGNER
    what = "Inclinazione dei puntoni, come nella verifica a taglio-compressione"
    t.given("cot_theta", truss.strut_inclination(trial), ratio, what, truss.REF, origin)


def sheared(subject: Subject[Wall]) -> list[Combination]:
    return [each for each in subject.strength_combinations if subject.memo(design_forces, each)[1]]

"""The most that the struts carry with any steel, for a member whose truss cannot be checked."""

from calcnotes.checks.base import NotRun
from calcnotes.checks.section.tension import stretched_steel
from calcnotes.checks.shear import truss
from calcnotes.checks.shear.check import describe_web
from calcnotes.checks.sheet import Sheet
from calcnotes.checks.torsion import formulas
from calcnotes.checks.torsion.uncracked import WHOLE
from calcnotes.checks.torsion.wall import REF, Beam, acting_torque, use_wall, wall_values
from calcnotes.model.forces import Combination
from calcnotes.model.polygons import area_and_moments
from calcnotes.trace.expression import Expr
from calcnotes.trace.formula import Area, Length, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.units import kN, mm, mm2, ratio


@formula("t_c", mm, "Spessore della parete più resistente")
def strongest_thickness(A_e: Area, u_e: Length) -> Expr:
    return 4 * A_e / (3 * u_e)


@formula("A_k", mm2, "Area racchiusa dalla sua linea media, stimata per eccesso")
def greatest_enclosed_area(A_e: Area) -> Expr:
    """Exact for a polygon drawn round a circle, whose mean line is the outline shrunk to 2/3."""
    return 4 * A_e / 9


def best_case(t: Sheet, subject: Beam, forces: Combination) -> None:
    """`T_Ed`, the wall, and struts at 45°."""
    t.note("Il traliccio non può essere verificato per intero: si verificano i soli puntoni.")
    acting_torque(t, forces)
    try:
        subject.memo(wall_values)
    except NotRun:
        strongest_wall(t, subject)
    else:
        use_wall(t, subject, in_full=True)
    t.given("cot_theta", 1, ratio, "Inclinazione più favorevole ai puntoni", origin=Origin.CODE)


def strongest_wall(t: Sheet, subject: Beam) -> None:
    """`t_c` and `A_k` that no wall in this outline betters: they can only prove a failure."""
    section = subject.member.section
    area, perimeter = area_and_moments((section.outline,))[0], section.perimeter
    what = "contorno esterno"
    if not (section.is_convex or section.is_round):
        area, perimeter = section.width * section.height, 2 * (section.width + section.height)
        what = "rettangolo d'ingombro"
    t.given("A_e", area, mm2, f"Area del {what}", origin=Origin.GEOMETRY)
    t.given("u_e", perimeter, mm, f"Perimetro del {what}", origin=Origin.GEOMETRY)
    t.calc(strongest_thickness, OWN_RULE)
    t.calc(greatest_enclosed_area, OWN_RULE)


def compare_torque(t: Sheet, ref: str) -> None:
    t.compare(t["T_Ed"], t["T_Rcd"], "Puntoni a torsione, con qualunque armatura", ref)


def alone(t: Sheet, subject: Beam, forces: Combination) -> None:
    best_case(t, subject, forces)
    truss.strut_efficiency(t, REF)
    t.calc(formulas.strut_resistance, REF)
    compare_torque(t, REF)


def with_shear(t: Sheet, subject: Beam, forces: Combination) -> None:
    steel = stretched_steel(subject, forces.M)[0]
    if not (forces.V and steel.rows):
        alone(t, subject, forces)
        return
    best_case(t, subject, forces)
    t.given("V_Ed", abs(forces.V), kN, "Taglio concomitante, in valore assoluto")
    describe_web(t, subject, forces, steel)
    truss.lever_arm(t)
    truss.strut_strength(t)
    t.calc(formulas.strut_resistance, REF)
    if not t.calc(truss.strut_formula(t), truss.REF):
        t.fail("Non resta resistenza a taglio: vedere quella verifica.", "torsion.combined")
        return
    interaction = t.alias("interazione", t.calc(formulas.strut_interaction, "torsion.combined"))
    t.compare(interaction, WHOLE, "Puntoni, con qualunque armatura", "torsion.combined")

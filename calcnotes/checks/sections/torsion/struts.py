"""The most that the struts carry with any steel, for a member whose truss cannot be checked."""

from calcnotes.checks.core.check import NotRun
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.geometry.tension import stretched_steel
from calcnotes.checks.sections.shear import truss
from calcnotes.checks.sections.shear.check import describe_web
from calcnotes.checks.sections.torsion import formulas
from calcnotes.checks.sections.torsion.uncracked import WHOLE
from calcnotes.checks.sections.torsion.wall import REF, Beam, acting_torque, use_wall, wall_values
from calcnotes.model.forces import Combination
from calcnotes.model.polygons import area_and_moments
from calcnotes.quantities.torsion import Torsion as q
from calcnotes.trace.formula import Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE

NO_SHEAR_RESISTANCE = "La resistenza a taglio è nulla: si veda la relativa verifica."

strongest_thickness = Formula(q.t_c, 4 * q.A_e / (3 * q.u_e), OWN_RULE)
# Exact for a polygon drawn round a circle, whose mean line is the outline shrunk to 2/3.
greatest_enclosed_area = Formula(
    q.A_k, 4 * q.A_e / 9, OWN_RULE, "Area racchiusa dalla sua linea media, stimata per eccesso"
)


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
    t.given(q.cot_theta, 1, "Inclinazione più favorevole ai puntoni", origin=Origin.CODE)


def strongest_wall(t: Sheet, subject: Beam) -> None:
    """`t_c` and `A_k` that no wall in this outline betters: they can only prove a failure."""
    section = subject.member.section
    area, perimeter = area_and_moments((section.outline,))[0], section.perimeter
    what = "contorno esterno"
    if not (section.is_convex or section.is_round):
        area, perimeter = section.width * section.height, 2 * (section.width + section.height)
        what = "rettangolo d'ingombro"
    t.given(q.A_e, area, f"Area del {what}", origin=Origin.GEOMETRY)
    t.given(q.u_e, perimeter, f"Perimetro del {what}", origin=Origin.GEOMETRY)
    t.calc(strongest_thickness)
    t.calc(greatest_enclosed_area)


def compare_torque(t: Sheet, ref: str) -> None:
    t.compare(t[q.T_Ed], t[q.T_Rcd], "Puntoni a torsione, con qualunque armatura", ref)


def alone(t: Sheet, subject: Beam, forces: Combination) -> None:
    best_case(t, subject, forces)
    truss.strut_efficiency(t, REF)
    t.calc(formulas.strut_resistance)
    compare_torque(t, REF)


def with_shear(t: Sheet, subject: Beam, forces: Combination) -> None:
    steel = stretched_steel(subject, forces.M)[0]
    if not (forces.V and steel.rows):
        alone(t, subject, forces)
        return
    best_case(t, subject, forces)
    t.given(q.V_Ed, abs(forces.V), "Taglio concomitante, in valore assoluto")
    web = describe_web(t, subject, forces, steel)
    truss.lever_arm(t)
    truss.strut_strength(t, forces.N)
    t.calc(formulas.strut_resistance)
    if not t.calc(truss.strut_formula(web)):
        t.fail(NO_SHEAR_RESISTANCE, formulas.COMBINED)
        return
    interaction = t.alias(q.interaction, t.calc(formulas.strut_interaction))
    t.compare(interaction, WHOLE, "Puntoni, con qualunque armatura", formulas.COMBINED)

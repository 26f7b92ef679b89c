"""ENV1992: the space truss in the thin wall. Its struts are weaker than those of shear."""

import math

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.older.shear import prestandard_concrete, variable
from calcnotes.checks.older.shear.method import Case
from calcnotes.checks.sections.shear.check import describe_web
from calcnotes.checks.sections.torsion import combined, formulas
from calcnotes.checks.sections.torsion.wall import torque_on_wall
from calcnotes.model.forces import Combination
from calcnotes.quantities.older import Older as q
from calcnotes.trace.expression import having, maximum
from calcnotes.trace.formula import NO_CLAUSE, Formula
from calcnotes.trace.units import MPa
from calcnotes.trace.values import Value

STRUTS = "torsion.struts"

efficiency = Formula(
    q.nu_T, maximum(0.7 * (0.7 - q.f_ck / having(200, MPa)), 0.35), "torsion.efficiency"
)
strut_torque = Formula(
    q.T_Rcd, 2 * q.A_k * q.t_c * q.nu_T * q.f_cd_0 * (q.cot_theta / (1 + q.cot_theta**2)), STRUTS
)


def describe(t: Sheet, case: Case) -> float:
    """The data of the truss that carries T and V together; gives the length that it may take."""
    subject, forces = case.subject, case.forces
    torque_on_wall(t, subject, forces)
    t.calc(efficiency)
    if not forces.V:
        if forces.N:
            t.given(q.N_Ed, forces.N, "Sforzo normale concomitante")
        return math.inf
    combined.concurrent_shear(t, subject, forces)
    if t.departure("metodo_taglio") == "normale":
        t.choice(
            "In presenza di torsione si adotta il traliccio a inclinazione variabile e si affida "
            "tutto il taglio alle staffe."
        )
    web = describe_web(t, subject, forces, case.steel)
    prestandard_concrete.strut_strength(t, case)
    return web.length


def has_struts(t: Sheet, forces: Combination) -> bool:
    """Axial compression may leave them nothing for shear."""
    return not forces.V or bool(t[q.f_cw])


def strut_interaction(t: Sheet, forces: Combination) -> Value:
    """The utilisation of the struts, at the sheet's `cot_theta`."""
    t.calc(strut_torque)
    if not forces.V:
        return t.calc(formulas.strut_utilisation, NO_CLAUSE)
    t.calc(variable.struts)
    t.choice("A favore di sicurezza gli impegni dei puntoni si sommano linearmente.")
    return t.calc(formulas.strut_interaction, NO_CLAUSE)


def struts_at(t: Sheet, forces: Combination, cot_theta: float) -> float:
    """Their utilisation."""
    return strut_interaction(combined.at_inclination(t, cot_theta), forces)


def stirrups_at_45(t: Sheet, forces: Combination) -> float:
    """Their utilisation."""
    combined.stirrups_needed(trial := combined.at_inclination(t, 1.0), forces)
    return combined.stirrups_summed(trial, forces) / t[q.a_sw]

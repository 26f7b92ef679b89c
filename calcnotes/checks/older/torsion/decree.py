"""Torsion under DM96, whose truss the program lacks: a modest torque, and crushed struts."""

from dataclasses import replace

from calcnotes.checks.core.check import NotRun
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.torsion import check, combined, struts
from calcnotes.checks.sections.torsion.routes import Routes
from calcnotes.checks.sections.torsion.wall import Beam, acting_torque
from calcnotes.codes.rules.older_shear import AdditiveShearRules
from calcnotes.model.forces import Combination
from calcnotes.quantities.older import Older as q
from calcnotes.trace.formula import Formula
from calcnotes.trace.symbols import OWN_RULE

_NO_TORSION = (
    "La verifica a torsione secondo il DM96 non è compresa in questa relazione. Lo stesso decreto "
    "ammette il calcolo secondo ENV1992, con cui può essere svolta."
)


strut_torque = Formula(
    q.T_Rcd,
    0.5 * q.f_cd_0 * q.A_k * q.t_c,
    OWN_RULE,
    "Resistenza dei puntoni a 45°, con metà della resistenza a compressione",
)


def _no_truss(t: Sheet, subject: Beam, forces: Combination) -> None:
    raise NotRun(_NO_TORSION)


def _struts_alone(t: Sheet, subject: Beam, forces: Combination) -> None:
    acting_torque(t, forces)
    struts.strongest_wall(t, subject)
    t.calc(strut_torque)
    struts.compare_torque(t, OWN_RULE)


_ROUTES = Routes(_no_truss, _struts_alone, OWN_RULE)
CHECKS = (
    replace(check.TORSION, rules=AdditiveShearRules, run=_ROUTES.alone),
    replace(combined.COMBINED_TORSION, rules=AdditiveShearRules, run=_ROUTES.together),
)

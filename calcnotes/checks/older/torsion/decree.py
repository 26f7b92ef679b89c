"""Torsion under DM96, whose truss the program lacks: a modest torque, and crushed struts."""

from dataclasses import replace

from calcnotes.checks.base import NotRun
from calcnotes.checks.sheet import Sheet
from calcnotes.checks.torsion import check, combined, struts
from calcnotes.checks.torsion.routes import Routes
from calcnotes.checks.torsion.wall import Beam, acting_torque
from calcnotes.codes.rules.older_shear import AdditiveShearRules
from calcnotes.model.forces import Combination
from calcnotes.trace.expression import Expr
from calcnotes.trace.formula import Area, Length, Stress, formula
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.units import kNm

_NO_TORSION = (
    "Il programma non contiene le regole del DM96 per la torsione. Lo stesso decreto ammette il "
    "calcolo secondo ENV1992, con cui la verifica è disponibile."
)


@formula("T_Rcd", kNm, "Resistenza dei puntoni a 45°, con metà della resistenza a compressione")
def strut_torque(A_k: Area, t_c: Length, f_cd_0: Stress) -> Expr:
    return 0.5 * f_cd_0 * A_k * t_c


def _no_truss(t: Sheet, subject: Beam, forces: Combination) -> None:
    raise NotRun(_NO_TORSION)


def _struts_alone(t: Sheet, subject: Beam, forces: Combination) -> None:
    acting_torque(t, forces)
    struts.strongest_wall(t, subject)
    t.calc(strut_torque, OWN_RULE)
    struts.compare_torque(t, OWN_RULE)


_ROUTES = Routes(_no_truss, _struts_alone, OWN_RULE)
CHECKS = (
    replace(check.CHECKS[0], rules=AdditiveShearRules, run=_ROUTES.alone),
    replace(combined.CHECKS[0], rules=AdditiveShearRules, run=_ROUTES.together),
)

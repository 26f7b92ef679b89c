from calcnotes.codes.rules.torsion import TorsionRules
from calcnotes.quantities.torsion import Torsion

RULES = TorsionRules(
    hollow_wall_is_actual=True,
    clauses={"truss": "4.1.2.3.6", "combined": "4.1.2.3.6"},
    symbols={Torsion.t_ef: "t", Torsion.u_k: "u_m"},
)

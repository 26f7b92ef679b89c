from calcnotes.codes.rules.torsion import TorsionRules
from calcnotes.quantities.torsion import Torsion

RULES = TorsionRules(
    hollow_wall_is_actual=False,
    limits_spacing=True,
    spares_uncracked=True,
    clauses={"uncracked": "6.3.2(5)", "truss": "6.3.2", "combined": "6.3.2", "spacing": "9.2.3"},
    symbols={Torsion.T_Rcd: "T_Rd_max", Torsion.T_Rsd: "T_Rd_s", Torsion.T_Rld: "T_Rd_l"},
)

from calcnotes.codes.rules.allowable import AllowableTorsionRules
from calcnotes.quantities.shear import Shear
from calcnotes.quantities.torsion import Torsion

RULES = AllowableTorsionRules(
    combined_increase=1.1,
    clauses={"truss": "DM92", "combined": "DM92"},
    symbols={
        Torsion.t_ef: "t",
        Shear.T_Ed: "T",
        Torsion.T_Rd: "T_amm",
        Torsion.T_Rcd: "T_c1",
        Torsion.T_Rsd: "T_st",
        Torsion.T_Rld: "T_sl",
    },
)

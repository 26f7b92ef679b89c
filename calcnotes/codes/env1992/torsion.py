from calcnotes.codes.rules.older_shear import PrestandardTorsionRules
from calcnotes.quantities.shear import Shear
from calcnotes.quantities.torsion import Torsion

RULES = PrestandardTorsionRules(
    clauses={
        **dict.fromkeys(("truss", "combined", "spacing"), "ENV1992"),
        "struts": "ENV1992 formula 4.40",
        "efficiency": "ENV1992 formula 4.41",
    },
    symbols={
        Shear.T_Ed: "T_Sd",
        Torsion.T_Rcd: "T_Rd1",
        Torsion.T_Rsd: "T_Rd2_w",
        Torsion.T_Rld: "T_Rd2_l",
        Torsion.t_ef: "t",
    },
)

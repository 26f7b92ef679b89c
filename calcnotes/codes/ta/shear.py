from calcnotes.codes.rules.older_shear import SHEAR_RULES, AllowableShearRules
from calcnotes.quantities.common import Common
from calcnotes.quantities.older import Older
from calcnotes.quantities.punching import Punching
from calcnotes.quantities.shear import Shear

RULES = AllowableShearRules(
    clauses={
        **dict.fromkeys(SHEAR_RULES, "DM92"),
        **dict.fromkeys(("shift", "added_tension", "hangers"), "DM96"),
        "bent_pitch": "ENV1992 §5.4.2.2",
    },
    symbols={
        Common.V_Ed: "V",
        Punching.V_Ed_punching: "V",
        Shear.M_Ed_t: "M_t",
        Common.V_Rd: "V_amm",
        Shear.V_Rd_c: "V_c0",
        Shear.V_Rcd: "V_c1",
        Shear.V_Rsd: "V_s",
        Older.V_w: "V_st",
        Shear.a_l: "a_1",
    },
)

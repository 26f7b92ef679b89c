from calcnotes.codes.rules.older_shear import SHEAR_RULES, AdditiveShearRules
from calcnotes.quantities.common import Common
from calcnotes.quantities.older import Older
from calcnotes.quantities.punching import Punching
from calcnotes.quantities.shear import Shear

RULES = AdditiveShearRules(
    near_load="less_shear",
    clauses={**dict.fromkeys(SHEAR_RULES, "DM96"), "bent_pitch": "ENV1992 §5.4.2.2"},
    symbols={
        Common.V_Ed: "V_Sd",
        Punching.V_Ed_punching: "V_Sd",
        Shear.V_Ed_0: "V_Sd_0",
        Shear.M_Ed_t: "M_Sd_t",
        Shear.V_Rd_c: "V_cu_0",
        Older.V_w: "V_su",
        Shear.a_l: "a_1",
    },
)

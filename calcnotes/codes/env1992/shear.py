from calcnotes.codes.rules.older_shear import PrestandardShearRules
from calcnotes.quantities.common import Common
from calcnotes.quantities.older import Older
from calcnotes.quantities.punching import Punching
from calcnotes.quantities.shear import Shear

RULES = PrestandardShearRules(
    cot_theta_range=(1.0, 2.0),
    reduces_line_load=True,
    near_load="more_strength",
    clauses={
        **dict.fromkeys(("general", "line_load", "near_load"), "4.3.2.2"),
        **dict.fromkeys(("shift", "added_tension"), "ENV1992"),
        "bent_pitch": "5.4.2.2",
        "hangers": "4.3.2",
        "unreinforced": "4.3.2.3",
        "truss": "4.3.2.4",
        "variable": "4.3.2.4.4",
        "bent": "4.3.2",
    },
    symbols={
        Common.V_Ed: "V_Sd",
        Punching.V_Ed_punching: "V_Sd",
        Shear.V_Ed_0: "V_Sd_0",
        Shear.M_Ed_t: "M_Sd_t",
        Shear.V_Rd_c: "V_Rd1",
        Shear.V_Rcd: "V_Rd2",
        Shear.V_Rsd: "V_Rd3",
        Older.V_w: "V_wd",
    },
)

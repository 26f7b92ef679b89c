from dataclasses import replace

from calcnotes.codes.rules.shear import ShearRules
from calcnotes.quantities.shear import Shear

RULES = ShearRules(
    fixed_nu_up_to_f_ck=70,
    compression_strengthens_struts=False,
    tension="negative_stress",
    shift_counts_inclination=True,
    plain_shift="d",
    clauses={
        "general": "6.2",
        "unreinforced": "6.2.2",
        "truss": "6.2.3",
        "shift": "9.2.1.3",
        "added_tension": "6.2.3",
        "plain_shift": "9.2.1.3",
        "near_load": "6.2",
        "line_load": "6.2.1",
        "hangers": "9.2.5",
        "share": "9.2.2",
        "bent_pitch": "9.2.2",
    },
    symbols={
        Shear.V_Rsd: "V_Rd_s",
        Shear.V_Rcd: "V_Rd_max",
        Shear.alpha_c: "alpha_cw",
        Shear.nu: "nu_1",
        Shear.V_Rsd_w: "V_Rd_s_w",
        Shear.V_Rsd_p: "V_Rd_s_p",
        Shear.V_Rcd_max: "V_Rd_lim",
    },
)
BY_ANNEX = {"raccomandato": replace(RULES, fixed_nu_up_to_f_ck=0)}

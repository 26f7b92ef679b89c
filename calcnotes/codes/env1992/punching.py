from calcnotes.codes.rules.punching import PunchingRules, eurocode_clauses
from calcnotes.quantities.punching import Punching

RULES = PunchingRules(
    method="prestandard",
    reach=1.5,
    steel_reach=1.5,
    k_out=1.5,
    k_max=1.6,
    concrete_share=1.0,
    clauses=dict.fromkeys(eurocode_clauses(), "ENV1992")
    | {"moments": "EC2 §6.4.3(3)", "openings": "EC2 §6.4.2(3)"},
    symbols={
        Punching.v_Ed: "v_Sd",
        Punching.v_Rd_c: "v_Rd1",
        Punching.v_Rd_lim: "v_Rd2",
        Punching.v_Rd_cs: "v_Rd3",
    },
)

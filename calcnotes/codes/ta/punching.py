from calcnotes.codes.rules.punching import PunchingRules, eurocode_clauses
from calcnotes.quantities.punching import Punching

# The shear limits of the decree on a perimeter at half the depth, as practice applied them.
RULES = PunchingRules(
    method="allowable",
    reach=0.5,
    steel_reach=1.0,
    k_out=0.5,
    concrete_share=0.0,
    approximate_beta={"interno": 1.0, "bordo": 1.4, "angolo": 1.5},
    clauses=dict.fromkeys(eurocode_clauses(), "")
    | dict.fromkeys(("unreinforced", "reinforced", "limit", "outer"), "DM92")
    | {"moments": "EC2 §6.4.3(3)", "openings": "EC2 §6.4.2(3)"},
    symbols={Punching.v_Ed: "tau_max", Punching.v_Rd_cs: "tau_s", Punching.v_Rd: "tau_amm"},
)

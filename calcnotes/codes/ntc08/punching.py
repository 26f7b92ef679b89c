from calcnotes.codes.rules.punching import EurocodePunchingRules, eurocode_clauses
from calcnotes.quantities.punching import Punching

RULES = EurocodePunchingRules(
    concrete_share=0.0,
    clauses=eurocode_clauses("EC2 §") | dict.fromkeys(("unreinforced", "reinforced"), "4.1.2.1.3"),
    symbols={Punching.s_r_max: "Δ_smax"},
)

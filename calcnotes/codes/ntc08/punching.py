from calcnotes.codes.rules.punching import EurocodePunchingRules, eurocode_clauses

RULES = EurocodePunchingRules(
    concrete_share=0.0,
    clauses=eurocode_clauses("EC2 §") | dict.fromkeys(("unreinforced", "reinforced"), "4.1.2.1.3"),
)

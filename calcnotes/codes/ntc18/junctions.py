from calcnotes.codes.rules.junctions import JunctionRules

RULES = JunctionRules(clauses={"flange": "EC2 §6.2.4", "joint": "EC2 §6.2.5"})

from calcnotes.codes.rules.junctions import JunctionRules

RULES = JunctionRules(clauses={"flange": "6.2.4", "joint": "6.2.5"})

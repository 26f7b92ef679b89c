from calcnotes.codes.rules.walls import WallRules

RULES = WallRules(
    clauses={
        "vertical": "9.6.2",
        "horizontal": "9.6.3",
        "links": "9.6.4",
        "squat": "NTC18 §7.4.4.5.1",
    }
)

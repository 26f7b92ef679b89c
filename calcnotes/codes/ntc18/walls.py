from calcnotes.codes.rules.walls import WallRules

# Chapter 4 has no least reinforcement for walls.
RULES = WallRules(
    clauses={
        "vertical": "EC2 §9.6.2",
        "horizontal": "EC2 §9.6.3",
        "links": "EC2 §9.6.4",
        "squat": "NTC18 §7.4.4.5.1",
    }
)

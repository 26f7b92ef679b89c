from dataclasses import replace

from calcnotes.codes.rules.actions import (
    ANALYSIS_CLAUSES,
    WITHOUT_FREQUENT,
    ActionRules,
    all_from,
    by_category,
)

DECREE = ActionRules(
    gamma_G1=(1.0, 1.4),
    gamma_G2=(1.0, 1.4),
    gamma_Q=1.5,
    gamma_G1_overturning=(0.9, 1.1),
    psi=by_category(
        {
            "A": (0.7, 0.5, 0.2),
            "B C D balconi": (0.7, 0.6, 0.3),
            "F G": (0.7, 0.7, 0.6),
            "neve neve_alta vento": (0.7, 0.2, 0.0),
        }
    ),
    clauses={**ANALYSIS_CLAUSES, **all_from("DM96"), "directions": "", "shift": "DM96"},
)
RULES = replace(
    DECREE,
    kinds=WITHOUT_FREQUENT,
    remark="I coefficienti delle azioni sono quelli nazionali, del D.M. 9 gennaio 1996.",
    clauses={**DECREE.clauses, "shift": "ENV1992"},
)

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from calcnotes.codes.code import Rules


@dataclass(frozen=True, kw_only=True)
class PunchingRules(Rules):
    """A mean shear stress on a control perimeter. Distances are in effective depths."""

    topic = "punching"
    method: Literal["eurocode", "prestandard", "allowable"]
    reach: float  # from the loaded area to the control perimeter
    steel_reach: float  # rows up to here cross the failure surface
    k_out: float  # from the last row to the outer perimeter
    k_max: float = 1.5
    concrete_share: float  # of the concrete's resistance, kept beside the reinforcement
    approximate_beta: Mapping[str, float] = field(
        default_factory=lambda: {"interno": 1.15, "bordo": 1.4, "angolo": 1.5}
    )


@dataclass(frozen=True, kw_only=True)
class EurocodePunchingRules(PunchingRules):
    """With the check at the column's face, β from the moments, and the detailing rules."""

    method: Literal["eurocode"] = "eurocode"
    reach: float = 2.0
    steel_reach: float = 2.0
    k_out: float = 1.5
    concrete_share: float = 0.75
    c_max: float = 0.4
    fixed_nu_up_to_f_ck: float = 70  # ν is 0,5 up to this strength and 0,6(1 − f_ck/250) beyond


def eurocode_clauses(prefix: str = "") -> dict[str, str]:
    """With a prefix, as another code cites them."""
    clauses = {
        "perimeter": "6.4.2",
        "openings": "6.4.2(3)",
        "head": "6.4.2(8)",
        "beta": "6.4.3(6)",
        "moments": "6.4.3(3)",
        "edge": "6.4.3(4)",
        "corner": "6.4.3(5)",
        "stress": "6.4.3(3)",
        "concrete": "6.4.4(1)",
        "unreinforced": "6.4.4(1)",
        "footing": "6.4.4(2)",
        "steel": "6.4.5(1)",
        "reinforced": "6.4.5(1)",
        "face": "6.4.5(3)",
        "extent": "6.4.5(4)",
        "outer": "6.4.5(4)",
        "products": "6.4.5(5)",
        "nu": "6.2.2(6)",
        "slope": "9.2.2(1)",
        "slab": "9.3.2(1)",
        "bent_pitch": "9.3.2(4)",
        "detailing": "9.4.3(1)",
        "leg": "9.4.3(2)",
        "bent": "9.4.3(3)",
        "first_row": "9.4.3(4)",
    }
    # The 2004 text has no k_max.
    return {key: prefix + clause for key, clause in clauses.items()} | {
        "limit": "EC2 §6.4.5 (A1:2014)"
    }

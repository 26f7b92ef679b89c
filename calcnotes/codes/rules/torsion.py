from dataclasses import dataclass

from calcnotes.codes.code import Rules


@dataclass(frozen=True, kw_only=True)
class TorsionRules(Rules):
    """The space truss in a thin wall. A code that has these has `ShearRules` too."""

    topic = "torsion"
    cot_theta_range: tuple[float, float] = (1.0, 2.5)
    hollow_wall_is_actual: bool  # otherwise it is A/u, up to the actual thickness
    limits_spacing: bool = False  # of the stirrups and of the longitudinal bars
    spares_uncracked: bool = False  # least steel is enough where the concrete carries T and V

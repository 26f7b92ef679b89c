from dataclasses import dataclass

from calcnotes.codes.code import Rules


@dataclass(frozen=True, kw_only=True)
class JunctionRules(Rules):
    """Shear along a flange's root and along a casting joint. Clauses: flange, joint."""

    topic = "junction"
    flattest_in_compression: float = 2.0  # cot θ of the struts in a flange
    flattest_in_tension: float = 1.25
    plain_share: float = 0.4  # of f_ctd: up to it a flange needs no steel for shear

"""Materials under the superseded codes."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from calcnotes.codes.code import Rules
from calcnotes.quantities.materials import Materials
from calcnotes.quantities.older import Older


@dataclass(frozen=True, kw_only=True)
class OlderMaterialRules(Rules):
    """Limit states before 2008: shear takes f_ck/γ_c, and only bending takes 0,85 of it.

    The key `f_cd` is the peak in bending, as under the current codes; `f_cd_0` is f_ck/γ_c.
    """

    topic = "materials"
    alpha_cc: float = 0.85
    gamma_c: float = 1.6
    gamma_s: float = 1.15
    E_s: float
    eps_ud: float | None = None
    named_by: Literal["cube", "cylinder"]  # the strength that a class such as C25/30 stands for
    cube_strengths: tuple[float, float]  # the range that the formulas were written for


@dataclass(frozen=True, kw_only=True)
class AllowableStressRules(Rules):
    topic = "materials"
    n: float
    steel_stresses: Mapping[str, float]  # by grade, weakest first
    cube_strengths: tuple[float, float]


@dataclass(frozen=True, kw_only=True)
class CentredCompressionRules(Rules):
    """N may not exceed the squash load worked with a greater γ_c, whatever the moment."""

    topic = "compression"
    gamma_c_increase: float


CITATION_CAVEAT = (
    "Le regole citate con il solo nome della norma non sono riscontrate sul suo testo ufficiale."
)
OLDER_SYMBOLS = {Materials.f_cd: "f*_cd", Older.f_cd_0: "f_cd", Materials.n_c: "n_p"}


def cited_as(document: str, current: Rules) -> dict[str, str]:
    """A current topic's rules, cited by an older document alone: its paragraphs are unconfirmed.

    What the current code borrows from the Eurocode stays cited from there.
    """
    return {
        key: clause if clause.startswith("EC2") else document
        for key, clause in current.clauses.items()
    }

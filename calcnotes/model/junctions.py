"""What the input says of flanges and casting joints. Each class is one of a member's `options`."""

import math
from dataclasses import dataclass
from enum import StrEnum


@dataclass(frozen=True)
class FlangeSteel:
    """`armatura.ala`: the bars that cross the root of each flange, as areas per unit length."""

    top: float | None = None
    bottom: float | None = None
    for_bending: float = 0.0  # the part that the flange's own transverse bending needs


class Surface(StrEnum):
    VERY_SMOOTH = "molto_liscia"
    SMOOTH = "liscia"
    ROUGH = "scabra"
    INDENTED = "dentata"


@dataclass(frozen=True)
class CastingJoint:
    """`ripresa`: a horizontal joint along the member. What is None is for the check to find."""

    depth: float  # below the top
    surface: Surface
    width: float | None = None
    force_share: float | None = None
    counts_stirrups: bool = True
    connectors: float = 0.0  # area per unit length
    inclination: float = math.pi / 2  # of the connectors
    pressure: float = 0.0  # across the joint; negative in tension
    has_fatigue: bool = False
    cohesion: float | None = None
    friction: float | None = None

"""Changes to the steel that crosses a flange's root or a casting joint."""

from collections.abc import Iterator
from dataclasses import replace

from calcnotes.checks.core.outcome import Outcome
from calcnotes.members.remedies.changes import Change, above, setting, varying
from calcnotes.model.junctions import CastingJoint, FlangeSteel, Surface
from calcnotes.model.project import Member
from calcnotes.model.reinforcement import SteelPerLength

_STEP, _MOST = 0.025, 4.0  # mm²/mm


def flange_steel(member: Member, _: Outcome) -> Iterator[Change]:
    """In each flange that has some."""
    old = member.option(FlangeSteel)
    given = {face: area for face in ("top", "bottom") if (area := getattr(old, face, None))}
    for least in above(min(given.values()), _STEP, _MOST) if given else ():
        assert old is not None
        new = replace(old, **{face: max(area, least) for face, area in given.items()})
        yield setting((FlangeSteel,), new, f"armatura di «ala» di almeno {SteelPerLength(least)}")


connectors = varying(
    (CastingJoint, "connectors"),
    lambda area: above(area, _STEP, _MOST),
    "«connettori» di almeno {}",
    lambda area: str(SteelPerLength(area)),
)


def rougher_joint(member: Member, _: Outcome) -> Iterator[Change]:
    if joint := member.option(CastingJoint):
        surfaces = list(Surface)
        for each in surfaces[surfaces.index(joint.surface) + 1 :]:
            yield setting((CastingJoint, "surface"), each, f"ripresa con «superficie: {each}»")

"""Changes to the outline of a section."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from calcnotes.checks.core.outcome import Outcome
from calcnotes.members.remedies.changes import Change, above, centimetres
from calcnotes.model import sections
from calcnotes.model.continuous import ContinuousBeam
from calcnotes.model.project import Member, SectionMember
from calcnotes.model.reinforcement import LayoutError
from calcnotes.model.sections import CrossSection
from calcnotes.trace.numbers import number

_STEP, _FINE_STEP = 50.0, 10.0  # the fine one is for slabs, ribs and flanges
_MOST_GROWTH = 2.0
_ELONGATED = 3.0  # h/b, beyond which a column gains nothing from growing longer
_NAMES = {
    "h": "altezza h",
    "b": "larghezza b",
    "D": "diametro D",
    "t": "spessore delle anime t",
    "h_ala": "spessore dell'ala h_ala",
}
_BY_KIND = {
    ("soletta", "h"): "spessore h",
    ("soletta", "b"): "larghezza del travetto b",
    ("soletta", "h_ala"): "spessore della «soletta»",
    ("parete", "b"): "spessore bw",
    ("parete", "h"): "lunghezza lw",
}


def _rebuilt(old: CrossSection, changes: Mapping[str, float]) -> CrossSection:
    size = {key: max(value, changes.get(key, 0.0)) for key, value in old.dimensions.items()}
    if old.is_round:
        hole = size.get("D_int")
        return sections.annulus(size["D"], hole) if hole else sections.circle(size["D"])
    b, h = size["b"], size["h"]
    if old.shape == "rettangolare":
        return sections.rectangle(b, h)
    if old.shape == "cassone" and 2 * size["t"] < b:
        return sections.box(b, h, size["t"], size["t_sup"], size["t_inf"])
    if old.is_inverted_tee and b < size["b_ala_inf"]:
        return sections.inverted_tee(b, h, size["b_ala_inf"], size["h_ala_inf"])
    flange = size.get("b_ala", 0.0), size.get("h_ala", 0.0)
    lower = size.get("b_ala_inf", flange[0]), size.get("h_ala_inf", 0.0)
    if b >= min(flange[0], lower[0]) or flange[1] + lower[1] >= h:
        raise LayoutError("sezione", "La sezione perde la sua forma.", "")
    if old.shape == "L":
        return sections.ell(b, h, *flange, points_right=old.web[0] < old.left + 1e-6)
    if old.shape == "T":
        return sections.tee(b, h, *flange)
    return sections.double_tee(b, h, flange, lower)


def _resized(changes: Mapping[str, float], member: SectionMember) -> SectionMember:
    member = replace(member, section=_rebuilt(member.section, changes))
    if not (isinstance(member, ContinuousBeam) and "h" in changes):
        return member
    zones = (  # they share the beam's height
        replace(zone, section=zone.section and _rebuilt(zone.section, {"h": changes["h"]}))
        for zone in member.zones
    )
    return replace(member, zones=tuple(zones))


def _dimensions(member: Member) -> Mapping[str, float]:
    """None where bars or vertices are given by coordinates, which would all have to move."""
    if not isinstance(member, SectionMember) or member.reinforcement.single:
        return {}
    return member.section.dimensions


def _larger(key: str, member: SectionMember, _: Outcome) -> list[Change]:
    present = _dimensions(member).get(key)
    is_a_strip = member.kind == "soletta" and not member.section.is_flanged
    if not present or (key == "b" and is_a_strip):
        return []
    if key == "h_ala" and member.section.is_inverted_tee:
        return []
    step = _FINE_STEP if member.kind == "soletta" or key in ("t", "h_ala") else _STEP
    name = _BY_KIND.get((member.kind, key), _NAMES[key])
    return [
        Change(key, f"{name} = {centimetres(each)}", partial(_resized, {key: each}), is_size=True)
        for each in above(present, step, max(_MOST_GROWTH * present, present + 6 * step))
    ]


wider, thicker_flange, thicker_webs = (partial(_larger, key) for key in ("b", "h_ala", "t"))


def deeper(member: SectionMember, failure: Outcome) -> list[Change]:
    return _larger("D" if "D" in _dimensions(member) else "h", member, failure)


def larger(member: SectionMember, failure: Outcome) -> list[Change]:
    """Both sides of a rectangular beam or column."""
    if member.kind not in ("trave", "pilastro") or set(_dimensions(member)) != {"b", "h"}:
        return deeper(member, failure)
    b, h = member.section.width, member.section.height
    if h > _ELONGATED * b and member.kind == "pilastro":
        return wider(member, failure)
    widths, heights = above(b, _STEP, b + max(b, h)), above(h, _STEP, h + max(b, h))
    return list(map(_both_sides, widths, heights))


def _both_sides(b: float, h: float) -> Change:
    words = f"sezione {number(b / 10)}x{centimetres(h)}"
    return Change("sezione", words, partial(_resized, {"b": b, "h": h}), is_size=True)

"""A member's size and steel in a few words, for its row of the summary."""

from calcnotes.model.continuous import ContinuousBeam
from calcnotes.model.project import Member, SectionMember
from calcnotes.model.punching import PunchingMember
from calcnotes.model.walls import Wall
from calcnotes.trace.numbers import amount, number
from calcnotes.trace.units import mm2


def _centimetres(*sizes: float) -> str:
    return "\u00a0×\u00a0".join(number(round(each) / 10) for each in sizes)


def section_in_words(member: Member) -> str:
    if isinstance(member, PunchingMember):
        return f"spessore {_centimetres(member.plate.thickness)}"
    assert isinstance(member, SectionMember)
    section = member.section
    if section.is_round:
        return f"Ø{_centimetres(section.height)}"
    sizes = _centimetres(section.web_width if section.is_flanged else section.width, section.height)
    shape = "T rovescia" if section.is_inverted_tee else section.shape
    return sizes if shape == "rettangolare" else f"{shape} {sizes}"


def steel_in_words(member: Member) -> str:
    if isinstance(member, PunchingMember):
        mesh = " e ".join(dict.fromkeys(map(str, member.plate.steel)))
        return f"{mesh}; {member.rows.device}" if member.rows else mesh
    assert isinstance(member, SectionMember)
    if isinstance(member, ContinuousBeam) and member.zones:
        return "variabile per tratti"
    if isinstance(member, Wall):
        return f"verticale {amount(round(sum(bar.area for bar in member.bars)), mm2)}"
    steel = member.reinforcement
    parts = [
        f"{' + '.join(str(row.bars) for row in rows)} {face}"
        for face, rows in (("inf.", steel.bottom), ("sup.", steel.top))
        if rows
    ]
    further = (
        ("{} per fianco", steel.side),
        ("{}", steel.perimeter),
        ("{} interne", steel.inner_perimeter),
    )
    parts += (words.format(bars) for words, bars in further if bars)
    parts += [f"{len(steel.single)} barre singole"] * bool(steel.single)
    parts += [f"staffe {steel.stirrups}"] * bool(steel.stirrups)
    return "; ".join(parts) or "—"

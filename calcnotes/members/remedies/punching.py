"""Changes to a slab or a footing around a column."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from calcnotes.checks.core.check import Subject
from calcnotes.checks.core.outcome import Outcome
from calcnotes.checks.elements.punching.data import describe_connection
from calcnotes.checks.elements.punching.design import design
from calcnotes.members.materials import sheet_with_materials
from calcnotes.members.remedies.bars import denser
from calcnotes.members.remedies.changes import (
    Change,
    above,
    below,
    centimetres,
    from_diameter,
    put,
    setting,
    varying,
)
from calcnotes.model.punching import Device, Outline, Pair, PunchingMember, RowsRequest, Y, Z
from calcnotes.model.reinforcement import SpacedBars, SteelPerLength
from calcnotes.trace.numbers import number


def rows(member: PunchingMember, _: Outcome) -> list[Change]:
    """Those that `progetta` would choose, of the kind that is there."""
    device = member.rows.device if member.rows else Device.STUDS
    bare = put((RowsRequest,), RowsRequest(device), replace(member, rows=None))
    t = sheet_with_materials(member.settings)
    describe_connection(t, bare)
    designed = design(t.branch(), Subject(bare, t))
    if not (designed and (found := designed.rows)):
        return []
    words = (
        f"{found.count} file di {device} da {found.legs}Ø{number(found.diameter)}, "
        f"la prima a {centimetres(found.first)}"
    )
    if found.pitch:
        words += f", a passo {centimetres(found.pitch)}"
    if member.rows and member.rows.inclination != found.inclination:
        words += ", senza «inclinazione»"
    if found.side_distance is not None:
        words += f", con «distanza_laterale» di {centimetres(found.side_distance)}"
    return [setting(("rows",), found, words, is_strict=True)]


more_legs = varying(
    ("rows", "legs"), lambda legs: map(int, above(legs, 2, 4 * legs + 16)), "{} bracci per fila"
)
thicker_legs = varying(
    ("rows", "diameter"), lambda size: from_diameter(size, 20)[1:], "bracci Ø{}", number
)
closer_rows = varying(
    ("rows", "pitch"), lambda pitch: below(pitch or 0, 10, 50), "file a passo {}", centimetres
)
nearer_first_row = varying(
    ("rows", "first"), lambda first: below(first, 10, 30), "«prima_fila» a {}", centimetres
)


def _thickened(h: float, depths: Pair, member: PunchingMember) -> PunchingMember:
    return replace(member, plate=replace(member.plate, thickness=h, depths=depths))


def thicker_plate(member: PunchingMember, _: Outcome) -> Iterator[Change]:
    old = member.plate
    for h in above(old.thickness, 50 if member.footing else 10, 2.5 * old.thickness):
        d_y, d_z = (each + h - old.thickness for each in old.depths)
        words = (
            f"spessore h = {centimetres(h)} con dy = {centimetres(d_y)}, dz = {centimetres(d_z)}"
        )
        yield Change("h", words, partial(_thickened, h, (d_y, d_z)), is_size=True)


cover = varying(
    ("plate", "thickness"),
    lambda h: above(h, 10, h + 100),
    "spessore h = {} a parità di altezze utili",
    centimetres,
)


def denser_mesh(member: PunchingMember, _: Outcome) -> Iterator[Change]:
    """Up to twice the steel: it helps little."""
    old = member.plate.steel
    for y, z in zip(*map(denser, old), strict=False):
        assert isinstance(y, SpacedBars | SteelPerLength)
        if y.area_per_length <= 2 * old[Y].area_per_length:
            words = f"rete {y}" if y == z else f"«armatura_y» {y} e «armatura_z» {z}"
            yield setting(("plate", "steel"), (y, z), words)


def larger_column(member: PunchingMember, _: Outcome) -> Iterator[Change]:
    """Not where it could reach an opening or the edge of its pad."""
    if member.openings:
        return
    old = member.column.outline
    for added in above(0, 50, min(2 * old.half(Z), *member.pad_overhangs)):
        c1, c2 = (2 * old.half(axis) + added for axis in (Z, Y))
        outline, words = Outline.circle(c1), f"pilastro D = {centimetres(c1)}"
        if not old.is_round:
            outline = Outline.rectangle(c2, c1)
            words = f"pilastro c1 = {centimetres(c1)}, c2 = {centimetres(c2)}"
        yield setting(("column", "outline"), outline, words, is_size=True)


def larger_pad(member: PunchingMember, _: Outcome) -> Iterator[Change]:
    if not (member.footing and member.footing.sides):
        return
    l_y, l_z = member.footing.sides
    for added in above(0, 100, 2 * max(l_y, l_z)):
        words = f"plinto ly = {centimetres(l_y + added)}, lz = {centimetres(l_z + added)}"
        yield setting(("footing", "sides"), (l_y + added, l_z + added), words)

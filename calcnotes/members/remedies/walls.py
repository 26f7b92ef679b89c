"""Changes to the reinforcement of a wall."""

import math
from functools import partial

from calcnotes.checks.core.outcome import Outcome
from calcnotes.members.remedies import bars
from calcnotes.members.remedies.changes import Change, above, centimetres, put, setting, varying
from calcnotes.model.wall_steel import InclinedBars
from calcnotes.model.walls import Wall
from calcnotes.trace.numbers import number

_END_BARS, _END_WORDS = ("steel", "end", "bars"), "barre di estremità {}"
_VERTICAL = ("steel", "vertical"), "armatura verticale {}"
_HORIZONTAL = ("steel", "horizontal"), "armatura orizzontale {}"
_USUAL_ANGLE = math.pi / 4

end_bars = varying(_END_BARS, bars.stronger, _END_WORDS)
thicker_end_bars = varying(_END_BARS, bars.thicker, _END_WORDS)
vertical_bars, horizontal_bars = (
    varying(path, bars.denser, words) for path, words in (_VERTICAL, _HORIZONTAL)
)
closer_vertical_bars, closer_horizontal_bars = (
    varying(path, bars.closer, words) for path, words in (_VERTICAL, _HORIZONTAL)
)
bars_across = varying(
    ("steel", "end", "across"), lambda count: range(count + 1, count + 3), "«barre_per_testata: {}»"
)
ties = varying(
    ("steel", "ties"), lambda count: above(count or 0, 1, 25), "{} «legature» al m²", number
)


def longer_ends(wall: Wall, _: Outcome) -> list[Change]:
    if len(wall.steel.end.rows()) < 2:
        return []
    present = wall.steel.end.length or wall.steel.end_reach
    return [
        setting(("steel", "end", "length"), each, f"estremità di «lunghezza» {centimetres(each)}")
        for each in above(present, 50, wall.section.height / 2)
    ]


def inclined_bars(wall: Wall, _: Outcome) -> list[Change]:
    present = wall.steel.inclined
    return [
        setting(
            ("steel", "inclined"),
            put(("bars",), each, present) if present else InclinedBars(each, _USUAL_ANGLE),
            f"barre «inclinate» {each}",
        )
        for each in bars.stronger(present and present.bars, 4)
    ]


def cover(wall: Wall, _: Outcome) -> list[Change]:
    return [
        Change("copriferro", f"«copriferro_asse» di {centimetres(each)}", partial(_covered, each))
        for each in above(wall.steel.cover, 5, wall.section.width / 2 - 10)
    ]


def _covered(axis: float, wall: Wall) -> object:
    return put(("reinforcement", "axis_cover"), axis, put(("steel", "cover"), axis, wall))

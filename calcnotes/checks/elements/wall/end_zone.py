"""The bars and the cage at one end of a wall."""

from calcnotes.checks.core.check import NotRun
from calcnotes.checks.sections.geometry.cage import Cage, rectangular_cage
from calcnotes.model.layout import Bar
from calcnotes.model.walls import Wall


def end_bars(wall: Wall) -> list[Bar]:
    return [bar for layer in wall.layers if layer.face == "inferiore" for bar in layer.bars]


def end_cage(wall: Wall) -> Cage:
    end = wall.steel.end
    if not (end.hoops and end.length):
        raise NotRun("Mancano «lunghezza» e «staffe» delle zone confinate, in «estremita».")
    return rectangular_cage(wall.section.width, end.length, end_bars(wall), end.hoops)

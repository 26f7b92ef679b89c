"""Changes of material, and of method where the code allows another.

No safety factor, behaviour factor or judgement of the designer's is ever touched.
"""

from collections.abc import Iterator
from functools import partial

from calcnotes.checks.core.outcome import Outcome
from calcnotes.members.remedies.changes import Change, Way, setting
from calcnotes.model.materials import CONCRETE_CLASSES, STEEL_GRADES
from calcnotes.model.project import Departure, Member

_HIGHEST_USUAL_CLASS = 45.0  # f_ck: beyond it a concrete needs trials of its own
_USUAL_STEEL = STEEL_GRADES["B450C"]


def better_concrete(member: Member, _: Outcome) -> Iterator[Change]:
    own = member.settings.concrete
    for each in CONCRETE_CLASSES.values():
        f_ck, R_ck = each.f_ck or 0.0, each.R_ck or 0.0
        if f_ck > (own.f_ck or 0.0) and R_ck > (own.R_ck or 0.0) and f_ck <= _HIGHEST_USUAL_CLASS:
            yield setting(("settings", "concrete"), each, f"calcestruzzo {each.name}")


def usual_steel(member: Member, _: Outcome) -> Iterator[Change]:
    if member.settings.steel != _USUAL_STEEL:
        yield setting(("settings", "steel"), _USUAL_STEEL, f"acciaio {_USUAL_STEEL.name}")


def _method(name: str, value: str | None, member: Member, _: Outcome) -> Iterator[Change]:
    departures = member.settings.departures
    if value == next((each.value for each in departures if each.name == name), None):
        return
    kept = tuple(each for each in departures if each.name != name)
    words = f"togliere il parametro «{name}»"
    if value is not None:
        kept += (Departure(name, value),)
        words = f"l'altro metodo ammesso, con il parametro «{name}: {value}»"
    yield setting(("settings", "departures"), kept, words, is_strict=True)


def methods(name: str, *values: str | None) -> tuple[Way, ...]:
    """None leaves the choice to the program."""
    return tuple(partial(_method, name, value) for value in values)

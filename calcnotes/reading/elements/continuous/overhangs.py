"""The key `sbalzo` of a continuous beam: a shorter way to say a last span and a free end."""

import re

from calcnotes.reading.syntax.cursor import Cursor
from calcnotes.reading.syntax.nodes import Scalar
from calcnotes.reading.values.fields import Measure, Schema
from calcnotes.reading.values.quantities import LENGTH
from calcnotes.reading.values.records import Entries, Key, Record

_LENGTH = Measure(LENGTH, usual=("20 cm", "10 m"), within=("5 cm", "200 m"))
_SIDE = re.compile(r",? ?\(?\b(?:a |lato )?(?:(destr[ao]|dx)|sinistr[ao]|sx)\b\)?", re.IGNORECASE)
_BY_SIDE = Record(
    {
        "sinistra": Key(_LENGTH, "Sbalzo prima del primo appoggio.", aliases=("sx",)),
        "destra": Key(_LENGTH, "Sbalzo oltre l'ultimo appoggio.", aliases=("dx",)),
    },
    lambda entries: {side: entries[side] for side in entries.cursors},
)


class _Overhangs:
    def read(self, at: Cursor) -> dict[str, float]:
        """By side, which is blank where none is given."""
        if not isinstance(at.node, Scalar):
            return dict(_BY_SIDE.read(at)) or at.refuse("Manca la lunghezza dello sbalzo.")
        side = _SIDE.search(at.text)
        length = _LENGTH.read(at.saying(_SIDE.sub("", at.text, count=1)))
        return {("destra" if side[1] else "sinistra") if side else "": length}

    def schema(self) -> Schema:
        short = {**_LENGTH.schema(), "examples": ["1,4 m a destra"]}
        return {"anyOf": [short, _BY_SIDE.schema()]}


OVERHANG_KEYS = {
    "sbalzo": Key(
        _Overhangs(),
        "Sbalzo da aggiungere alle «campate», con il suo lato; senza «campate» è una mensola.",
        aliases=("sbalzi",),
    ),
    "sbalzo_sinistro": Key(_LENGTH, "Come «sbalzo: {sinistra: …}».", aliases=("sbalzo_sx",)),
    "sbalzo_destro": Key(_LENGTH, "Come «sbalzo: {destra: …}».", aliases=("sbalzo_dx",)),
}


def overhangs(entries: Entries) -> tuple[float, float]:
    """The left one and the right one; zero where there is none."""
    found = dict(entries.get("sbalzo", {}))
    if "" in found:
        if "campate" in entries:
            length = entries.cursors["sbalzo"].text
            entries.refuse(
                "sbalzo",
                "Manca il lato dello sbalzo.",
                f"Scrivere «sbalzo: {{destra: {length}}}» oppure «sbalzo: {{sinistra: {length}}}».",
            )
        found = {"destra": found[""]}
    for side, key in (("sinistra", "sbalzo_sinistro"), ("destra", "sbalzo_destro")):
        if key in entries and side in found:
            entries.refuse(key, f"Lo sbalzo a {side} è dato due volte.", "Tenerne uno solo.")
        found.setdefault(side, entries.get(key, 0.0))
    return found["sinistra"], found["destra"]


def refuse_unclear_positions(entries: Entries) -> None:
    """With an overhang on the left, span 1 and the abscissa 0 could each be two places."""
    if not (overhangs(entries)[0] and "campate" in entries):
        return
    for row in (*entries.get("carichi", ()), *entries.get("zone", ())):
        for key in row.cursors.keys() & {"campata", "x", "da", "a"}:
            row.refuse(
                key,
                "Con uno sbalzo a sinistra non è chiaro da dove si contino campate e ascisse.",
                "Scrivere lo sbalzo come prima delle «campate», con «libero» come primo dei "
                "«vincoli»: è allora la campata 1, e le ascisse partono dalla sua punta.",
            )

"""A section given by its vertices, with its holes."""

from itertools import combinations

from calcnotes.model.polygons import Point, Ring, contains, corners_only, crosses_itself, rings_meet
from calcnotes.model.sections import CrossSection, polygon
from calcnotes.reading.syntax.cursor import Cursor
from calcnotes.reading.syntax.nodes import Items, Pairs
from calcnotes.reading.values.fields import Measure, Schema
from calcnotes.reading.values.quantities import LENGTH
from calcnotes.reading.values.records import Entries, Key, ListOf, Record

COORDINATE = Measure(LENGTH, sign="any", within=("-1000 m", "1000 m"))
_MOST_VERTICES = 400
_BY_KEYS = Record(
    {
        "y": Key(COORDINATE, "Ascissa, verso destra.", required=True),
        "z": Key(COORDINATE, "Ordinata, verso l'alto.", required=True),
    },
    lambda entries: (entries["y"], entries["z"]),
)


class _Vertex:
    def read(self, at: Cursor) -> Point:
        if isinstance(at.node, Pairs):
            y, z = _BY_KEYS.read(at)
        elif isinstance(at.node, Items) and len(at.node.nodes) == 2:
            y, z = ListOf(COORDINATE).read(at)
        else:
            at.refuse(
                "Un vertice ha due coordinate, «[30 cm, 50 cm]» oppure «{y: 30 cm, z: 50 cm}».",
                "Tra parentesi quadre un numero con la virgola va tra virgolette.",
            )
        return y, z

    def schema(self) -> Schema:
        pair = {"type": "array", "items": COORDINATE.schema(), "minItems": 2, "maxItems": 2}
        return {"anyOf": [pair, _BY_KEYS.schema()]}


class Contour:
    def read(self, at: Cursor) -> Ring:
        ring = corners_only(ListOf(_Vertex()).read(at))
        if len(ring) < 3:
            at.refuse("Un contorno ha almeno tre vertici distinti e non allineati.")
        if len(ring) > _MOST_VERTICES:
            at.refuse(f"Il contorno ha più di {_MOST_VERTICES} vertici.", "Semplificarlo.")
        if crosses_itself(ring) or len(corners_only(ring)) < len(ring):
            at.refuse(
                "I lati del contorno si incrociano o si toccano.",
                "Elencare i vertici nell'ordine in cui si incontrano percorrendolo.",
            )
        return ring

    def schema(self) -> Schema:
        return {"type": "array", "items": _Vertex().schema(), "minItems": 3}


def polygon_section(entries: Entries) -> CrossSection:
    outline, holes = entries["vertici"], entries.get("fori", ())
    for index, hole in enumerate(holes, 1):
        if rings_meet(outline, hole) or not contains([outline], hole[0]):
            cause = f"Il foro {index} non è tutto all'interno del contorno."
            entries.refuse("fori", cause, "Fori e contorno usano gli stessi assi.")
    for (i, first), (j, second) in combinations(enumerate(holes, 1), 2):
        is_nested = contains([first], second[0]) or contains([second], first[0])
        if is_nested or rings_meet(first, second):
            entries.refuse("fori", f"I fori {i} e {j} si toccano o si sovrappongono.", "Unirli.")
    section = polygon(outline, holes, entries.get("b_w"))
    if min(section.width, section.height) < 1 or section.web_width <= 0:
        entries.refuse("vertici", "La sezione è più sottile di 1 mm.", "Controllare le unità.")
    if section.web_width > section.width:
        entries.refuse("b_w", "La larghezza per il taglio supera quella della sezione.")
    return section

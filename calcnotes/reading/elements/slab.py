"""A solid slab, by the metre unless a width is given, or one rib of a floor."""

from dataclasses import replace

from calcnotes.model.project import SectionMember
from calcnotes.model.sections import CrossSection, rectangle, tee
from calcnotes.reading.elements.section_members import SECTION_KEYS, section_member
from calcnotes.reading.extending import Common, ElementKind
from calcnotes.reading.parts.sections import SIZE, THICKNESS
from calcnotes.reading.syntax.names import fold
from calcnotes.reading.syntax.nodes import Scalar
from calcnotes.reading.values.fields import OneOf
from calcnotes.reading.values.records import Entries, Key, Record, Variants, pairs_of
from calcnotes.reading.values.sizes import Depth, Sized, summed

_STRIP = 1000.0
_TOPPING = "Spessore della soletta; se omesso, l'ultimo termine di «h: 20+4 cm»."


def _topping(entries: Entries) -> float:
    """The last term of «h: 20+4 cm» is the topping."""
    at = entries.cursors["h"]
    if not (parts := summed(at.text)):
        return float(entries["h_ala"] if "h_ala" in entries else entries.need("soletta", _TOPPING))
    topping = THICKNESS.read(at.saying(parts[-1]))
    if entries.get("h_ala", topping) != topping:
        entries.refuse("h_ala", f"In «h: {at.text}» la soletta è di {parts[-1]}.", "Correggere.")
    return topping


def _ribbed(entries: Entries) -> CrossSection:
    if entries["b_ala"] <= entries["b"]:
        entries.refuse(
            "b_ala", "L'interasse non supera la larghezza del travetto.", "«b» è il travetto."
        )
    h, topping = entries["h"], _topping(entries)
    if topping >= h:
        entries.refuse(
            "h_ala", "La soletta è spessa quanto il solaio o più.", "«h» è l'altezza totale."
        )
    return tee(entries["b"], h, entries["b_ala"], topping)


_HEIGHT = Key(Depth(THICKNESS), "Spessore totale.", required=True)
_SOLID = Record(
    {
        "forma": Key(OneOf.named("rettangolare"), "Soletta piena; è questa se omessa."),
        "b": Key(SIZE, "Larghezza della striscia cui si riferiscono i dati; 1 m se omessa."),
        "h": _HEIGHT,
    },
    lambda entries: rectangle(entries.get("b", _STRIP), entries["h"]),
)
_RIBBED = Record(
    {
        "forma": Key(OneOf.named("T"), "Solaio a travetti; sottintesa da «interasse»."),
        "b": Key(SIZE, "Larghezza del travetto.", required=True),
        "h": _HEIGHT,
        "b_ala": Key(SIZE, "Interasse dei travetti.", required=True, aliases=("interasse",)),
        "h_ala": Key(THICKNESS, _TOPPING, aliases=("soletta",)),
    },
    _ribbed,
)
_OF_A_RIB = {*map(fold, ("b_ala", "interasse", "h_ala", "soletta"))}
_SECTION = Variants(
    "forma",
    {"rettangolare": _SOLID, "T": _RIBBED},
    default=lambda keys: "T" if {*map(fold, keys)} & _OF_A_RIB else "rettangolare",
)
_KEYS = {
    **SECTION_KEYS,
    "sezione": replace(
        SECTION_KEYS["sezione"],
        field=Sized(_SECTION, examples=("20 cm", "100x20 cm"), thickness="h"),
        description="Piena, «{h: 20 cm}», o a travetti, «{b, h, interasse, soletta}».",
    ),
}


def _refuse_ribs_taken_as_solid(entries: Entries) -> None:
    if entries["sezione"].is_flanged:
        return
    at = entries.cursors["sezione"]
    given = (
        {"h": at.node}
        if isinstance(at.node, Scalar)
        else {fold(key.text): value for key, value, _ in pairs_of(at)}
    )
    depth = getattr(given["h"], "text", "")
    if summed(depth) and "forma" not in given:
        at.refuse(
            f"«{depth}» indica un solaio a travetti, di cui mancano larghezza e interasse.",
            f"Per esempio «{{b: 12 cm, h: {depth}, interasse: 50 cm}}»; se è una soletta piena, "
            "scrivere lo spessore totale.",
        )


def _slab(entries: Entries, common: Common) -> SectionMember:
    _refuse_ribs_taken_as_solid(entries)
    if "staffe" in entries["armatura"]:
        entries["armatura"].refuse(
            "staffe",
            "Una soletta è verificata senza armatura a taglio.",
            "Togliere le staffe, oppure usare «tipo: trave».",
        )
    return section_member(entries, common, is_slab=True)


KINDS = (ElementKind("soletta", _KEYS, _slab),)

"""The key `sezione`."""

from collections.abc import Callable

from calcnotes.model import sections
from calcnotes.model.sections import CrossSection
from calcnotes.reading.parts.vertices import Contour, polygon_section
from calcnotes.reading.values.fields import Measure, OneOf
from calcnotes.reading.values.quantities import LENGTH
from calcnotes.reading.values.records import Entries, Key, ListOf, Record, Variants
from calcnotes.reading.values.sizes import Depth, Sized

SIZE = Measure(LENGTH, usual=("5 cm", "5 m"), within=("1 mm", "1000 m"))
THICKNESS = Measure(LENGTH, usual=("3 cm", "2 m"), within=("1 mm", "1000 m"))


_ALIASES = {
    "rettangolo": "rettangolare", "quadrata": "rettangolare", "a T": "T", "a L": "L",
    "T rovesciata": "T_rovescia", "a T rovescia": "T_rovescia", "T capovolta": "T_rovescia",
    "doppio T": "I", "doppia T": "I", "cerchio": "circolare", "tonda": "circolare",
    "circolare cava": "anulare", "scatolare": "cassone", "poligonale": "poligono",
}  # fmt: skip
_IMPLIED = {
    "rettangolare": "; è questa se omessa",
    "circolare": "; sottintesa da «D»",
    "anulare": "; sottintesa da «D» con «D_int» o «t»",
    "poligono": "; sottintesa da «vertici»",
}


def _flange(entries: Entries, width: str = "b_ala", depth: str = "h_ala") -> tuple[float, float]:
    if entries[width] < entries["b"]:
        entries.refuse(width, "L'ala è più stretta dell'anima.", "«b» è la larghezza dell'anima.")
    if entries[depth] >= entries["h"]:
        entries.refuse(depth, "L'ala è spessa quanto la sezione o più.", "«h» è l'altezza totale.")
    return entries[width], entries[depth]


def _ell(entries: Entries) -> CrossSection:
    side = entries.get("lato", True)
    return sections.ell(entries["b"], entries["h"], *_flange(entries), points_right=side)


def _double_tee(entries: Entries) -> CrossSection:
    top = _flange(entries)
    width, depth = (f"{key}_inf" if f"{key}_inf" in entries else key for key in ("b_ala", "h_ala"))
    bottom = _flange(entries, width, depth)
    if top[1] + bottom[1] >= entries["h"]:
        entries.refuse(depth, "Le due ali occupano tutta l'altezza.", "«h» è l'altezza totale.")
    return sections.double_tee(entries["b"], entries["h"], top, bottom)


def _box(entries: Entries) -> CrossSection:
    b, h, t = entries["b"], entries["h"], entries["t"]
    top, bottom = entries.get("t_sup", t), entries.get("t_inf", t)
    if 2 * t >= b or top + bottom >= h:
        entries.refuse("t", "Le pareti riempiono la sezione.", "«b» e «h» sono le misure esterne.")
    return sections.box(b, h, t, top, bottom)


def _annulus(entries: Entries) -> CrossSection:
    key, outer = entries.one_of("D_int", "t"), entries["D"]
    inner = entries["D_int"] if key == "D_int" else outer - 2 * entries["t"]
    if not 0 < inner <= outer - 2:
        cause = "Il diametro interno deve essere positivo e minore di quello esterno."
        entries.refuse(key, cause, "«D» è il diametro esterno.")
    return sections.annulus(outer, inner)


def _shape(name: str, build: Callable[[Entries], CrossSection], **keys: Key) -> tuple[str, Record]:
    spellings = OneOf({name: name}, {word: name for word in _ALIASES if _ALIASES[word] == name})
    key = Key(spellings, f"Forma della sezione{_IMPLIED.get(name, '')}.", name not in _IMPLIED)
    return name, Record({"forma": key, **keys}, build)


def _implied_shape(keys: set[str]) -> str:
    if keys & {"D", "d"}:
        return "anulare" if keys & {"D_int", "t"} else "circolare"
    return "poligono" if "vertici" in keys else "rettangolare"


_WIDTH = Key(SIZE, "Larghezza.", required=True)
_HEIGHT = Key(Depth(SIZE), "Altezza totale.", required=True)
_DIAMETER = Key(SIZE, "Diametro esterno.", required=True)
_FLANGED = {
    "b": Key(SIZE, "Larghezza dell'anima.", required=True),
    "h": _HEIGHT,
    "b_ala": Key(SIZE, "Larghezza dell'ala superiore, anima compresa.", required=True),
    "h_ala": Key(THICKNESS, "Spessore dell'ala superiore.", required=True),
}
_SHAPES = (
    _shape("rettangolare", lambda at: sections.rectangle(at["b"], at["h"]), b=_WIDTH, h=_HEIGHT),
    _shape("T", lambda at: sections.tee(at["b"], at["h"], *_flange(at)), **_FLANGED),
    _shape(
        "T_rovescia",
        lambda at: sections.inverted_tee(at["b"], at["h"], *_flange(at)),
        b=_FLANGED["b"],
        h=_HEIGHT,
        b_ala=Key(SIZE, "Larghezza dell'ala, anima compresa.", True, ("b_ala_inf",)),
        h_ala=Key(THICKNESS, "Spessore dell'ala, che sta in basso.", True, ("h_ala_inf",)),
    ),
    _shape(
        "L",
        _ell,
        **_FLANGED,
        lato=Key(
            OneOf({"destra": True, "sinistra": False}), "Dove sporge l'ala; a destra se omesso."
        ),
    ),
    _shape(
        "I",
        _double_tee,
        **_FLANGED,
        b_ala_inf=Key(SIZE, "Larghezza dell'ala inferiore; come la superiore se omessa."),
        h_ala_inf=Key(THICKNESS, "Spessore dell'ala inferiore; come la superiore se omesso."),
    ),
    _shape("circolare", lambda at: sections.circle(at["D"]), D=_DIAMETER),
    _shape(
        "anulare",
        _annulus,
        D=_DIAMETER,
        D_int=Key(SIZE, "Diametro interno; serve questo o «t»."),
        t=Key(THICKNESS, "Spessore della parete, in luogo del diametro interno."),
    ),
    _shape(
        "cassone",
        _box,
        b=_WIDTH,
        h=_HEIGHT,
        t=Key(THICKNESS, "Spessore di ciascuna anima.", required=True),
        t_sup=Key(THICKNESS, "Spessore della soletta superiore; «t» se omesso."),
        t_inf=Key(THICKNESS, "Spessore della soletta inferiore; «t» se omesso."),
    ),
    _shape(
        "poligono",
        polygon_section,
        vertici=Key(Contour(), "Vertici del contorno, in ordine: «[0 cm, 50 cm]».", required=True),
        fori=Key(ListOf(Contour()), "Un elenco di vertici per ciascun foro."),
        b_w=Key(SIZE, "Larghezza resistente a taglio; se omessa, la minima della sezione."),
    ),
)
SECTION = Sized(
    Variants("forma", dict(_SHAPES), _implied_shape, _ALIASES),
    examples=("30x50 cm", "Ø40 cm"),
    diameter="D",
)

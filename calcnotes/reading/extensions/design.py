"""`progetta.armatura` and `progetta.sezione`."""

import math
from collections.abc import Mapping
from dataclasses import replace

from calcnotes.model.design import BarDesign, SizeDesign
from calcnotes.model.project import SectionMember
from calcnotes.reading.extending import Extension
from calcnotes.reading.parts.reinforcement import DIAMETER
from calcnotes.reading.values.fields import Measure, Number
from calcnotes.reading.values.quantities import LENGTH
from calcnotes.reading.values.records import Entries, Key, ListOf, Record, flag_or

_SHAPES = {
    ("trave", "armatura"): ("rettangolare", "T", "L", "I"),
    ("trave", "sezione"): ("rettangolare", "T"),
    ("pilastro", "armatura"): ("rettangolare", "circolare"),
    ("pilastro", "sezione"): ("rettangolare", "circolare"),
}
DIAMETERS = Key(
    ListOf(DIAMETER),
    "Diametri tra cui scegliere; se omessi, i pari da 12 a 26 mm (nei solai da 10 a 16).",
    aliases=("diametro",),
)
_BEAM_BAR_KEYS = {
    "diametri": DIAMETERS,
    "u": Key(Number(0, 0.9), "Rapporto minimo tra armatura compressa e tesa; 0 se omesso."),
    "xi_max": Key(
        Number(0.1, 0.6),
        "Valore di x/d oltre il quale si aggiunge armatura compressa; 0,45 se omesso "
        "(0,35 oltre C50/60).",
    ),
}
_SIZE_KEYS = {
    "modulo": Key(
        Measure(LENGTH, within=("1 cm", "50 cm")), "Le misure ne sono multiple; 5 cm se omesso."
    ),
    "rho_max": Key(
        Number(0.004, 0.04),
        "Percentuale d'armatura da non superare; se omessa «1,5%» nelle travi, «2%» nei pilastri.",
    ),
}
_BEAM_SIZE_KEYS = {
    **_SIZE_KEYS,
    "r": Key(
        Number(0.005, 0.05),
        "Coefficiente di d = r √(M/b), con M in kNm e b, d in m; calcolato se omesso.",
    ),
}


def _bars(entries: Entries) -> BarDesign:
    diameters = tuple(sorted(set(entries.get("diametri", BarDesign.diameters))))
    return BarDesign(diameters, entries.get("u", 0.0), entries.get("xi_max"))


def _size(entries: Entries) -> SizeDesign:
    r = entries.get("r")
    step = entries.get("modulo", SizeDesign.step)
    return SizeDesign(step, entries.get("rho_max"), r and r * math.sqrt(1000))


def _design(entries: Entries, member: SectionMember) -> BarDesign | None:
    size = entries.get("sezione")
    bars: BarDesign | None = entries.get("armatura", size and BarDesign())
    if bars is None:
        if size:
            entries.refuse("armatura", "Con la sezione si progetta anche l'armatura.", "Toglierlo.")
        return None
    key = "sezione" if size else "armatura"
    if member.section.shape not in (shapes := _SHAPES[member.kind, key]):
        entries.refuse(
            key,
            f"Il progetto non è disponibile per la forma «{member.section.shape}».",
            f"Le forme previste sono: {', '.join(shapes)}.",
        )
    if member.bars:
        entries.refuse(
            key,
            "Le barre longitudinali sono già date in «armatura», ma il progetto le sceglie tutte.",
            "Lasciare lì solo copriferro e staffe; «diametri» restringe la scelta.",
        )
    low, high = member.settings.steel.diameters or (0, math.inf)
    usable = tuple(each for each in bars.diameters if low <= each <= high)
    if not usable or (usable != bars.diameters and bars.diameters != BarDesign.diameters):
        entries.refuse(
            "armatura" if "armatura" in entries else key,
            f"L'acciaio {member.settings.steel.name} si usa nei diametri da {low} a {high} mm.",
            "Indicarli con «armatura: {diametri: […]}», oppure cambiare acciaio.",
        )
    return replace(bars, diameters=usable, size=size)


def _extension(kind: str, bars: Mapping[str, Key], size: Mapping[str, Key]) -> Extension:
    keys = {
        "armatura": Key(
            flag_or(Record(bars, _bars), BarDesign()),
            "Progetta le barre longitudinali: «sì», oppure i vincoli.",
        ),
        "sezione": Key(
            flag_or(Record(size, _size), SizeDesign()),
            "Ingrandisce la sezione data quanto serve, e ne progetta le barre.",
            aliases=("altezza",),
        ),
    }
    return Extension((kind,), keys, _design, under="progetta")


EXTENSIONS = (
    _extension("trave", _BEAM_BAR_KEYS, _BEAM_SIZE_KEYS),
    _extension("pilastro", {"diametri": DIAMETERS}, _SIZE_KEYS),
)

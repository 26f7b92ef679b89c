"""The key `armatura` of a wall."""

import math

from calcnotes.model.layout import LayoutError
from calcnotes.model.reinforcement import CountedBars, SpacedBars
from calcnotes.model.sections import CrossSection
from calcnotes.model.wall_steel import InclinedBars, WallEnd, WallSteel, place_in_wall
from calcnotes.reading.parts.reinforcement import COVER, STIRRUPS
from calcnotes.reading.values.bars import BarNotation
from calcnotes.reading.values.fields import Measure, Number
from calcnotes.reading.values.quantities import ANGLE, LENGTH
from calcnotes.reading.values.records import Converted, Entries, Key, Record, ShortOrLong

_COUNTED, _SPACED = BarNotation((CountedBars,)), BarNotation((SpacedBars,))


def _end(entries: Entries) -> WallEnd:
    end = WallEnd(
        entries["barre"],
        entries.get("lunghezza"),
        entries.get("barre_per_testata", 2),
        entries.get("staffe"),
    )
    if (end.length or end.across > 2) and len(end.rows()) < 2:
        entries.refuse("barre", f"Servono almeno {2 * end.across} barre, su due file.")
    if end.hoops:
        entries.need("lunghezza", "Le staffe confinano una zona di lunghezza nota.")
        if not (end.hoops.diameter and end.hoops.are_vertical and end.hoops.legs > 1):
            entries.refuse("staffe", "Servono staffe chiuse orizzontali, con diametro e passo.")
    return end


_END = ShortOrLong(
    Converted(_COUNTED, WallEnd),
    Record(
        {
            "barre": Key(_COUNTED, "Barre di ciascuna estremità.", required=True),
            "lunghezza": Key(Measure(LENGTH), "Lunghezza della zona confinata."),
            "barre_per_testata": Key(
                Number(2, 20, is_whole=True), "Barre su ciascun lato corto; 2 se omesso."
            ),
            "staffe": Key(STIRRUPS, "Staffe; «bracci_y» conta i bracci nello spessore."),
        },
        _end,
    ),
)
_INCLINED = Record(
    {
        "barre": Key(_COUNTED, "Barre che attraversano la base, nei due versi.", required=True),
        "inclinazione": Key(
            Measure(ANGLE, within=("20°", "70°")), "Angolo con l'orizzontale; 45° se omesso."
        ),
        "distanza": Key(
            Measure(LENGTH, "not_negative"), "Distanza tra i due ordini alla base; «lw» se omessa."
        ),
    },
    lambda entries: InclinedBars(
        entries["barre"], entries.get("inclinazione", math.pi / 4), entries.get("distanza")
    ),
)
WALL_STEEL = Record(
    {
        "copriferro_asse": Key(COVER, "Distanza tra il bordo e l'asse delle barre verticali."),
        "copriferro": Key(
            COVER, "Ricoprimento netto delle barre orizzontali. Serve questo o «copriferro_asse»."
        ),
        "estremita": Key(
            _END, "Barre verticali di ciascuna estremità; se omesse, due come quelle d'anima."
        ),
        "verticale": Key(_SPACED, "Barre verticali d'anima, su ciascuna faccia.", True, ("rete",)),
        "orizzontale": Key(_SPACED, "Barre orizzontali, su ciascuna faccia.", True, ("rete",)),
        "legature": Key(Number(0, 100), "Numero di legature tra le due facce per metro quadrato."),
        "inclinate": Key(_INCLINED, "Barre inclinate alla base, contro lo scorrimento."),
    }
)


def wall_steel(entries: Entries, section: CrossSection) -> WallSteel:
    """The reinforcement of `entries`, once it is known to fit the section."""
    vertical, horizontal = entries["verticale"], entries["orizzontale"]
    end = entries.get("estremita") or WallEnd(CountedBars(((2, vertical.diameter),)))
    if len(end.bars.diameters) < 2:
        entries.refuse("estremita", "Servono almeno due barre, una per faccia.")
    outer = max(horizontal.diameter, (end.hoops and end.hoops.diameter) or 0.0)
    reach = outer + max(*end.bars.diameters, vertical.diameter) / 2
    key = entries.one_of("copriferro_asse", "copriferro")
    cover = entries[key] + (reach if key == "copriferro" else 0.0)
    if cover <= reach:
        entries.refuse(key, "Le armature sporgono dal calcestruzzo.", "Aumentare il copriferro.")
    if 2 * cover >= section.width:
        entries.refuse(key, "Il copriferro raggiunge metà dello spessore.", "Controllare le unità.")
    if end.length and end.length <= 2 * cover:
        entries.refuse("estremita", "La zona di estremità è più corta dei suoi copriferri.")
    inclined = entries.get("inclinate")
    if inclined and (inclined.distance or 0.0) > section.height:
        entries.refuse("inclinate", "La distanza tra i due ordini supera la lunghezza «lw».")
    steel = WallSteel(cover, end, vertical, horizontal, entries.get("legature"), inclined)
    try:
        place_in_wall(section, steel)
    except LayoutError as error:
        entries.refuse(error.key if error.key in entries else key, error.cause, error.mend)
    return steel

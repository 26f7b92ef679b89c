"""The steel across a flange's root, and a casting joint."""

from calcnotes.model.continuous import sections_of
from calcnotes.model.junctions import CastingJoint, FlangeSteel, Surface
from calcnotes.model.project import SectionMember
from calcnotes.model.reinforcement import SpacedBars, SteelPerLength
from calcnotes.reading.extending import one_key
from calcnotes.reading.values.bars import BarNotation
from calcnotes.reading.values.fields import Flag, Measure, Number, OneOf
from calcnotes.reading.values.quantities import ANGLE, LENGTH, STRESS
from calcnotes.reading.values.records import Converted, Entries, Key, Record, ShortOrLong
from calcnotes.trace.numbers import amount
from calcnotes.trace.units import mm

_STEEL = Converted(BarNotation((SpacedBars, SteelPerLength)), lambda bars: bars.area_per_length)
_FLANGE_STEEL = ShortOrLong(
    _STEEL,
    Record(
        {
            "superiore": Key(_STEEL, "Nell'ala superiore, sommando gli strati."),
            "inferiore": Key(_STEEL, "Nell'ala inferiore, sommando gli strati."),
            "per_flessione": Key(
                _STEEL, "Quanta ne richiede la flessione trasversale dell'ala; nulla se omessa."
            ),
        }
    ),
)


def _flange_steel(entries: Entries, member: SectionMember) -> FlangeSteel:
    faces = {face for section in sections_of(member) for face in section.flanged_faces}
    if not faces:
        entries.refuse("ala", "La sezione non ha ali.", "Vale per le forme T, L, I e cassone.")
    if not isinstance(given := entries["ala"], Entries):
        return FlangeSteel(given, given)
    for face in {"superiore", "inferiore"} - faces:
        if face in given:
            given.refuse(face, f"La sezione non ha l'ala {face}.")
    if not any(face in given for face in faces):
        entries.refuse("ala", "Manca l'armatura.", "Per esempio «Ø8/20» o «{superiore: Ø8/20}».")
    top, bottom = given.get("superiore"), given.get("inferiore")
    return FlangeSteel(top, bottom, given.get("per_flessione", 0.0))


_JOINT = Record(
    {
        "profondita": Key(
            Measure(LENGTH, usual=("3 cm", "2 m")),
            "Distanza della ripresa dal lembo superiore.",
            required=True,
        ),
        "superficie": Key(
            OneOf.named(*Surface),
            "Finitura del primo getto; «scabra» ha asperità di almeno 3 mm ogni 40 mm circa.",
            required=True,
        ),
        "larghezza": Key(
            Measure(LENGTH, usual=("5 cm", "3 m")),
            "Larghezza di contatto; quella della sezione se omessa.",
        ),
        "beta": Key(
            Number(0.01, 1),
            "Quota della forza del corrente che attraversa la ripresa; 1 se omessa.",
        ),
        "staffe": Key(Flag(), "Le staffe sono ancorate nei due getti; «sì» se omesso."),
        "connettori": Key(_STEEL, "Altra armatura ancorata nei due getti; nessuna se omessa."),
        "inclinazione": Key(
            Measure(ANGLE, within=("45°", "90°")), "Angolo dei connettori; 90° se omesso."
        ),
        "compressione": Key(
            Measure(STRESS, "any", within=("-10 MPa", "50 MPa")),
            "Minima tensione normale alla ripresa, negativa se di trazione; nulla se omessa.",
        ),
        "fatica": Key(Flag(), "Carichi di fatica o dinamici: dimezza la coesione; «no» se omesso."),
        "c": Key(Number(0, 0.5), "Coefficiente di coesione; secondo la superficie se omesso."),
        "mu": Key(Number(0.1, 0.9), "Coefficiente di attrito; secondo la superficie se omesso."),
    }
)


def _joint(entries: Entries, member: SectionMember) -> CastingJoint:
    given: Entries = entries["ripresa"]
    sections, depth = sections_of(member), given["profondita"]
    height = min(each.height for each in sections)
    if depth >= height:
        given.refuse("profondita", f"La ripresa è fuori dalla sezione, alta {amount(height, mm)}.")
    widest = max(each.width_across(each.top - depth) for each in sections)
    if given.get("larghezza", 0.0) > widest:
        given.refuse("larghezza", f"A questa quota la sezione è larga {amount(widest, mm)}.")
    if "inclinazione" in given:
        given.need("connettori", "L'inclinazione è quella dei connettori.")
    return CastingJoint(
        depth,
        given["superficie"],
        width=given.get("larghezza"),
        force_share=given.get("beta"),
        counts_stirrups=given.get("staffe", True),
        connectors=given.get("connettori", 0.0),
        inclination=given.get("inclinazione", CastingJoint.inclination),
        pressure=given.get("compressione", 0.0),
        has_fatigue=given.get("fatica", False),
        cohesion=given.get("c"),
        friction=given.get("mu"),
    )


_BEAMS = ("trave", "trave_continua")
EXTENSIONS = (
    one_key(
        _BEAMS,
        "ala",
        _FLANGE_STEEL,
        "Armatura trasversale che attraversa l'attacco delle ali all'anima; se omessa e "
        "necessaria, la verifica non è eseguita.",
        _flange_steel,
        under="armatura",
    ),
    one_key(
        (*_BEAMS, "soletta", "solaio_continuo"),
        "ripresa",
        _JOINT,
        "Ripresa di getto orizzontale; nessuna se omessa.",
        _joint,
    ),
)

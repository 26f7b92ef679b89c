from calcnotes.model.curvature import CurvatureRequest
from calcnotes.model.project import Member
from calcnotes.reading.extending import one_key
from calcnotes.reading.values.fields import Flag, Measure, Number, OneOf
from calcnotes.reading.values.quantities import FORCE
from calcnotes.reading.values.records import Entries, Key, Record, ShortOrLong

_CURVATURE = Record(
    {
        "N": Key(
            Measure(FORCE, sign="any"),
            "Sforzo normale, costante lungo la curva; se omesso, quello della combinazione "
            "con il momento maggiore.",
        ),
        "lembo_teso": Key(
            OneOf({"inferiore": True, "superiore": False}),
            "Verso del momento; se omesso, quello del momento maggiore.",
        ),
        "legame": Key(
            OneOf({"progetto": False, "non_lineare": True}),
            "Legami di «progetto» (se omesso), oppure la curva di EC2 §3.1.5 con la "
            "resistenza media.",
        ),
    }
)


def _curvature(entries: Entries, _: Member) -> CurvatureRequest:
    given = entries["momento_curvatura"]
    if given is False:
        entries.refuse("momento_curvatura", "Il diagramma non è richiesto.", "Togliere la chiave.")
    if given is True:
        return CurvatureRequest()
    axial = given.get("N")
    if axial and entries.at.reading.tension_positive:
        axial = -axial
    return CurvatureRequest(axial, given.get("lembo_teso"), given.get("legame", False))


EXTENSIONS = (
    one_key(
        ("trave", "pilastro", "soletta"),
        "momento_curvatura",
        ShortOrLong(Flag(), _CURVATURE),
        "Diagramma momento–curvatura: «sì», oppure «{N, lembo_teso, legame}».",
        _curvature,
    ),
)
PARAMETERS = {
    "asse_neutro_vincolato": Key(
        Flag(), "Tiene orizzontale l'asse neutro di una sezione non simmetrica; «no» se omesso."
    ),
    "esponente_deviata": Key(Number(1, 2), "Esponente della formula semplificata di confronto."),
}

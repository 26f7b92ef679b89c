"""What beams, slabs and columns owe whatever their forces: least steel, cover, materials."""

from collections.abc import Callable
from functools import partial
from typing import Any

from calcnotes.checks.core.check import Exempt, Requirement, Standing, Subject
from calcnotes.checks.requirements.strength import BEAMS, FRAME_AND_FLOOR, SLABS
from calcnotes.codes.code import Rules


def _admitted_materials(_: Subject[Any]) -> Standing:
    """Their checks speak only when they object."""
    return Exempt("nessuna limitazione di norma interessa i materiali adottati")


def _spacing(subject: Subject[Any]) -> Standing:
    return Exempt("non vi sono barre affiancate") if len(subject.member.bars) < 2 else None


_owed: Callable[..., Requirement] = partial(Requirement, kinds=FRAME_AND_FLOOR, rules=Rules)
REQUIREMENTS = (
    _owed(
        id="dettagli_armatura",
        title="Limiti dell'armatura longitudinale",
        order=610,
        answers=(
            "dettagli_armatura_*", "dettagli_diametro_barre", "dettagli_interasse_barre",
            "dettagli_numero_barre",
        ),
    ),
    _owed(
        id="dettagli_staffe",
        title="Limiti delle staffe",
        kinds=(*BEAMS, "pilastro"),
        order=620,
        answers=(
            "dettagli_staffe_minime", "dettagli_*_staffe", "dettagli_ritegno_barre",
            "dettagli_barre_compresse", "dettagli_passo_piegati",
        ),
    ),
    _owed(
        id="dettagli_solette",
        title="Regole per solette e solai",
        kinds=SLABS,
        order=620,
        answers=("dettagli_passo_barre", "dettagli_ripartizione", "dettagli_travetti"),
    ),
    _owed(
        id="dettagli_materiali",
        title="Limiti di impiego dei materiali",
        kinds=(*FRAME_AND_FLOOR, "parete", "punzonamento"),
        order=676,
        answers=("dettagli_*_ammess?",),
        standing=_admitted_materials,
    ),
    _owed(
        id="dettagli_durabilita",
        title="Copriferro e classe del calcestruzzo",
        kinds=(*FRAME_AND_FLOOR, "parete"),
        order=680,
        answers=("dettagli_copriferro", "dettagli_classe_calcestruzzo"),
    ),
    _owed(
        id="dettagli_interferro",
        title="Interferro",
        order=684,
        standing=_spacing,
    ),
    _owed(
        id="dettagli_ancoraggio",
        title="Ancoraggi e sovrapposizioni",
        order=686,
        answers=("dettagli_sovrapposizione",),
        standing=lambda _: Exempt("le lunghezze disponibili sono definite negli esecutivi"),
    ),
)  # fmt: skip

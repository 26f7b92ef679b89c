"""A slip of units is told from the member's greatest force, once."""

import pytest

from tests.support import beam, calculate

NOISE = {"Mz": "0,02 kNm", "Vy": "0,03 kN", "T": "0,01 kNm"}
COLUMN = {"tipo": "pilastro", "l0": "3 m"}
SLAB = {
    "nome": "P",
    "tipo": "punzonamento",
    "pilastro": {"c1": "40 cm", "c2": "40 cm"},
    "piastra": {"h": "24 cm", "dy": "20 cm", "dz": "19 cm"}
    | dict.fromkeys(("armatura_y", "armatura_z"), "Ø16/15"),
}


def slips(element):
    return [each.cause for each in calculate(element).warnings if "unità di misura" in each.mend]


@pytest.mark.parametrize(
    "element",
    [
        beam({"N": "900 kN", "M": "0,1 kNm", "V": "0,1 kN", **NOISE}, **COLUMN),
        beam({"M": "120 kNm", "V": "0,01 kN", **NOISE}, {"M": "0,01 kNm"}),
        beam({"M": "-150 kNm"}, armatura={"copriferro": "3 cm", "inferiore": "2Ø8"}),
        SLAB | {"sollecitazioni": {"V": "400 kN", "M": "0,01 kNm"}},
    ],
)
def test_small_components_and_missing_bars_are_no_slip(element):
    assert slips(element) == []


@pytest.mark.parametrize(
    ("element", "words"),
    [
        (beam({"N": "900 N", "M": "40 Nm", "V": "30 N", "Mz": "9 Nm"}, **COLUMN), "piccole"),
        (beam({"M": "160000 kNm", "V": "150000 kN"}, {"M": "9000 kNm"}), "M = 160"),
        (SLAB | {"sollecitazioni": {"V": "400 N"}}, "piccole"),
        (SLAB | {"sollecitazioni": {"V": "400000 kN"}}, "grandi"),
        (
            beam(tipo="trave_continua", sollecitazioni=None, campate=["5 m"])
            | {"carichi": {"tipo": "G2", "P": "50000 kN", "x": "2 m"}},
            "grandi",
        ),
    ],
)
def test_a_member_is_warned_of_once(element, words):
    (cause,) = slips(element)
    assert words in cause

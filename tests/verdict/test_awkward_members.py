"""Ordinary members that are easily called complete, or failed, without cause."""

import math

import pytest

from calcnotes.trace.items import Status
from tests.support import SERVICE, beam, member, steel, whole_beam

TEE = {"forma": "T", "b": "30 cm", "h": "50 cm", "b_ala": "80 cm", "h_ala": "12 cm"}


def gaps(result):
    return {check.id for check in result.checks if check.status is Status.NOT_RUN}


def named(result, name):
    return next(check for check in result.checks if check.id == name)


@pytest.mark.parametrize(
    ("h", "moment", "is_owed"), [(99, 250, False), (100, 250, True), (100, 20, False)]
)
def test_a_deep_cracked_beam_owes_its_skin_steel(h, moment, is_owed):
    element = beam({"tipo": "quasi_permanente", "M": f"{moment} kNm"}, sezione=f"30x{h} cm")
    assert ("fessurazione_fianchi" in gaps(member(element))) == is_owed
    assert "fessurazione_fianchi" not in gaps(
        member(element | {"altrove": {"fessurazione_fianchi": "Tavola 3"}})
    )


@pytest.mark.parametrize(("height", "is_owed"), [("70 cm", True), ("75 cm", False)])
def test_a_very_short_dissipative_column_owes_diagonal_bars(height, is_owed):
    element = beam(
        {"tipo": "sismica", "N": "300 kN", "M": "20 kNm"},
        tipo="pilastro",
        duttilita="B",
        telaio={"altezza_netta": height},
    )
    assert ("armature_diagonali" in gaps(member(element))) == is_owed


@pytest.mark.parametrize(("support", "owed"), [(-20, set()), (-45, {"tensioni", "fessurazione"})])
def test_service_forces_of_the_span_do_not_answer_for_the_support(support, owed):
    rows = [{"M": f"{moment} kNm", "V": "30 kN"} for moment in (40, support)]
    rows += [each | {"M": "25 kNm"} for each in SERVICE]
    element = whole_beam(sollecitazioni=beam(*rows)["sollecitazioni"])
    assert gaps(member(element)) == owed


@pytest.mark.parametrize("shape", ["T", "L", "T_rovescia", "I"])
def test_the_closed_stirrups_of_a_web_carry_vy_in_a_stretched_flanged_beam(shape):
    element = beam(
        {"N": "-60 kN", "M": "30 kNm", "Mz": "2 kNm", "V": "20 kN", "Vy": "3 kN"},
        sezione=TEE | {"forma": shape},
        armatura=steel(inferiore="2Ø20", superiore="2Ø20"),
    )
    found = named(member(element), "taglio_y")
    # Two legs Ø8 at 150 mm, d = 300 - 40 mm, cot θ = 2.5.
    resistance = 0.9 * 260 * 2 * math.pi * 16 / 150 * 450 / 1.15 * 2.5
    assert found.status is Status.PASSED
    assert found.governing.utilisation == pytest.approx(3000 / resistance, rel=1e-3)


@pytest.mark.parametrize(("code", "kind"), [("NTC18", "slu"), ("NTC18", "rara"), ("TA", "rara")])
@pytest.mark.parametrize("about_z", [0, 2])
def test_the_signer_is_told_that_mz_frees_a_held_neutral_axis(code, kind, about_z):
    element = beam(
        {"tipo": kind, "M": "40 kNm", "Mz": f"{about_z} kNm"},
        sezione=TEE | {"forma": "L"},
        parametri={"asse_neutro_vincolato": "sì"},
    )
    checks = member(element, normativa=code).checks
    texts = [str(each.text) for check in checks for each in check.governing.cautions]
    assert any("libero di ruotare" in text for text in texts) == bool(about_z)


@pytest.mark.parametrize(("kind", "is_owed"), [("slu", False), ("sismica", True)])
def test_a_flat_slab_in_an_earthquake_owes_the_drift_of_its_joint(kind, is_owed):
    element = {
        "nome": "P1",
        "tipo": "punzonamento",
        "pilastro": {"c1": "40 cm", "c2": "40 cm"},
        "piastra": {
            "h": "30 cm", "dy": "26 cm", "dz": "24 cm",
            "armatura_y": "Ø16/15", "armatura_z": "Ø16/15",
        },
        "sollecitazioni": [{"nome": "1", "tipo": kind, "V": "300 kN"}],
    }  # fmt: skip
    assert ("nodo" in gaps(member(element))) == is_owed

import math

import pytest
from pytest import approx

from calcnotes.trace.items import Note, Status
from calcnotes.trace.text import plain
from tests.checks.service_support import EC2, check, forces, lasting, reasons, values
from tests.support import beam, member, steel

SYMMETRIC = steel(superiore="4Ø20")
BARS = 8 * math.pi * 100


def test_a_compressed_section_follows_navier_about_both_axes():
    found = values("tensioni", forces("rara", 20, 1500, 8), armatura=SYMMETRIC)
    about_y = 300 * 500**3 / 12 + 15 * BARS * 210**2
    about_z = 500 * 300**3 / 12 + 15 * BARS * (110**2 + (110 / 3) ** 2) / 2
    expected = 1500e3 / (150_000 + 15 * BARS) + 20e6 * 250 / about_y + 8e6 * 150 / about_z
    assert (found["sigma_c"], found["sigma_s"]) == (approx(expected), 0)


def test_a_tie_is_limited_by_its_steel():
    result = check("tensioni", forces("rara", N=-1000), armatura=SYMMETRIC)
    assert result.governing.utilisation == approx(1e6 / BARS / 360)
    assert result.status is Status.FAILED


def test_hogging_mirrors_sagging():
    up = values("tensioni", lasting(-70, 90), armatura=steel(inferiore="2Ø14", superiore="4Ø20"))
    down = values("tensioni", lasting(70, 90))
    assert [up[key] for key in ("x", "sigma_c", "sigma_s")] == approx(
        [down[key] for key in ("x", "sigma_c", "sigma_s")]
    )


@pytest.mark.parametrize(("exposure", "limit"), [("XC3", None), ("XD1", 15), (None, 15)])
def test_ec2_limits_characteristic_compression_only_in_some_classes(exposure, limit):
    found = values("tensioni", forces("rara", 100), esposizione=exposure, **EC2)
    assert found.get("sigma_c_lim") == limit


def test_no_service_combination_gives_one_entry_and_no_exposure_another():
    assert set(reasons(member(beam()))) == {"esercizio", "dettagli_durabilita"}


def test_each_missing_kind_of_combination_is_named():
    skipped = reasons(member(beam(forces("rara", 100))))
    assert "«quasi_permanente»" in skipped["tensioni"]
    assert "«frequente» e «quasi_permanente»" in skipped["fessurazione"]
    assert "«luce»" in skipped["deformazione"]
    assert "esercizio" not in skipped


def test_a_combination_that_the_code_has_no_use_for_is_reported():
    result = member(beam(forces("frequente", 90), forces("rara", 100), **EC2))
    notes = (plain(each.text) for each in result.before[-1].working.items if isinstance(each, Note))
    assert "La normativa non richiede verifiche in combinazione frequente." in notes


def test_an_edge_beam_that_a_slab_holds_bends_like_a_tee():
    def stress(shape, **changes):
        section = {"forma": shape, "b": "30 cm", "h": "50 cm", "b_ala": "80 cm", "h_ala": "12 cm"}
        return values("tensioni", lasting(80), sezione=section, **changes)["sigma_c"]

    assert stress("L", parametri={"asse_neutro_vincolato": True}) == approx(stress("T"))
    assert stress("L") > 1.2 * stress("T")

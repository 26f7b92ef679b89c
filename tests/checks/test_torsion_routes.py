"""30×50, C25/30: T_Rd,c = 2·83 789·93,75·1,197 = 18,80 kNm; A²/u·f_ctd = 16,83 kNm."""

import pytest
from pytest import approx

from calcnotes.trace.items import Status
from tests.support import beam, member, steel

CODES = ["NTC18", "NTC08", "EC2", "ENV1992", "DM96", "TA"]
INCLINED = steel(staffe={"diametro": "8 mm", "passo": "15 cm", "inclinazione": "60°"})
RECTANGLE = [["0 m", "0 m"], ["0.3 m", "0 m"], ["0.3 m", "0.5 m"], ["0 m", "0.5 m"]]
RIB = {"b": "12 cm", "h": "30 cm", "interasse": "50 cm", "soletta": "5 cm"}
WITHOUT_A_TRUSS = {
    "inclined": {"armatura": INCLINED},
    "no top bars": {"armatura": steel(superiore=None)},
    "polygon": {"sezione": {"vertici": RECTANGLE}},
    "slab": {
        "tipo": "soletta",
        "sezione": {"h": "20 cm"},
        "armatura": {"copriferro_asse": "3 cm", "inferiore": "Ø12/20"},
    },
    "rib": {
        "tipo": "soletta",
        "sezione": RIB,
        "armatura": {"copriferro_asse": "3 cm", "inferiore": "2Ø14", "ripartizione": "Ø6/20"},
    },
}


def states(result):
    return {each.id: each.status for each in result.requirements}


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("kind", ["plain", *WITHOUT_A_TRUSS])
def test_a_torque_just_above_the_threshold_changes_no_verdict(code, kind):
    changes, forces = WITHOUT_A_TRUSS.get(kind, {}), {"M": "5 kNm", "V": "5 kN"}
    torque = "0.1 kNm" if kind == "rib" else "0.3 kNm"
    plain = states(member(beam(forces, **changes), normativa=code))
    twisted = states(member(beam(forces | {"T": torque}, **changes), normativa=code))
    assert twisted == plain | {"torsione": Status.PASSED}


@pytest.mark.parametrize(
    ("torque", "shear", "binds"),
    [(0.5, 30, False), (10, 30, False), (12, 30, True), (4, 150, False), (4.5, 150, True)],
)
def test_ec2_spacing_binds_only_where_torsion_needs_steel(torque, shear, binds):
    # V_Rd,c = 77,9 kN, so (6.31) allows 11,56 kNm with 30 kN; a modest torque is up to 4,21 kNm
    forces = {"M": "100 kNm", "V": f"{shear} kN", "T": f"{torque} kNm"}
    result = member(beam(forces), normativa="EC2")
    assert ("dettagli_barre_torsione" in {each.id for each in result.checks}) == binds
    assert (states(result)["torsione"] is Status.FAILED) == binds


@pytest.mark.parametrize(("code", "status"), [("EC2", Status.PASSED), ("NTC18", Status.FAILED)])
def test_only_ec2_spares_the_steel_up_to_cracking(code, status):
    element = beam({"M": "100 kNm", "V": "30 kN", "T": "10 kNm"}, armatura=steel(superiore=None))
    outcome = member(element, normativa=code).check("taglio_torsione").governing
    assert outcome.status is status
    assert code != "EC2" or outcome.utilisation == approx(10 / 18.80 + 30 / 77.9, rel=2e-3)


def test_a_modest_torque_must_fit_in_what_bending_leaves():
    # M_Rd is about 200 kNm, and 4 kNm take 0,24
    def status(moment):
        element = beam({"M": moment, "T": "4 kNm"}, armatura=steel(superiore=None))
        return member(element).check("taglio_torsione").status

    assert (status("140 kNm"), status("170 kNm")) == (Status.PASSED, Status.FAILED)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("kind", WITHOUT_A_TRUSS)
def test_crushed_struts_fail_whatever_the_steel(code, kind):
    element = beam({"M": "5 kNm", "T": "200 kNm"}, **WITHOUT_A_TRUSS[kind])
    result = member(element, normativa=code)
    assert result.check("torsione").status is Status.FAILED
    assert result.check("taglio_torsione").status is Status.FAILED


@pytest.mark.parametrize(
    ("kind", "volume"), [("inclined", 83_789 * 93.75), ("polygon", 16 / 27 * 150_000**2 / 1600)]
)
def test_the_struts_are_taken_at_their_best(kind, volume):
    result = member(beam({"T": "200 kNm"}, **WITHOUT_A_TRUSS[kind]))
    assert result.value("torsione", "T_Rcd") == approx(volume * 7.0833, rel=1e-4)


def test_struts_that_carry_shear_or_torsion_but_not_both_fail_with_inclined_stirrups():
    result = member(beam({"V": "300 kN", "T": "40 kNm"}, armatura=INCLINED))
    assert result.check("torsione").status is Status.NOT_RUN
    assert result.value("taglio_torsione", "interazione") == approx(40 / 55.64 + 300 / 693.8, 1e-3)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("kind", ["trave", "pilastro"])
def test_the_combined_check_fails_when_bending_fails_outright(code, kind):
    element = beam({"N": "9000 kN", "M": "50 kNm", "T": "10 kNm"}, tipo=kind)
    assert member(element, normativa=code).check("taglio_torsione").status is Status.FAILED


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(("offset", "status"), [("1 cm", Status.PASSED), ("3 m", Status.FAILED)])
def test_a_continuous_beam_without_a_truss(code, offset, status):
    load = {"q": "15 kN/m", "tipo": "G1", "eccentricita": offset}
    changes = {"campate": ["4 m", "4 m"], "carichi": load, "sollecitazioni": None}
    element = beam(tipo="trave_continua", armatura=INCLINED | {"superiore": "4Ø20"}, **changes)
    assert states(member(element, normativa=code))["torsione"] is status

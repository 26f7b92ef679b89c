"""Seeded sweeps over every kind and code: small forces change no verdict and no list of checks."""

import random

import pytest

from calcnotes import codes
from calcnotes.trace.items import Status
from tests.support import beam, calculate, member

UNITS = {"N": "kN", "V": "kN", "Vy": "kN", "M": "kNm", "Mz": "kNm", "T": "kNm"}
OLD = {"calcestruzzo": {"Rck": "30 MPa"}, "acciaio": "FeB44k"}
SERVICE = {"rara": 0.7, "frequente": 0.6, "quasi_permanente": 0.5}


def a_beam(pick):
    steel = {
        "copriferro": "35 mm",
        "inferiore": pick.choice(["3Ø14", "4Ø16", "4Ø20"]),
        "superiore": pick.choice(["2Ø12", "2Ø16"]),
        "staffe": pick.choice(["Ø8/10", "Ø8/20"]),
    }
    data = {"sezione": {"b": "30 cm", "h": "50 cm"}, "luce": "6 m", "schema": "appoggiata"}
    return data | {"armatura": steel}, {"M": pick.uniform(40, 160), "V": pick.uniform(30, 160)}


def a_slab(pick):
    section = pick.choice(
        [
            {"b": "100 cm", "h": "20 cm"},
            {"b": "12 cm", "h": "24 cm", "interasse": "50 cm", "soletta": "4 cm"},
        ]
    )
    bars = "2Ø12" if "soletta" in section else "Ø12/20"
    steel = {"copriferro": "30 mm", "inferiore": bars, "ripartizione": "Ø8/20"}
    data = {"sezione": section, "armatura": steel, "luce": "4 m", "schema": "appoggiata"}
    return data, {"M": pick.uniform(8, 22), "V": pick.uniform(8, 20)}


def a_column(pick):
    steel = {"copriferro": "35 mm", "inferiore": "3Ø16", "superiore": "3Ø16", "staffe": "Ø8/15"}
    data = {"sezione": {"b": "30 cm", "h": "35 cm"}, "l0": f"{pick.choice([2, 3, 5])} m"}
    bending = pick.choice([{}, {"M": pick.uniform(10, 70), "V": pick.uniform(10, 60)}])
    return data | {"armatura": steel}, {"N": pick.uniform(300, 1400), **bending}


def a_wall(pick):
    steel = {
        "copriferro": "35 mm",
        "estremita": "6Ø16",
        "verticale": "Ø10/20",
        "orizzontale": "Ø10/20",
    }
    data = {"sezione": {"lw": "2 m", "bw": "25 cm"}, "altezza": "6 m", "altezza_piano": "3 m"}
    forces = {
        "N": pick.uniform(300, 1500),
        "M": pick.uniform(300, 1900),
        "V": pick.uniform(80, 500),
    }
    return data | {"armatura": steel}, forces


def a_plate(pick):
    plate = {
        "h": "26 cm",
        "dy": "22 cm",
        "dz": "20.5 cm",
        "armatura_y": "Ø16/15",
        "armatura_z": "Ø16/15",
    }
    return {"pilastro": {"c1": "40 cm", "c2": "40 cm"}, "piastra": plate}, {
        "V": pick.uniform(250, 650)
    }


KINDS = {
    "trave": a_beam,
    "soletta": a_slab,
    "pilastro": a_column,
    "parete": a_wall,
    "punzonamento": a_plate,
}


def checked(kind, code, data, forces, extra):
    """`extra` is added to the forces of every combination."""
    shares = {"rara": 0.7} if code == "TA" else {"slu": 1.0, **SERVICE}
    rows = [
        {"tipo": name}
        | {
            key: f"{share * forces.get(key, 0) + extra.get(key, 0):.4f} {UNITS[key]}"
            for key in {*forces, *extra}
        }
        for name, share in shares.items()
    ]
    element = {"nome": "E", "tipo": kind, **data, "sollecitazioni": rows}
    materials = {"materiali": OLD} if code in ("DM96", "TA") else {}
    return member(element, normativa=code, esposizione="XC1", **materials)


def components(kind):
    return ("V", "M", "Mz") if kind == "punzonamento" else tuple(UNITS)


def verdicts(result):
    return [(check.id, check.status) for check in result.checks]


@pytest.mark.parametrize("code", codes.editions())
@pytest.mark.parametrize("kind", KINDS)
def test_the_round_off_of_a_model_changes_nothing(kind, code):
    pick = random.Random(f"{kind} {code}")
    for _ in range(3):
        data, forces = KINDS[kind](pick)
        noise = {key: pick.choice([-0.01, 0.01]) for key in components(kind)}
        clean, noisy = (checked(kind, code, data, forces, each) for each in ({}, noise))
        assert verdicts(noisy) == verdicts(clean), (data, forces, noise)


def worst_strength(result):
    """Capped, since a clear failure may have no ratio."""
    worst = [each.governing for each in result.checks if "dettagli" not in each.id]
    if any(each.status is Status.FAILED and each.utilisation is None for each in worst):
        return 1.1
    return min(max((each.utilisation or 0.0 for each in worst), default=0.0), 1.1)


def ran(result):
    return {
        each.id for each in result.requirements if each.status in (Status.PASSED, Status.FAILED)
    }


@pytest.mark.parametrize("code", codes.editions())
@pytest.mark.parametrize("kind", KINDS)
def test_a_force_that_is_kept_moves_the_verdict_no_more_than_its_size(kind, code):
    """With the rule for negligible forces off, so that the checks themselves are continuous."""
    pick = random.Random(f"{code} {kind}")
    for key in components(kind):
        data, forces = KINDS[kind](pick)
        data["parametri"] = {"sigma_0": "0 MPa"}
        nil = dict.fromkeys(components(kind), 0.0)
        small = nil | {key: pick.choice([-0.01, 0.01])}
        clean, moved = (checked(kind, code, data, forces, each) for each in (nil, small))
        case = (data, forces, small)
        assert moved.status is clean.status, case
        assert worst_strength(moved) == pytest.approx(worst_strength(clean), abs=0.02), case
        assert ran(moved) >= ran(clean), case


def test_the_rule_is_printed_when_it_is_used_and_only_then():
    """0,005 MPa × 150 000 mm² = 750 N, and × 300 mm = 0,225 kNm."""
    forces = {"M": "100 kNm", "V": "50 kN"}
    result = member(beam(forces | {"N": "-0.75 kN", "Mz": "0.22 kNm"}))
    assert result.value("trascurabili", "F_0") == pytest.approx(750)
    assert result.value("trascurabili", "M_0z") == pytest.approx(225e3)
    assert result.member.combinations[0].acting == ("M", "V")
    kept = member(beam(forces | {"N": "-0.76 kN", "Mz": "0.23 kNm"}))
    assert kept.member.combinations[0].acting == ("N", "M", "Mz", "V")
    assert "trascurabili" not in {each.id for each in kept.before}


def test_round_off_does_not_hide_a_failed_deflection():
    rows = [{"M": "130 kNm", "V": "60 kN"}, {"tipo": "quasi_permanente", "M": "75 kNm"}]
    steel = {"copriferro_asse": "5 cm", "inferiore": "4Ø20", "superiore": "2Ø14", "staffe": "Ø8/15"}
    data = {"sezione": {"b": "30 cm", "h": "40 cm"}, "luce": "7 m", "schema": "appoggiata"}
    noisy = (row | {"N": "-0.1 kN", "Mz": "0.01 kNm"} for row in rows)
    results = calculate(
        beam(*rows, armatura=steel, **data), beam(*noisy, nome="T2", armatura=steel, **data)
    )
    assert [each.check("deformazione").status for each in results.members] == [Status.FAILED] * 2

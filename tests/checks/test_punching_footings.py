"""Footings with punching reinforcement, around the solved case punching-footing-studs."""

import math

import pytest

from calcnotes.trace.items import Status
from tests.support import member

V_RD_C = 0.387618
STUDS = {"tipo": "pioli", "barre": "28Ø20", "file": 2, "prima_fila": "17 cm", "passo": "27 cm"}


def pad(force="3500 kN", **changes):
    mesh = {"armatura_y": "18 cm2/m", "armatura_z": "18 cm2/m"}
    return {
        "nome": "F",
        "tipo": "punzonamento",
        "pilastro": {"c1": "60 cm", "c2": "60 cm"},
        "piastra": {"h": "60 cm", "dy": "55 cm", "dz": "55 cm"} | mesh,
        "fondazione": {"ly": "380 cm", "lz": "380 cm"},
        "sollecitazioni": [{"V": force, "M": "150 kNm"}],
    } | changes


def statuses(result):
    """Of punching and of its reinforcement, without what else a footing owes."""
    owed = ("punzonamento", "dettagli_disposizione")
    return {each.status for each in result.requirements if each.id in owed}


def test_a_cone_inside_the_first_row_gets_no_help():
    result = member(pad(armatura=STUDS | {"prima_fila": "35 cm"}))
    assert result.check("punzonamento").status is Status.FAILED
    assert result.value("punzonamento", "a") == 399  # the row counts from 350 · 8/7
    assert result.value("punzonamento", "v_Rd") == pytest.approx(V_RD_C * 1100 / 399, rel=1e-5)


def test_no_steel_lifts_a_footing_beyond_k_max():
    bare = member(pad()).check("punzonamento").governing.utilisation
    heavy = member(pad(armatura=STUDS | {"barre": "40Ø26"}, parametri={"k_max": 1.1}))
    assert bare == pytest.approx(1.21883, rel=1e-5)
    assert heavy.check("punzonamento").governing.utilisation == pytest.approx(bare / 1.1)


def test_sparse_legs_weaken_the_outer_perimeter():
    found = member(pad(armatura=STUDS | {"barre": "4Ø20"})).value
    share = 1100 / ((2400 + math.tau * 440) / 4)
    expected = V_RD_C * share * 825 / (found("punzonamento_esterno", "a") - 440)
    assert found("punzonamento_esterno", "v_Rd") == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize("code", ["NTC18", "NTC08", "EC2"])
@pytest.mark.parametrize("device", ["pioli", "piegati"])
def test_a_designed_footing_passes(device, code):
    result = member(pad(progetta={"armatura": device}), normativa=code)
    assert (result.member.rows.first, result.member.rows.pitch) == (165, 275)
    assert statuses(result) == {Status.PASSED}


@pytest.mark.parametrize(("force", "status"), [("2000 kN", "PASSED"), ("6000 kN", "FAILED")])
def test_nothing_is_proposed_where_it_is_needless_or_useless(force, status):
    result = member(pad(force, progetta={"armatura": "pioli"}))
    assert result.member.rows is None
    assert result.check("punzonamento").status is Status[status]


def test_the_older_codes_do_not_run_a_reinforced_footing():
    result = member(pad("2500 kN", armatura=STUDS), normativa="ENV1992")
    assert statuses(result) == {Status.NOT_RUN}

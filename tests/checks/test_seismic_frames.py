"""Frames: the branches that the solved cases in validation/data/telai do not reach."""

import pytest

from calcnotes.trace.items import Status
from tests.support import beam, calculate, member, steel, without_none

FORCES = {"tipo": "sismica", "M": "-100 kNm", "V": "60 kN"}
BEAM_STEEL = {"inferiore": "3Ø16", "superiore": "4Ø18", "staffe": "Ø8/9"}
HOOPS = {"diametro": "8 mm", "passo": "10 cm", "bracci": 3, "bracci_y": 3}
JOINT = {"travi": "200 kNm", "pilastro": "180 kNm", "travi_y": "0 kNm"}


def ductile_beam(forces=FORCES, bars=None, **changes):
    usual = {
        "duttilita": "A",
        "telaio": {"luce_netta": "4.5 m", "carico": "30 kN/m"},
        "armatura": steel(**BEAM_STEEL | (bars or {})),
    }
    return beam(forces, **usual | changes)


def column(forces=None, bars=None, **changes):
    cage = {"inferiore": "3Ø20", "superiore": "3Ø20", "laterale": "1Ø20", "staffe": HOOPS}
    element = {
        "nome": "P1",
        "tipo": "pilastro",
        "sezione": {"b": "40 cm", "h": "40 cm"},
        "l0": "2.8 m",
        "duttilita": "B",
        "telaio": {"altezza_netta": "2.8 m", "testa": JOINT, "piede": JOINT},
        "armatura": steel(**cage | (bars or {})),
        "sollecitazioni": [FORCES | {"N": "700 kN"} | (forces or {})],
    }
    return without_none(element | changes)


def with_status(result, status):
    return {check.id for check in result.checks if check.status is status}


@pytest.mark.parametrize("element", [ductile_beam(), column()])
def test_the_members_that_the_other_tests_spoil_are_sound(element):
    results = calculate(element)
    assert (results.status, results.warnings) == (Status.PASSED, ())
    lacking = {"resistenza", "esercizio", "dettagli_durabilita", "nodo", "direzioni_sisma"}
    assert with_status(results.members[0], Status.NOT_RUN) <= lacking


@pytest.mark.parametrize(
    ("element", "check"),
    [
        (ductile_beam(sezione={"b": "19 cm", "h": "50 cm"}), "dettagli_sismici_geometria"),
        (ductile_beam(sezione={"b": "25 cm", "h": "110 cm"}), "dettagli_sismici_geometria"),
        (
            ductile_beam(
                sezione={"b": "70 cm", "h": "24 cm"}, telaio={"larghezza_pilastro": "40 cm"}
            ),
            "dettagli_sismici_larghezza",
        ),
        (ductile_beam(bars={"inferiore": "2Ø16"}), "dettagli_sismici_armatura"),
        (
            ductile_beam(bars={"inferiore": "3Ø24", "superiore": "5Ø26"}),
            "dettagli_sismici_armatura",
        ),
        (ductile_beam(bars={"inferiore": "1Ø20+4Ø12"}), "dettagli_sismici_correnti"),
        (ductile_beam(bars={"staffe": "Ø8/10"}), "dettagli_sismici_staffe"),
        (ductile_beam(bars={"staffe": None}), "dettagli_sismici_staffe"),
        (ductile_beam(materiali={"calcestruzzo": "C16/20"}), "dettagli_sismici_materiali"),
        (ductile_beam(materiali={"acciaio": "FeB44k"}), "dettagli_sismici_materiali"),
        (ductile_beam(FORCES | {"V": "200 kN"}), "taglio_gerarchia"),
        (ductile_beam(FORCES | {"V": "200 kN"}, telaio=None), "taglio_gerarchia"),
        (column({"M": "160 kNm"}), "flessione_ridotta"),  # 0,7 · 220 kNm is 154
        (column({"M": "0 kNm", "Mz": "160 kNm"}), "flessione_ridotta"),
        (column({"N": "1500 kN"}), "compressione_sismica"),
        (column({"N": "1300 kN"}, duttilita="A"), "compressione_sismica"),
        (column(sezione={"b": "24 cm", "h": "40 cm"}), "dettagli_sismici_geometria"),
        (column(sezione={"b": "55 cm", "h": "55 cm"}), "dettagli_sismici_armatura"),
        (column(bars={"laterale": None}), "dettagli_sismici_interasse"),
        (column(bars={"staffe": "Ø10/10"}), "dettagli_sismici_staffe"),
        (column(bars={"staffe": HOOPS | {"passo": "17 cm"}}), "dettagli_sismici_staffe"),
        (
            column(bars={"staffe": HOOPS | {"bracci": 2}, "inferiore": "4Ø20"}, normativa="NTC08"),
            "dettagli_sismici_staffe",
        ),
        (column(telaio={"testa": {"travi": "200 kNm"}}), "gerarchia_flessione"),
        (column(telaio={"piede": {"travi_y": "200 kNm"}}), "gerarchia_flessione_y"),
        (column(telaio={"altezza_netta": "80 cm"}), "taglio_gerarchia"),
    ],
)
def test_each_rule_can_fail(element, check):
    assert check in with_status(member(element), Status.FAILED)


@pytest.mark.parametrize(
    ("element", "checks"),
    [
        (ductile_beam(telaio=None), {"taglio_gerarchia"}),
        (ductile_beam(telaio={"luce_netta": "4 m"}), {"taglio_gerarchia"}),
        (ductile_beam(sezione={"b": "70 cm", "h": "24 cm"}), {"dettagli_sismici_larghezza"}),
        (ductile_beam(materiali={"acciaio": {"fyk": "450 MPa"}}), {"dettagli_sismici_materiali"}),
        (
            ductile_beam(
                bars={"staffe": {"diametro": "8 mm", "passo": "9 cm", "inclinazione": "45°"}}
            ),
            {"taglio_gerarchia", "dettagli_sismici_staffe"},
        ),
        (ductile_beam(normativa="EC2"), {"regole_sismiche"}),
        (beam(FORCES, normativa="DM96"), {"regole_sismiche"}),
        (
            column(telaio=None),
            {"taglio_gerarchia", "taglio_gerarchia_y", "gerarchia_flessione", "duttilita"},
        ),
        (column({"tipo": "slu"}), {"compressione_sismica", "taglio_gerarchia"}),
    ],
)
def test_missing_data_never_pass_in_silence(element, checks):
    assert checks <= with_status(member(element), Status.NOT_RUN)


@pytest.mark.parametrize(("code", "is_checked"), [("NTC18", True), ("NTC08", False)])
def test_only_ntc18_stops_a_non_dissipative_member_at_first_yield(code, is_checked):
    result = member(beam(FORCES), normativa=code)
    assert any(check.id == "flessione_elastica" for check in result.checks) is is_checked
    assert "ambito_sismico" in {study.id for study in result.after}


def test_first_yield_under_two_moments_is_below_the_ultimate_resistance():
    result = member(column({"Mz": "60 kNm"}, duttilita=None, telaio=None))
    elastic = result.value("flessione_elastica", "M_Rd")
    assert 0 < elastic < result.value("pressoflessione_deviata", "M_Rd")


def test_frame_data_without_a_class_is_reported_as_idle():
    assert len(calculate(ductile_beam(duttilita=None)).warnings) == 1


@pytest.mark.parametrize("changes", [{"forces": {"Mz": "10 kNm"}}, {"parametri": {"k_retta": 1}}])
def test_the_reduction_goes_with_both_moments_or_by_choice(changes):
    element = column(**changes | {"forces": {"M": "160 kNm"} | changes.get("forces", {})})
    assert member(element).status is Status.PASSED


def test_capacity_shear_counts_only_the_width_that_reaches_the_column():
    hoops = {"diametro": "8 mm", "passo": "5 cm", "bracci": 6}
    flat = ductile_beam(
        bars={"staffe": hoops},
        sezione={"b": "100 cm", "h": "24 cm"},
        appoggio={"pilastro": "30 cm"},
    )
    result = member(flat)
    width = result.value("taglio", "b_ef")
    struts = 0.9 * 200 * width * 0.5 * 14.167 / 2
    assert width < 1000
    assert result.value("taglio_gerarchia", "V_Rcd") == pytest.approx(struts, rel=1e-4)


@pytest.mark.parametrize(
    ("ductility", "factors", "utilisation"),
    [
        (None, {"q": 1.5, "q0": 3}, 1),
        (None, {"q": 3}, 2),
        (None, {"q0": 3.9}, 2.6),
        ("B", {"q": 3.9}, 1),
        ("B", {"q": 5.85}, 1.5),
    ],
)
def test_a_behaviour_factor_beyond_the_class_fails(ductility, factors, utilisation):
    check = member(beam(FORCES, duttilita=ductility, parametri=factors)).check(
        "fattore_comportamento"
    )
    assert check.governing.utilisation == pytest.approx(utilisation)
    assert (check.status is Status.FAILED) is (utilisation > 1)


def from_cases(*quakes, gravity=None, **changes):
    cases = [{"tipo": "G1", "N": "700 kN"} | (gravity or {})]
    cases += ({"nome": f"E{at}", "tipo": "E"} | each for at, each in enumerate(quakes))
    return column(sollecitazioni=None, casi=cases, **changes)


X, Y = {"M": "160 kNm", "V": "60 kN"}, {"Mz": "160 kNm", "Vy": "60 kN"}


@pytest.mark.parametrize(
    "element",
    [
        from_cases(X, gravity={"Mz": "40 kNm"}),
        from_cases(Y, gravity={"M": "1 kNm"}),
        from_cases(X | {"direzione": "x", "Mz": "50 kNm"}),
        from_cases(X, Y),
    ],
)
def test_only_the_other_direction_lifts_the_reduction(element):
    check = member(element).check("flessione_ridotta")
    values = check.governing.values
    assert (values["M_Rd"] / values["M_c_Rd"], check.status) == (pytest.approx(0.7), Status.FAILED)


def test_two_directions_combined_need_no_reduction():
    result = member(from_cases(X | {"direzione": "x"}, Y | {"direzione": "y"}))
    assert not {"flessione_ridotta", "direzioni_sisma"} & {check.id for check in result.checks}


@pytest.mark.parametrize(("other", "share"), [(1, 0.70625), (24, 0.85), (47, 0.99375)])
def test_in_typed_rows_the_reduction_fades_as_the_other_moment_nears_30_per_cent(other, share):
    result = member(column({"M": "160 kNm", "Mz": f"{other} kNm"}))
    values = result.check("flessione_ridotta").governing.values
    assert values["M_Rd"] / values["M_c_Rd"] == pytest.approx(share)


@pytest.mark.parametrize("element", [from_cases(X), from_cases(X, Y, duttilita=None)])
def test_an_earthquake_short_of_a_direction_is_a_gap(element):
    assert "direzioni_sisma" in with_status(member(element), Status.NOT_RUN)


def test_a_column_with_the_sides_of_a_wall_has_its_limit_and_owes_its_rules():
    result = member(column({"N": "3000 kN"}, sezione={"b": "30 cm", "h": "150 cm"}))  # ν = 0,47
    assert result.value("compressione_sismica", "nu_max") == 0.4
    assert "regole_parete" in with_status(result, Status.NOT_RUN)


@pytest.mark.parametrize(
    ("element", "check"),
    [
        (column({"V": "600 kN"}, telaio=None), "taglio_gerarchia"),
        (column({"Vy": "600 kN"}, telaio=None), "taglio_gerarchia_y"),
        (column(bars={"staffe": None}), "dettagli_sismici_staffe"),
        (column({"N": "1400 kN"}, telaio=None, parametri={"q0": 3.9}), "duttilita"),
    ],
)
def test_a_part_that_fails_needs_no_more_data(element, check):
    assert check in with_status(member(element), Status.FAILED)


@pytest.mark.parametrize(("torque", "status"), [(1, Status.PASSED), (40, Status.NOT_RUN)])
def test_torsion_meets_the_capacity_shear(torque, status):
    result = member(ductile_beam(FORCES | {"T": f"{torque} kNm"}, {"staffe": "Ø10/9"}))
    assert result.check("taglio_gerarchia_torsione").status is status


def test_a_designed_column_gets_the_ties_that_hold_its_bars():
    result = member(
        column(
            duttilita="A",
            armatura={"copriferro": "30 mm"},
            progetta={"armatura": True},
            parametri={"q0": 3.9, "T1": "0.6 s", "TC": "0.5 s"},
            telaio={"altezza_netta": "2.8 m", "testa": JOINT, "piede": "fondazione"},
        )
    )
    hoops = result.member.reinforcement.stirrups
    assert min(hoops.legs, hoops.legs_y) >= 4  # 310 mm between corner bars, in gaps up to 150
    assert not with_status(result, Status.FAILED)


def test_designed_hoops_hold_the_given_bars_both_ways():
    result = member(column(bars={"staffe": None}, progetta={"staffe": True}))
    hoops = result.member.reinforcement.stirrups
    assert (hoops.legs, hoops.legs_y) == (3, 3)  # corner bars are 320 mm apart, 200 are allowed
    assert not with_status(result, Status.FAILED)

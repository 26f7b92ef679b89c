import math
import random
from itertools import combinations

import pytest

from calcnotes.checks.elements.design.rows import propose_rows
from calcnotes.model.reinforcement import Reinforcement, Stirrups
from calcnotes.trace.items import Caution, Status
from tests.support import beam, member, problems, project_text, steel

BARE = steel(inferiore=None, superiore=None)
DESIGN = "progetto_flessione"


def designed(*forces, progetta=None, **changes):
    return beam(*forces, **({"armatura": BARE} | changes), progetta=progetta or {"armatura": "sì"})


def failed(result):
    return [check.id for check in result.checks if check.status is Status.FAILED]


def cautions(result):
    return [item for item in result.before[0].working.items if isinstance(item, Caution)]


@pytest.mark.parametrize("seed", range(16))
def test_whatever_design_proposes_verification_accepts(seed):
    generator = random.Random(seed)
    pick, between = generator.choice, generator.randint
    section = {"b": f"{pick([25, 30, 40, 60])} cm", "h": f"{pick([25, 30, 50])} cm"}
    cover = pick([{"copriferro": "3 cm"}, {"copriferro_asse": "5 cm"}])
    forces = [{"M": f"{between(-250, 300)} kNm"} for _ in range(pick([1, 2]))]
    if seed % 2:
        forces = [each | {"N": f"{between(-200, 2500)} kN"} for each in forces]
        forces[0] |= pick([{}, {}, {"Mz": "40 kNm"}, {"V": "90 kN"}])
        more = {"tipo": "pilastro", "l0": pick(["2 m", "4 m"]), "armatura": cover}
        section = pick([section, section, {"D": "30 cm"}])
    else:
        forces[0] |= pick([{}, {}, {"N": "300 kN"}, {"N": "-200 kN"}])
        more = {"armatura": cover | {"staffe": {"diametro": "8 mm", "passo": "10 cm", "bracci": 4}}}
    element = designed(*forces, progetta={"sezione": "sì"}, sezione=section, **more)
    result = member(element, normativa=pick(["NTC18", "NTC08", "EC2"]))
    assert failed(result) == []
    assert result.check("dettagli_armatura_minima").status is Status.PASSED
    for first, second in combinations(result.member.bars, 2):
        gap = math.dist((first.y, first.z), (second.y, second.z))
        assert gap - (first.diameter + second.diameter) / 2 >= 25 - 1e-6


@pytest.mark.parametrize(("least", "u", "height"), [(30, 0, 500), (30, 0.25, 450), (62, 0, 620)])
def test_the_given_depth_is_the_least(least, u, height):
    element = designed(
        {"M": "160 kNm"},
        sezione={"b": "30 cm", "h": f"{least} cm"},
        progetta={"altezza": "sì", "armatura": {"u": u}},
    )
    assert member(element).member.section.height == height


def test_compression_steel_keeps_the_neutral_axis_within_its_limit():
    """d = 460: μ = 0.3336 against 0.2961, so A'_s = 0.0375·899.3e6/(420·391.3) = 205 mm²."""
    result = member(designed({"M": "300 kNm"}, progetta={"armatura": {"diametro": "26 mm"}}))
    assert result.value(DESIGN, "A'_s_nec") == pytest.approx(205.3, rel=3e-3)
    assert result.value("flessione", "x") <= 0.45 * 460


def test_a_flange_that_holds_the_neutral_axis_is_counted():
    tee = {"forma": "T", "b": "30 cm", "h": "50 cm", "b_ala": "1 m", "h_ala": "15 cm"}
    assert member(designed({"M": "200 kNm"}, sezione=tee)).value(DESIGN, "b_c") == 1000
    assert member(designed({"M": "-150 kNm"}, sezione=tee)).value(DESIGN, "b_c") == 300


def test_other_checks_add_steel():
    alone = member(designed({"M": "120 kNm"}))
    both = member(designed({"M": "120 kNm", "V": "150 kN"}, momento_massimo="illimitato"))
    assert failed(both) == []
    assert both.value(DESIGN, "A_s_inf") > alone.value(DESIGN, "A_s_inf")


@pytest.mark.parametrize(
    "element",
    [designed({"M": "1500 kNm"}), designed({"N": "6000 kN"}, tipo="pilastro", l0="2 m")],
)
def test_a_section_that_is_too_small_fails_and_says_so(element):
    result = member(element)
    assert result.status is Status.FAILED
    assert cautions(result)


@pytest.mark.parametrize(
    ("area", "rows"), [(100, ["2Ø20"]), (1250, ["4Ø20"]), (1700, ["4Ø20", "2Ø20"]), (3200, None)]
)
def test_rows_fit_the_width(area, rows):
    """220 mm between the outer axes hold five Ø20 at 45 mm."""
    found = propose_rows(area, 300, Reinforcement(40, stirrups=Stirrups.of(8, 150)), [20])
    assert (found and [str(row.bars) for row in found]) == rows


@pytest.mark.parametrize(
    ("element", "words"),
    [
        (designed(armatura=steel()), "già date"),
        (designed(sezione={"D": "50 cm"}), "non è disponibile"),
        (designed(progetta={"sezione": "sì", "armatura": "no"}), "anche l'armatura"),
        (designed(progetta={"armatura": {"u": 0.2}}, tipo="pilastro"), "sconosciuta"),
        (designed(materiali={"acciaio": "B450A"}), "diametri da 5 a 10"),
        (designed(sezione={"b": "10 cm", "h": "50 cm"}), "Nessuna disposizione"),
    ],
)
def test_what_cannot_be_designed_is_refused(element, words):
    (problem,) = problems(project_text(element))
    assert words in problem.cause


def test_a_seismic_column_is_designed_for_its_elastic_resistance():
    forces = {"tipo": "sismica", "N": "900 kN", "M": "120 kNm"}
    small = {"sezione": {"b": "30 cm", "h": "30 cm"}, "tipo": "pilastro", "l0": "2 m"}
    assert failed(member(designed(forces, progetta={"sezione": "sì"}, **small))) == []


def test_the_stress_limit_in_service_adds_steel():
    """The 760 mm² that strength asks would work at about 400 MPa, against 360."""
    result = member(designed({"M": "120 kNm"}, {"tipo": "rara", "M": "120 kNm"}))
    assert failed(result) == []
    assert result.value(DESIGN, "A_s_inf") > 800

"""A design proposes what can be built, says what it chose, and what governs if it falls short."""

import random
import re

import pytest

from calcnotes.members.cautions import member_cautions
from calcnotes.trace.items import Status
from calcnotes.trace.text import plain
from tests.checks.test_design import failed
from tests.support import beam, member

COVER = {"copriferro": "35 mm"}
EVERYTHING = {"armatura": "sì", "staffe": "sì"}
BUILDABLE = {"dettagli_interferro", "dettagli_armatura_massima"}


def said(result):
    return " ".join(plain(each.text) for each in member_cautions(result))


def section(b, h):
    return {"b": f"{b} cm", "h": f"{h} cm"}


def column(forces, length="3 m"):
    more = {"tipo": "pilastro", "l0": length, "progetta": {"sezione": "sì"}}
    return beam(forces, sezione=section(30, 30), armatura=COVER, **more)


def flat_beam(h):
    return {
        "nome": "T",
        "tipo": "trave_continua",
        "campate": ["4.5 m"],
        "sezione": section(80, h),
        "tramezzi": "sì",
        "carichi": [{"tipo": "G1", "q": "22 kN/m"}, {"tipo": "Q", "categoria": "A", "q": "6 kN/m"}],
        "armatura": COVER,
        "progetta": EVERYTHING,
    }


def test_deflection_is_answered_with_depth_and_not_with_steel():
    """M = 107 kNm on d = 187 mm needs about 1700 mm²; 1.5% of the section is 2880 mm²."""
    result = member(flat_beam(24))
    assert failed(result) == ["deformazione"]
    assert result.check("dettagli_armatura_massima").governing.values["A_s"] < 2880
    depth = int(re.search(r"governa la verifica «Deformabilità».* 80 × (\d+) cm", said(result))[1])
    assert failed(member(flat_beam(depth))) == []
    assert failed(member(flat_beam(depth - 5))) == ["deformazione"]
    assert result.proposals[0].startswith("barre inferiori")


@pytest.mark.parametrize("seed", range(12))
def test_a_proposal_can_be_built_and_passes_or_says_what_governs(seed):
    generator = random.Random(seed)
    pick, between = generator.choice, generator.randint
    code = ("NTC18", "EC2", "TA", "DM96")[seed % 4]
    forces = {"M": f"{between(-200, 300)} kNm", "V": f"{between(20, 300)} kN"}
    more = {"progetta": EVERYTHING, "sezione": section(pick([25, 30, 60]), pick([24, 40, 60]))}
    if seed % 3 == 1:
        forces["N"] = f"{between(200, 1500)} kN"
        more |= {"tipo": "pilastro", "l0": "2 m"}
    if seed % 3 == 2:
        forces["T"] = f"{between(5, 25)} kNm"
        more["progetta"] = EVERYTHING | {"torsione": "sì"}
    forces["tipo"] = "rara" if code == "TA" else "slu"
    result = member(beam(forces, armatura=COVER, **more), normativa=code)
    assert not BUILDABLE.intersection(failed(result))
    assert ("governa la verifica" in said(result)) == bool(failed(result))
    assert any(line.startswith("barre") for line in result.proposals)


def test_a_coarse_aggregate_widens_the_gaps():
    element = beam(
        {"M": "250 kNm"}, armatura=COVER, progetta=EVERYTHING, parametri={"d_g": "32 mm"}
    )
    result = member(element)
    assert failed(result) == []
    assert result.value("dettagli_interferro", "i") >= 37 - 1e-6


def test_the_side_that_helps_grows():
    grown = member(column({"N": "500 kN", "Mz": "200 kNm"})).member.section
    assert grown.height == 300
    assert 400 <= grown.width <= 450


def test_a_slender_column_grows_on_both_sides():
    result = member(column({"N": "1000 kN", "M": "30 kNm"}, "6 m"))
    assert failed(result) == []
    assert result.member.section.area <= 400 * 400 + 1
    assert result.proposals[0].startswith("sezione b × h = ")


@pytest.mark.parametrize("more", [{}, {"tipo": "pilastro", "l0": "9 m"}])
def test_service_forces_alone_size_no_bars(more):
    forces = {"tipo": "rara", "N": "1200 kN", "M": "20 kNm"}
    result = member(beam(forces, armatura=COVER, progetta={"sezione": "sì"}, **more))
    assert (result.member.bars, result.proposals, result.status) == ((), (), Status.NOT_RUN)
    assert "non è progettata" in said(result)


@pytest.mark.parametrize("code", ["NTC18", "DM96"])
@pytest.mark.parametrize(("shear", "is_said"), [({}, True), ({"V": "0 kN"}, False)])
def test_stirrups_are_not_sized_on_an_absent_shear(code, shear, is_said):
    element = beam({"M": "100 kNm"} | shear, armatura=COVER, progetta=EVERYTHING)
    assert ("non sono dimensionate a taglio" in said(member(element, normativa=code))) == is_said

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calcnotes.reading.values import quantities as q
from tests.support import beam, load_text, member, problems, project_text, steel

G = 9.80665


@pytest.mark.parametrize(
    ("dimension", "expected", "spellings"),
    [
        (q.LENGTH, 300, ["0,30 m", "0.30 m", "30cm", "300 mm", "3 dm", "0,300 m", "3e2 mm"]),
        (q.FORCE, 1300e3, ["1 300 kN", "1\u00a0300 kN", "1300 KN", "1,3 MN", "1.300.000 N"]),
        (q.FORCE, 1300.5e3, ["1.300,5 kN", "1,300.5 kN", "1 300,5 kN", "1'300.5 kN"]),
        (q.FORCE, -5e3, ["-5 kN", "−5 kN", "–5 kN", "- 500 daN"]),
        (q.FORCE, 2000 * G, ["2000 kg", "2 t", "2000 kgf"]),
        (q.MOMENT, 2e6, ["2 kNm", "2 kN m", "2 kN·m", "2 kN*m", "2000 Nm", "2e6 Nmm", "200 daNm"]),
        (q.MOMENT, 2e6 * G, ["2000 kgm", "2 tm", "200000 kgcm"]),
        (q.STRESS, 25, ["25 N/mm2", "25 N/mm²", "25 N/mmq", "25 Mpa", "25 N/mm^2", "250 daN/cm2"]),
        (q.STRESS, 2.5 * G, ["250 kg/cm2", "250 kg/cmq"]),
        (q.AREA, 1200, ["12 cmq", "12 cm²", "0,0012 mq"]),
        (q.AREA_PER_LENGTH, 0.67, ["6,7 cm2/m", "670 mm2/m", "6,7 cmq/ml"]),
        (q.ANGLE, math.pi / 4, ["45°", "45 deg", "45º"]),
    ],
)
def test_spellings(dimension, expected, spellings):
    for text in spellings:
        assert q.read_quantity(text, dimension, None)[0] == pytest.approx(expected), text


@pytest.mark.parametrize(
    ("text", "dimension"),
    [
        *((text, q.LENGTH) for text in ("30", "30 kN", "nan cm", "inf m", "1e400 m", "3 cm2/m")),
        *((text, q.LENGTH) for text in ("1:30 m", "3 0 cm", "1,2,3 m", "30 pollici", "2*3 m")),
        ("5 mN", q.FORCE),
        ("160 kN/m", q.MOMENT),
        ("6 cm", q.AREA_PER_LENGTH),
    ],
)
def test_refused(text, dimension):
    with pytest.raises(q.Unreadable):
        q.read_quantity(text, dimension, None)


@pytest.mark.parametrize("text", ["1.300 kN", "1,300 kN"])
def test_ambiguous_thousands_show_both_readings(text):
    (problem,) = problems(project_text(beam({"N": text})))
    assert "1,3 oppure 1300" in problem.cause


@pytest.mark.parametrize(("mark", "newtons"), [("punto", 1300), ("virgola", 1300e3)])
def test_declared_decimal_mark_settles_it(mark, newtons):
    project = load_text(project_text(beam({"N": "1.300 kN"}), separatore_decimale=mark))
    assert newtons == project.members[0].combinations[0].N


def test_mass_units_are_remarked():
    assert "9,80665" in load_text(project_text(beam({"V": "10 t"}))).remarks[0]


@pytest.mark.parametrize("sign", ["Ø", "ø", "φ", "Φ", "∅", "fi", "f", "d", " Ø ", "ϕ"])
def test_bar_signs(sign):
    project = load_text(project_text(beam(armatura=steel(inferiore=f"4{sign}20"))))
    assert project.members[0].layers[0].area == pytest.approx(400 * math.pi)


@pytest.mark.parametrize(
    ("text", "pitch"), [("Ø8/15", 150), ("Ø8/40", 400), ("Ø8/60", 60), ("Ø8/50 mm", 50)]
)
def test_bare_pitch(text, pitch):
    project = load_text(project_text(beam(armatura=steel(staffe=text))))
    assert project.members[0].reinforcement.stirrups.pitch == pitch


def test_pitch_between_the_ranges_needs_its_unit():
    (problem,) = problems(project_text(beam(armatura=steel(staffe="Ø8/50"))))
    assert "cm o in mm" in problem.cause


@given(st.integers(25, 60), st.integers(30, 90), st.integers(-200, 200), st.integers(1, 300))
def test_other_units_give_the_same_result(b, h, moment, shear):
    def ratios(section, forces):
        result = member(beam(forces, sezione=section), separatore_decimale="punto")
        return [check.governing.utilisation for check in result.checks]

    usual = ratios({"b": f"{b} cm", "h": f"{h} cm"}, {"M": f"{moment} kNm", "V": f"{shear} kN"})
    other = ratios(
        {"b": f"{b / 100} m", "h": f"{h * 10} mm"},
        {"M": f"{moment * 10_000} daN cm", "V": f"{shear / 1000} MN"},
    )
    assert other == pytest.approx(usual)

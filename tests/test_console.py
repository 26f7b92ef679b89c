"""An old Windows console gets every message, in the characters that it has."""

import io
import json
import sys

import pytest

from calcnotes.cli import main
from calcnotes.console import spelt
from tests.support import ROOT, beam, project_text


@pytest.mark.parametrize(
    ("text", "encoding", "expected"),
    [
        ("cot θ ≤ 2,5; λ ≥ Δσ", "cp1252", "cot theta <= 2,5; lambda >= Deltasigma"),
        ("«più» 4Ø20, 3 cm², 3,5‰", "cp1252", "«più» 4Ø20, 3 cm², 3,5‰"),
        ("−3,5‰ – l’asse…", "cp850", "-3,5 per mille - l'asse..."),
        ("2·10¹⁰ mm⁴, 10⁻³", "cp850", "2·10^10 mm^4, 10^-3"),
        ("è ⌀8", "ascii", "e' fi8"),
        ("Brașov 梁", "cp1252", r"Brasov \u6881"),
        ("θ ≤ 梁 \udce8", "utf-8", r"θ ≤ 梁 \udce8"),
    ],
)
def test_what_the_code_page_lacks_is_spelt(text, encoding, expected):
    assert spelt(text, encoding) == expected


@pytest.mark.parametrize("encoding", ["cp1252", "cp850"])
def test_every_sign_in_the_source_has_a_spelling(encoding):
    signs = {each for path in ROOT.glob("calcnotes/**/*.py") for each in path.read_text("utf-8")}
    assert [each for each in signs - {"\\"} if "\\" in spelt(each, encoding)] == []


@pytest.fixture(params=["cp1252", "cp850"])
def check(request, tmp_path, monkeypatch):
    def run(element, *options):
        (tmp_path / "p.yaml").write_text(project_text(element), encoding="utf-8")
        streams = [io.TextIOWrapper(io.BytesIO(), request.param, write_through=True) for _ in "12"]
        with monkeypatch.context() as patch:
            patch.setattr(sys, "stdout", streams[0])
            patch.setattr(sys, "stderr", streams[1])
            main(["check", str(tmp_path / "p.yaml"), *options])
        return [each.buffer.getvalue().decode(request.param) for each in streams]

    return run


def test_verdicts_and_errors_are_both_spelt(check):
    assert "Talpha" in check(beam(nome="Tα"))[0]
    assert "theta<=" in check(beam({"M": "θ≤"}))[1]


def test_json_keeps_the_letters_themselves(check):
    printed, _ = check(beam(nome="Tα ≤ è"), "--json")
    assert json.loads(printed)["elementi"][0]["nome"] == "Tα ≤ è"

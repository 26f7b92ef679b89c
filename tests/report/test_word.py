import io

import docx
import pytest

from calcnotes.report.document.assembly import calculation_report
from calcnotes.report.typesetting.boxes import Fenced, Fraction, Radical
from calcnotes.report.typesetting.mathematics import LINE_WIDTH, broken, width
from calcnotes.report.word.package import docx_bytes
from calcnotes.trace.items import Diagram, Section, Table, walk
from calcnotes.trace.text import plain
from tests.support import beam, calculate


@pytest.fixture(scope="module")
def report():
    return calculation_report(calculate(beam(nome="<T1> & co", verifiche="taglio")), "completo")


@pytest.fixture(scope="module")
def content(report):
    return docx_bytes(report)


def test_word_has_the_documents_own_headings_tables_and_figures(report, content):
    word, items = docx.Document(io.BytesIO(content)), list(walk(report.chapters))
    headings = [each.text for each in word.paragraphs if each.style.name.startswith("Heading")]
    sections = [
        f"{each.number}  {plain(each.title)}" for each in items if isinstance(each, Section)
    ]
    assert headings == [each.replace("'", "’") for each in sections]
    assert any(title.endswith("Trave <T1> & co") for title in headings)
    assert len(word.tables) == sum(isinstance(each, Table) for each in items)
    assert len(word.inline_shapes) == sum(
        len(each.pictures) for each in items if isinstance(each, Diagram)
    )


def test_equations_are_office_math(content):
    body = docx.Document(io.BytesIO(content)).element
    assert "0,85\u00a0·\u00a025" in body.xpath("//m:f/m:num//m:t/text()")
    assert body.xpath("//m:rad//m:f")


def test_the_same_input_gives_the_same_bytes(report, content):
    assert docx_bytes(report) == content


def test_a_long_sum_is_cut_at_its_signs():
    text = "\u00a0+ ".join(["123 456"] * 40)
    lines = broken((text,))
    assert "".join(line[0] for line in lines) == text
    assert len(lines) > 1
    assert max(map(width, lines)) <= LINE_WIDTH


@pytest.mark.parametrize("sign", ["\u00a0+ ", "\u00a0· ", "; "])
@pytest.mark.parametrize("wrap", [Fenced, Radical, lambda body: Fraction(body, ("2",))])
def test_what_is_too_long_inside_a_bracket_is_cut_too(sign, wrap):
    lines = broken(("max", wrap((sign.join(["123456"] * 30),))))
    assert max(map(width, lines)) <= LINE_WIDTH
    assert str(lines).count("123456") == 30


def test_the_pictures_of_a_figure_fit_on_one_line(content):
    paragraphs = docx.Document(io.BytesIO(content)).element.xpath("//w:p[.//wp:extent]")
    widths = [list(map(int, each.xpath(".//wp:extent/@cx"))) for each in paragraphs]
    assert max(map(len, widths)) == 2
    assert max(map(sum, widths)) <= 168 * 36_000  # the text's width, at 36,000 units to the mm

"""A report laid out in parts reads as one document."""

import io
import re
import sys

import pypdf
import pytest

from calcnotes import progress
from calcnotes.model.project import TitleBlock
from calcnotes.report.document.assembly import Document, numbered
from calcnotes.report.html.page import document_html
from calcnotes.report.pdf import parts
from calcnotes.report.pdf.writing import pdf_bytes
from calcnotes.trace.items import Note, Section
from calcnotes.trace.text import Link

ROWS = 50  # a little more than a page


def chapter(name, other):
    notes = (Note(f"Riga {index} di {name}") for index in range(ROWS))
    last = Section(f"Fine di {name}", (Note((Link("altrove", f"fine-{other}"),)),), f"fine-{name}")
    return Section(f"Trave <{name}>", (*notes, last))


@pytest.fixture(scope="module")
def html():
    chapters = numbered([chapter("A", "B"), chapter("B", "A")])
    document = Document("Relazione", "", TitleBlock(title="Opera"), (), chapters)
    return document_html(document, for_print=True)


def in_parts(html, **patched):
    with pytest.MonkeyPatch.context() as patch:
        for name, value in {"MOST_TAGS_UNCUT": 0, **patched}.items():
            patch.setattr(parts, name, value)
        return pdf_bytes(html, "3b", {"dati.yaml": b"dati"})


@pytest.fixture(scope="module")
def content(html):
    def not_here(*_):
        raise AssertionError("another process should have printed this part")

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(parts.PdfPrinter, "print_part", not_here)
        return in_parts(html)


def test_numbers_headers_and_contents_run_through_the_parts(content):
    pages = [
        " ".join(page.extract_text().split()) for page in pypdf.PdfReader(io.BytesIO(content)).pages
    ]
    assert [re.findall(r"pagina \d+ di \d+", page) for page in pages[1:]] == [
        [f"pagina {number} di 6"] for number in range(2, 7)
    ]
    assert re.findall(r"Riga (\d+) di (.)", " ".join(pages)) == [
        (str(index), name) for name in "AB" for index in range(ROWS)
    ]
    assert "Trave <A>" in pages[3] and "Trave <B>" in pages[5]  # only the header says so there
    assert re.findall(r"[A-B]>?[ .]+(\d)", pages[1]) == ["3", "4", "5", "6"]


def test_links_bookmarks_and_attachments_survive(content):
    pdf = pypdf.PdfReader(io.BytesIO(content))
    (link,) = pdf.pages[3]["/Annots"]
    assert pdf.get_destination_page_number(pdf.named_destinations[link.get_object()["/Dest"]]) == 5
    _, first, (first_end,), second, (second_end,) = pdf.outline
    marks = (first, first_end, second, second_end)
    assert [pdf.get_destination_page_number(each) for each in marks] == [2, 3, 4, 5]
    assert pdf.attachments["dati.yaml"] == [b"dati"]
    assert b"<pdfaid:part>3<" in pdf.xmp_metadata.stream.get_data()


def test_the_bytes_are_the_same_with_no_other_process(html, content, monkeypatch, tmp_path):
    monkeypatch.setattr(sys, "executable", str(tmp_path / "missing"))
    reported = []
    monkeypatch.setattr(progress, "report", reported.append)
    assert in_parts(html, _MOST_PROCESSES=1) == content
    assert {"Impaginazione delle parti: 2 di 2", "Impaginazione: pagina 2"} <= set(reported)


def test_a_short_report_or_one_without_marks_stays_whole(html, monkeypatch):
    assert parts.split(html) is None
    monkeypatch.setattr(parts, "MOST_TAGS_UNCUT", 0)
    assert parts.split(re.sub("<!--.*?-->", "", html)) is None


def test_only_a_chapter_longer_than_a_part_is_cut_inside(html, monkeypatch):
    monkeypatch.setattr(parts, "MOST_TAGS_UNCUT", 0)
    assert len(parts.split(html).parts) == 2
    monkeypatch.setattr(parts, "TAGS_IN_A_PART", 10)
    assert len(parts.split(html).parts) == 4


def test_each_font_subset_has_a_tag_of_its_own(content):
    pdf, names = pypdf.PdfReader(io.BytesIO(content)), {}
    for page in pdf.pages[2:]:
        own = page["/Resources"]
        for fonts in (own["/Font"], own["/XObject"]["/Part"]["/Resources"]["/Font"]):
            for font in (fonts[key] for key in fonts):
                child = font["/DescendantFonts"][0].get_object()
                descriptor = child["/FontDescriptor"]
                assert font["/BaseFont"] == child["/BaseFont"] == descriptor["/FontName"]
                names[descriptor.raw_get("/FontFile2").idnum] = font["/BaseFont"]
    tags, faces = zip(
        *(re.fullmatch(r"/([A-Z]{6})\+(.+)", name).groups() for name in names.values()), strict=True
    )
    assert len(set(faces)) < len(set(tags)) == len(names)

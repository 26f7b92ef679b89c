"""One small report, read back as a reviewer's tools would."""

import io
import json
import re
import subprocess

import pypdf
import pytest
from PIL import Image

import calcnotes
from calcnotes.report.pdf.writing import pdf_bytes
from tests.support import beam, project_text, steel

POINTS = 72 / 25.4
HOSTILE = '<b>x</b> <img src="a.png"> {{ 7*7 }} $y$ ✓'


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("relazione")
    Image.new("RGBA", (300, 100), (30, 60, 90, 128)).save(folder / "logo.png")
    element = beam(
        {"nome": "W" * 120, "M": "900 kNm", "V": "300 kN", "N": "300 kN"},
        sezione={"forma": "T", "b": "30 cm", "h": "60 cm", "b_ala": "80 cm", "h_ala": "8 cm"},
        armatura=steel(inferiore=["4Ø24", "4Ø24"], laterale="3Ø12"),
        verifiche=["flessione", "taglio"],
    )
    text = project_text(
        element, normativa="NTC08", progetto={"titolo": HOSTILE}, relazione={"logo": "logo.png"}
    )
    (folder / "p.yaml").write_text(text, encoding="utf-8")
    calcnotes.render(
        calcnotes.calculate(calcnotes.load(folder / "p.yaml")), folder / "p.pdf", pdfa="3b"
    )
    return folder


@pytest.fixture(scope="module")
def pdf(folder):
    return pypdf.PdfReader(folder / "p.pdf")


def test_text_is_searchable_and_says_what_it_must(pdf):
    text = " ".join(" ".join(page.extract_text() for page in pdf.pages).split())
    for words in (
        HOSTILE,
        f"pagina 2 di {len(pdf.pages)}",
        "NON VERIFICATO",
        "norma superata",
        "NTC08 §4.1.2.1.3.2",
        "14,17 MPa",
        "timbro e firma",
        "Da completare a cura del progettista",
    ):
        assert words.replace(" ", "") in text.replace(" ", "")


def test_nothing_passes_the_margins(folder):
    boxes = subprocess.check_output(["pdftotext", "-bbox", folder / "p.pdf", "-"], encoding="utf-8")
    lefts, rights = (
        list(map(float, re.findall(rf'x{side}="([\d.]+)"', boxes))) for side in ("Min", "Max")
    )
    assert min(lefts) >= 22 * POINTS - 1
    assert max(rights) <= 190 * POINTS + 1


def test_pages_bookmarks_and_links(pdf):
    assert [round(float(size) / POINTS) for size in pdf.pages[0].mediabox[2:]] == [210, 297]
    assert any("Trave T1" in each.title for each in pdf.outline if not isinstance(each, list))
    targets = {
        note.get_object().get("/Dest") for page in pdf.pages for note in page.get("/Annots", ())
    }
    assert {"verifica-1-1", "verifica-1-2"} <= targets <= set(pdf.named_destinations)


def test_level_3b_carries_inputs_and_results(pdf, folder):
    assert pdf.attachments["p.yaml"] == [(folder / "p.yaml").read_bytes()]
    assert json.loads(pdf.attachments["risultati.json"][0])["esito"] == "non_verificato"
    assert b"<pdfaid:part>3<" in pdf.xmp_metadata.stream.get_data()


def test_the_same_input_gives_the_same_bytes(folder, tmp_path):
    results = calcnotes.calculate(calcnotes.load(folder / "p.yaml"))
    again = calcnotes.render(results, tmp_path / "q.pdf", pdfa="3b")
    assert again.read_bytes() == (folder / "p.pdf").read_bytes()


def test_a_template_cannot_load_other_files(folder):
    content = pdf_bytes(f'<img src="{(folder / "logo.png").as_uri()}">')
    assert len(pypdf.PdfReader(io.BytesIO(content)).pages[0].images) == 0


def test_a_template_needs_neither_title_nor_generator(folder, tmp_path):
    (tmp_path / "report.html").write_text("<p>{{ document.kind }}</p>")
    results = calcnotes.calculate(calcnotes.load(folder / "p.yaml"))
    pdf = pypdf.PdfReader(calcnotes.render(results, tmp_path / "p.pdf", templates=tmp_path))
    assert "Relazione" in pdf.pages[0].extract_text()
    assert (pdf.xmp_metadata.dc_title, pdf.xmp_metadata.xmp_creator_tool) == ({}, None)


def test_a_templates_own_metadata_are_repeated_in_the_xmp():
    given = {"author": "A & B", "description": "Scuola", "keywords": "travi, solai"}
    head = "".join(f'<meta name="{name}" content="{text}">' for name, text in given.items())
    xmp = pypdf.PdfReader(io.BytesIO(pdf_bytes(head))).xmp_metadata
    assert (xmp.dc_creator, xmp.pdf_keywords) == (["A & B"], "travi, solai")
    assert xmp.dc_description == {"x-default": "Scuola"}

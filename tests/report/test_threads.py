"""Threads that write at once give the files that one thread would, and leave nothing changed."""

import gc
import logging
import os
import sys
import threading
import warnings
from concurrent.futures import ThreadPoolExecutor

import matplotlib
import pytest

import calcnotes
from calcnotes import codes
from calcnotes.report.figures.export import as_svg
from calcnotes.report.pdf.writing import pdf_bytes
from calcnotes.report.saving import save
from calcnotes.report.typesetting import metrics
from tests.support import beam, calculate


@pytest.fixture(autouse=True)
def restless_threads():
    usual = sys.getswitchinterval()
    sys.setswitchinterval(1e-4)
    yield
    sys.setswitchinterval(usual)


def at_once(work, items):
    with ThreadPoolExecutor(len(items)) as pool:
        return list(pool.map(work, items))


def shared_state():
    logger = logging.getLogger("weasyprint.progress")
    return (
        *(dict(os.environ), gc.isenabled(), sys.stdout, list(warnings.filters)),
        *(logger.level, list(logger.filters), matplotlib.rcParams["svg.fonttype"]),
    )


def test_files_that_are_half_written_together_do_not_mix(tmp_path, monkeypatch):
    names, all_written = list("abcd"), threading.Barrier(4, timeout=30)
    monkeypatch.setattr(os, "fsync", lambda _: all_written.wait())
    at_once(lambda name: save(tmp_path / name, name.encode()), names)
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {n: n for n in names}


@pytest.mark.parametrize("ending", ["html", "docx"])
def test_each_report_holds_its_own_project_and_figures(tmp_path, ending):
    projects = [
        calculate(beam({"M": f"{moment} kNm"}, verifiche="flessione")) for moment in (50, 60, 70)
    ]

    def rendered(index):
        return calcnotes.render(projects[index], tmp_path / f"{index}.{ending}").read_bytes()

    alone, before = [rendered(index) for index in range(3)], shared_state()
    as_svg.cache_clear()
    assert at_once(rendered, range(3)) == alone
    assert shared_state() == before


def test_threads_that_first_ask_for_a_code_get_the_same_one(monkeypatch):
    """Or one project would seem to be under two codes."""
    known, both_asking, modules = (
        codes.code("NTC18"),
        threading.Barrier(2, timeout=30),
        codes.modules,
    )
    monkeypatch.setattr(codes, "modules", lambda name: (both_asking.wait(), modules(name))[1])
    assert at_once(codes.code.__wrapped__, ["NTC18"] * 2) == [known, known]


def test_glyphs_measured_together_have_their_own_widths():
    def widths(start):
        return [metrics.Piece(chr(code)).width for code in range(start, start + 250)]

    starts = (0x20, 0x120, 0x370, 0x2190, 0x2290)
    alone = list(map(widths, starts))
    for _ in range(5):
        metrics._advance.cache_clear()
        assert at_once(widths, starts) == alone


def test_pdfs_printed_together_are_those_printed_alone():
    pages = [f"<p>Progetto {name}</p>" * 20 for name in "ABCD"]
    alone, before = list(map(pdf_bytes, pages)), shared_state()
    assert at_once(pdf_bytes, pages) == alone
    assert shared_state() == before

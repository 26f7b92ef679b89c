"""A PDF beside bare WeasyPrint and beside plain typesetting: ``python -m benchmarks.build``.

Exits with 1 if a target is missed.
"""

import sys
import tempfile
import time
from html import escape
from pathlib import Path

import weasyprint

import calcnotes
from benchmarks.measuring import ROOT, command, header, pages, python, row
from calcnotes.report.document.assembly import Document, calculation_report
from calcnotes.report.html.page import document_html
from calcnotes.report.typesetting.boxes import Box, Fenced, Fraction, Power, Radical, Row, Variable
from calcnotes.report.typesetting.mathematics import equation
from calcnotes.trace.items import Step, walk
from calcnotes.trace.text import plain

MOST_OVER_BARE, MOST_OF_PLAIN, FORMULAS = 1.5, 0.5, 200
BARE = (
    "import sys, weasyprint; weasyprint.HTML(sys.argv[1], encoding='utf-8')"
    ".write_pdf(sys.argv[2], pdf_variant='pdf/a-1b')"
)
PLAIN_STYLE = """<style>
@page { size: A4; margin: 20mm } body { font: 11pt serif } p { margin: 1mm 0 }
.frac { display: inline-block; vertical-align: middle; text-align: center }
.frac > span { display: block } .frac > span + span, .root { border-top: 0.5pt solid }
</style>"""


def plain_row(boxes: Row) -> str:
    return "".join(map(plain_box, boxes))


def plain_box(box: Box) -> str:
    """An element for each token, and inline-block fractions whose size the layout finds."""
    match box:
        case str():
            return " ".join(f"<span>{escape(token)}</span>" for token in box.split())
        case Variable(name):
            return f"<span>{name.prefix}<i>{name.base}</i><sub>{name.subscript}</sub></span>"
        case Fraction(top, bottom):
            halves = f"<span>{plain_row(top)}</span><span>{plain_row(bottom)}</span>"
            return f'<span class="frac">{halves}</span>'
        case Power(base, exponent):
            return f"{plain_row(base)}<sup>{plain_row(exponent)}</sup>"
        case Radical(body):
            return f'√<span class="root">{plain_row(body)}</span>'
        case Fenced(body, fences):
            return f"{fences[0]}{plain_row(body)}{fences[1]}"


def plain_seconds_a_page(document: Document) -> float:
    """For formulas taken evenly from the report; layout and writing alone, in CPU time."""
    items = walk(document.chapters)
    steps = [each for each in items if isinstance(each, Step) and each.expression is not None]
    html = PLAIN_STYLE
    for step in steps[:: len(steps) // FORMULAS][:FORMULAS]:
        each = equation(step)
        sides = " = ".join(map(plain_row, ((each.symbol,), *each.workings, each.result)))
        html += f"<p>{escape(plain(step.description))} ({step.reference})</p><p>{sides}</p>"
    start = time.process_time()
    laid_out = weasyprint.HTML(string=html).render()
    laid_out.write_pdf()
    seconds = time.process_time() - start
    print(f"\nPlain typesetting: {FORMULAS} formulas, {len(laid_out.pages)} pages, {seconds:.1f} s")
    return seconds / len(laid_out.pages)


def main(folder: Path) -> int:
    html, pdf, missed = folder / "report.html", folder / "report.pdf", False
    header("Input", "Pages", "Build [s]", "CPU", "Bare WeasyPrint [s]", "CPU", "Ratio", "CPU")
    for name, runs in (("trave", 3), ("edificio", 1)):
        source = ROOT / "inputs" / f"{name}.yaml"
        document = calculation_report(calcnotes.calculate(calcnotes.load(source)))
        html.write_text(document_html(document, for_print=True), encoding="utf-8")
        turns = [
            (python("-c", BARE, html, pdf), command("build", source, "-o", pdf))
            for _ in range(runs)
        ]
        bare, ours = map(min, zip(*turns, strict=True))
        ratios = ours.wall / bare.wall, ours.cpu / bare.cpu
        row(f"`{source.name}`", pages(pdf), *ours[:2], *bare[:2], *ratios)
        missed |= max(ratios) > MOST_OVER_BARE
    theirs = plain_seconds_a_page(document)
    header("Seconds a page", "Plain typesetting", f"`{source.name}`", "Ratio")
    for kind, seconds in (("Wall", ours.wall), ("CPU", ours.cpu)):
        row(kind, theirs, seconds / pages(pdf), seconds / pages(pdf) / theirs)
    return int(missed or ours.wall / pages(pdf) > MOST_OF_PLAIN * theirs)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(main(Path(scratch)))

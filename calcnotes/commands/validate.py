from argparse import ArgumentParser, Namespace
from pathlib import Path

from calcnotes import progress
from calcnotes.commands.base import CHECK_FAILED, OK, Command, add_output_argument, complain
from calcnotes.report.formats import write_document
from calcnotes.report.options import Options
from calcnotes.report.results.terminal import printable
from calcnotes.validation.cases import all_agree, cases, run
from calcnotes.validation.dossier import dossier


def _add_arguments(parser: ArgumentParser) -> None:
    add_output_argument(
        parser,
        "file da scrivere, .pdf, .html o .docx (se omesso, outputs/validazione.pdf)",
        default=Path("outputs") / "validazione.pdf",
    )


def _run(arguments: Namespace) -> int:
    with progress.shown():
        solved = {case: run(case) for case in progress.over(cases(), "Casi prova")}
        write_document(dossier(solved), arguments.output, Options())
    failed = [case for case, findings in solved.items() if not all_agree(findings)]
    for case in failed:
        complain(f"Caso non superato: {case.id}")
    print(f"Casi prova superati: {len(solved) - len(failed)} su {len(solved)}.")
    print(printable(f"Fascicolo scritto in {arguments.output}"))
    return CHECK_FAILED if failed else OK


COMMANDS = (
    Command(
        "validate",
        "ricalcola i casi prova e scrive il fascicolo di validazione",
        _run,
        _add_arguments,
    ),
)

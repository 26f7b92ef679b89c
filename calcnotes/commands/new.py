from argparse import ArgumentParser, Namespace
from pathlib import Path

from calcnotes.commands.base import OK, Command, add_output_argument
from calcnotes.errors import InputError
from calcnotes.reading.syntax.names import find, suggestion
from calcnotes.report.results.terminal import printable


def starters() -> dict[str, Path]:
    return {
        path.stem: path for path in sorted((Path(__file__).parents[1] / "starters").glob("*.yaml"))
    }


def _add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("tipo", metavar="TIPO", help=f"uno tra: {', '.join(starters())}")
    add_output_argument(parser, "file da creare (se omesso, <tipo>.yaml)")


def _run(arguments: Namespace) -> int:
    kind = find(arguments.tipo, starters())
    if kind is None:
        mend = suggestion(arguments.tipo, starters())
        raise InputError.about("", f"Il tipo «{arguments.tipo}» non esiste.", mend)
    target = arguments.output or Path(f"{kind}.yaml")
    try:
        with target.open("xb") as stream:
            stream.write(starters()[kind].read_bytes())
    except FileExistsError:
        raise InputError.about(
            target, "Il file esiste già.", "Scegliere un altro nome con -o."
        ) from None
    except OSError:
        raise InputError.about(
            target, "Il file non è stato scritto.", "Controllare la cartella."
        ) from None
    print(printable(f"Scritto {target}. Per la relazione: calcnotes build {target}"))
    return OK


COMMANDS = (Command("new", "scrive un file di partenza commentato", _run, _add_arguments),)

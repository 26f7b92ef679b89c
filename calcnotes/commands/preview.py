import sys
import threading
from argparse import ArgumentParser, Namespace
from contextlib import suppress

from calcnotes.commands.base import OK, Command, add_input_arguments
from calcnotes.errors import InputError

_USUAL_PORT = 8765


def _add_arguments(parser: ArgumentParser) -> None:
    add_input_arguments(parser)
    parser.add_argument(
        "--port",
        metavar="PORTA",
        type=int,
        help=f"porta locale (se omessa, {_USUAL_PORT} o una libera)",
    )
    parser.add_argument("--no-browser", action="store_true", help="non apre il browser")


def _run(arguments: Namespace) -> int:
    import webbrowser

    from calcnotes.preview.builder import Builder
    from calcnotes.preview.server import PreviewServer
    from calcnotes.preview.watching import keep_fresh
    from calcnotes.report.document.assembly import refuse_unknown

    if not arguments.file.is_file():
        raise InputError.about(arguments.file, "Il file non esiste.", "Controllare il percorso.")
    refuse_unknown(arguments.document)
    server = None
    for port in (_USUAL_PORT, 0) if arguments.port is None else (arguments.port,):
        with suppress(OSError, OverflowError):
            server = server or PreviewServer(port)
    if server is None:
        raise InputError.about("", f"La porta {port} non è disponibile.", "Sceglierne un'altra.")
    with server, suppress(KeyboardInterrupt):
        threading.Thread(target=server.serve_forever, daemon=True).start()
        print(f"Anteprima su {server.url} (Ctrl-C per terminare)", flush=True)
        if sys.stdout.isatty() and not arguments.no_browser:
            threading.Thread(target=webbrowser.open, args=(server.url,), daemon=True).start()
        builder = Builder(arguments.file, arguments.detail, arguments.templates, arguments.document)
        keep_fresh(builder, server, threading.Event())
    return OK


COMMANDS = (
    Command(
        "preview",
        "mostra la relazione nel browser e la aggiorna a ogni salvataggio",
        _run,
        _add_arguments,
    ),
)

"""Where the templates are: ours, under any that the user overrides."""

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from jinja2.sandbox import SandboxedEnvironment

from calcnotes.errors import InputError
from calcnotes.reading.syntax.names import suggestion


def own_templates() -> Path:
    """Inside the package once installed; beside it in a checkout."""
    package = Path(__file__).resolve().parents[2]
    installed = package / "templates"
    return installed if installed.is_dir() else package.parent / "templates"


def environment(overrides: Path | None) -> Environment:
    if overrides:
        _refuse_idle_files(overrides)
    kind = SandboxedEnvironment if overrides else Environment  # a template may come from anyone
    return kind(
        loader=FileSystemLoader([*filter(None, [overrides]), own_templates()], "utf-8-sig"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )


def _refuse_idle_files(folder: Path) -> None:
    if not folder.is_dir():
        raise InputError.about(folder, "La cartella dei modelli non esiste.")
    known = sorted(path.name for path in own_templates().iterdir())
    given = sorted(path for path in folder.iterdir() if path.suffix.lower() in (".html", ".css"))
    if not given:
        raise InputError.about(folder, "La cartella non ha modelli.", suggestion("", known))
    for path in given:
        if path.name not in known:
            raise InputError.about(
                path, "Non sostituisce alcun modello.", suggestion(path.name, known)
            )

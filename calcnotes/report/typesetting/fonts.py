"""The fonts that come with matplotlib, so that pages are the same on every machine."""

from importlib.util import find_spec
from pathlib import Path

# Each face is a family of its own. When a glyph falls back to another face of the same family,
# WeasyPrint mixes the two up and prints a different glyph.
FACES = {
    "STIXGeneral": "STIXGeneral.ttf",
    "STIXItalic": "STIXGeneralItalic.ttf",
    "STIXBold": "STIXGeneralBol.ttf",
}
# A browser finds its own for these two.
PRINT_FACES = {**FACES, "Fallback": "DejaVuSans.ttf", "Monospaced": "DejaVuSansMono.ttf"}


def font_path(file: str) -> Path:
    spec = find_spec("matplotlib")  # found, not imported
    assert spec is not None and spec.origin is not None
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf" / file

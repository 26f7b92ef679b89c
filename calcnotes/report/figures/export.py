"""A picture as SVG with real text, or as PNG for formats that cannot take vectors."""

import io
import re
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache

import matplotlib
from matplotlib.backends.backend_svg import RendererSVG

from calcnotes.report.figures import drawing, plot
from calcnotes.report.figures.canvas import Canvas
from calcnotes.trace.pictures import Drawing, Plot

_PNG_DOTS_PER_INCH = 300
_ONE_AT_A_TIME = threading.Lock()  # matplotlib's settings and the warning filters are global
_ITALIC = re.compile(r"""(?<=<text style=")font-style: italic; ([^"]*)font-family: 'STIXGeneral'""")
_CLUTTER = re.compile(r"<defs>.*?</defs>|<metadata>.*?</metadata>", re.DOTALL)


def _canvas(picture: Drawing | Plot) -> Canvas:
    return drawing.draw(picture) if isinstance(picture, Drawing) else plot.draw(picture)


@contextmanager
def _own_settings() -> Iterator[None]:
    """Neither the user's matplotlibrc nor the caller's plots change a report."""
    with _ONE_AT_A_TIME, matplotlib.rc_context(), warnings.catch_warnings():
        matplotlib.rcdefaults()
        matplotlib.rcParams["svg.fonttype"] = "none"
        warnings.filterwarnings("ignore", "Glyph .* missing")  # the page's fonts may still have it
        yield


@lru_cache(maxsize=512)
def as_svg(picture: Drawing | Plot) -> str:
    canvas, buffer = _canvas(picture), io.StringIO()
    width, height = (side / 25.4 * 72 for side in canvas.size)
    with _own_settings():
        renderer = RendererSVG(width, height, buffer)  # type: ignore[no-untyped-call]
        canvas.paint(renderer)
        renderer.finalize()  # type: ignore[no-untyped-call]
    text = _ITALIC.sub(r"\1font-family: STIXItalic, 'STIXGeneral'", buffer.getvalue())
    text = text.replace("'STIXGeneral'", "STIXGeneral, Fallback")
    text = '<svg stroke-linejoin="round"' + text.partition("<svg")[2]  # was among the <defs>
    return " ".join(_CLUTTER.sub("", text).split())


def as_png(picture: Drawing | Plot) -> tuple[bytes, float]:
    """The image, and its width on paper in millimetres."""
    from matplotlib.backends.backend_agg import RendererAgg
    from PIL import Image

    canvas, buffer = _canvas(picture), io.BytesIO()
    width, height = (round(side / 25.4 * _PNG_DOTS_PER_INCH) for side in canvas.size)
    with _own_settings():
        renderer = RendererAgg(width, height, _PNG_DOTS_PER_INCH)  # type: ignore[no-untyped-call]
        canvas.paint(renderer)
    pixels = bytes(renderer.buffer_rgba())  # type: ignore[no-untyped-call]
    image = Image.frombytes("RGBA", (width, height), pixels)
    image.save(buffer, "png", dpi=(_PNG_DOTS_PER_INCH, _PNG_DOTS_PER_INCH))
    return buffer.getvalue(), canvas.size[0]

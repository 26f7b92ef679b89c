"""WeasyPrint, set up for a report.

Run as a script, it prints one part of a long report (see parts.py). It imports nothing of
calcnotes, so that it starts quickly.
"""

import gc
import os
import pickle
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any, TypedDict

NO_DATE = datetime(2000, 1, 1, tzinfo=UTC)
Rectangle = tuple[float, float, float, float]


class PageLinks(TypedDict):
    """The anchors, bookmarks and links of one page, as WeasyPrint gives them."""

    anchors: dict[str, Rectangle]
    bookmarks: list[tuple[int, str, tuple[float, float], str]]  # level, label, place, state
    links: list[tuple[str, str, Rectangle]]  # kind, target, place


PrintedPart = tuple[bytes, list[PageLinks]]


@contextmanager
def _garbage_collector_paused() -> Iterator[None]:
    """A layout keeps nearly all that it allocates: the collector would search it in vain."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@contextmanager
def _fixed_date() -> Iterator[None]:
    """Font subsets are stamped with the time unless this is set, and the bytes would differ."""
    was_set = "SOURCE_DATE_EPOCH" in os.environ
    os.environ.setdefault("SOURCE_DATE_EPOCH", str(int(NO_DATE.timestamp())))
    try:
        yield
    finally:
        if not was_set:
            del os.environ["SOURCE_DATE_EPOCH"]


@dataclass(frozen=True)
class PdfPrinter:
    """Lays HTML out in pages, and writes them as PDF/A."""

    level: str  # of PDF/A
    font_urls: Sequence[str]  # the only files that a page may load

    def lay_out(self, html: str) -> Any:
        import weasyprint

        allowed = self.font_urls

        class Fetcher(weasyprint.URLFetcher):  # type: ignore[misc]
            def fetch(self, url: str, headers: object = None) -> Any:
                if url not in allowed and not url.startswith("data:"):
                    raise ValueError(f"a report loads nothing from outside: {url}")
                return super().fetch(url, headers)

        with _garbage_collector_paused():
            page = weasyprint.HTML(string=html, url_fetcher=Fetcher())
            return page.render(pdf_variant=f"pdf/a-{self.level}")

    def write(
        self,
        document: Any,
        finisher: Callable[[Any, Any], None] | None = None,
        attachments: Sequence[Any] = (),
    ) -> bytes:
        def finish(document: Any, pdf: Any) -> None:
            for each in pdf.objects:  # PDF/A-1 forbids groups, and nothing here is transparent
                getattr(each, "extra", {}).pop("Group", None)
            if finisher:
                finisher(document, pdf)

        variant = f"pdf/a-{self.level}"
        with _garbage_collector_paused(), _fixed_date():
            return bytes(
                document.write_pdf(pdf_variant=variant, attachments=attachments, finisher=finish)
            )

    def print_part(self, html: str) -> PrintedPart:
        document = self.lay_out(html)
        return self.write(document), [
            PageLinks(
                anchors=page.anchors,
                bookmarks=page.bookmarks,
                links=[link[:3] for link in page.links],
            )
            for page in document.pages
        ]


if __name__ == "__main__":
    gc.disable()
    level, font_urls, html = pickle.load(sys.stdin.buffer)
    pickle.dump(PdfPrinter(level, font_urls).print_part(html), sys.stdout.buffer)
    sys.stdout.flush()
    os._exit(0)  # freeing a million boxes one by one would take a second

"""Rebuild the page, recalculating only the members that changed."""

import io
import pickle
from collections.abc import Iterable
from pathlib import Path

from markupsafe import Markup

from calcnotes.api import load
from calcnotes.errors import InputError, Place, unexpected
from calcnotes.members.project import calculate_member, calculate_project
from calcnotes.members.results import MemberResult
from calcnotes.model.project import Member
from calcnotes.report.document.assembly import chosen_document
from calcnotes.report.html.page import ChapterCache, document_html

_EMPTY_PAGE = (
    '<!DOCTYPE html><html lang="it"><head><meta charset="utf-8"></head><body></body></html>'
)


def with_addition(page: str, element: str, addition: str) -> str:
    """At the end of `element`; or of the page, since a user's template may omit the end tag."""
    before, end, after = page.partition(f"</{element}>")
    return before + addition + end + after


class _Fingerprinter(pickle.Pickler):
    def persistent_id(self, obj: object) -> str | None:
        return "place" if isinstance(obj, Place) else None  # a member that moved has not changed


def _fingerprint(member: Member) -> bytes:
    buffer = io.BytesIO()
    pickler = _Fingerprinter(buffer)
    pickler.fast = True  # no memo, so equal members give equal bytes
    pickler.dump(member)
    return buffer.getvalue()


class Builder:
    def __init__(
        self,
        path: Path,
        detail: str | None = None,
        templates: Path | None = None,
        document: str | None = None,
    ) -> None:
        self._path, self._detail, self._templates = path, detail, templates
        self._document = document
        self._results: dict[bytes, MemberResult] = {}
        self._chapter_cache = ChapterCache()
        self._report = _EMPTY_PAGE
        self._named_files: set[Path] = set()

    @property
    def watched(self) -> list[Path]:
        """The input's folder is among them: a file that was missing may appear there."""
        styles = sorted(self._templates.glob("*")) if self._templates else ()
        return [self._path, self._path.parent, *sorted(self._named_files), *styles]

    def page(self) -> str:
        """The report; or the errors, over the last report that could be made."""
        try:
            self._report = self._fresh_report()
        except InputError as error:
            self._named_files.update(Path(each.place.file) for each in error.problems)
            return self._with_errors(error.problems)
        except Exception as error:  # a fault of ours must not end the preview
            return self._with_errors([unexpected(error)])
        return self._report

    def _with_errors(self, errors: Iterable[object]) -> str:
        entries = Markup("").join(Markup("<li>{}</li>").format(str(each)) for each in errors)
        title = "<b>Errori: la relazione non è aggiornata.</b>"
        panel = f'<aside id="errori">{title}<ul>{entries}</ul></aside>'
        return with_addition(self._report, "body", panel)

    def _fresh_report(self) -> str:
        project = load(self._path)
        self._named_files.update(Path(source.path) for source in project.sources)
        current: dict[bytes, MemberResult] = {}

        def calculated(member: Member) -> MemberResult:
            key = _fingerprint(member)
            known = self._results.get(key)
            # A warning names a line, which may have moved.
            current[key] = known if known and not known.warnings else calculate_member(member)
            return current[key]

        results = calculate_project(project, calculated)
        self._results = current
        chapter_cache = (
            None if self._templates else self._chapter_cache
        )  # the user's templates may have changed
        return document_html(
            chosen_document(results, self._document, self._detail),
            self._templates,
            chapter_cache=chapter_cache,
        )

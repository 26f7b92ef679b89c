"""One section for each distinct set of materials."""

from calcnotes.members.results import MemberResult, Results
from calcnotes.report.document.chapters.material_report import prescriptions_section
from calcnotes.report.results.verdicts import some_of
from calcnotes.trace.items import Note, Section
from calcnotes.trace.text import Link


class MaterialsChapter:
    def __init__(self, results: Results) -> None:
        self._results = results
        self._users: dict[object, list[MemberResult]] = {}
        for member in results.members:
            self._users.setdefault(member.materials.identity, []).append(member)
        self._anchors = {key: f"materiali-{index}" for index, key in enumerate(self._users, 1)}

    def link(self, member: MemberResult) -> Link:
        title = member.materials.title
        return Link(title[0].lower() + title[1:], self._anchors[member.materials.identity])

    def section(self) -> Section:
        sets = map(self._set, self._users.values())
        return Section("Relazione sui materiali", (prescriptions_section(self._results), *sets))

    def _set(self, users: list[MemberResult]) -> Section:
        materials, names = users[0].materials, [member.name for member in users]
        use = Note(f"Valori secondo {users[0].code.label}, adottati per {some_of(names)}.")
        items = (use, *materials.working.items)
        has_several_codes = len({member.code for member in self._results.members}) > 1
        title = materials.title + (f", {users[0].code.name}" if has_several_codes else "")
        return Section(title, items, self._anchors[materials.identity])

from calcnotes.codes import editions
from calcnotes.model.comparison import CodeComparison
from calcnotes.model.project import Member
from calcnotes.reading.extending import one_key
from calcnotes.reading.parts.settings import code_names
from calcnotes.reading.syntax.cursor import Cursor
from calcnotes.reading.syntax.nodes import Pairs
from calcnotes.reading.values.fields import Number, Schema
from calcnotes.reading.values.records import Entries, Key, ListOf, Record

_CODES = ListOf(code_names(), unique=str)
_WITH_FACTOR = Record(
    {
        "normative": Key(_CODES, "Le norme da mettere a confronto.", required=True),
        "coefficiente_carichi": Key(
            Number(1, 2), "Rapporto tra le sollecitazioni SLU e quelle per le TA; 1,4 se omesso."
        ),
    },
    lambda entries: CodeComparison(entries["normative"], entries.get("coefficiente_carichi")),
)


class _ListOrRecord:
    def read(self, at: Cursor) -> object:
        is_long = isinstance(at.node, Pairs)
        return _WITH_FACTOR.read(at) if is_long else CodeComparison(_CODES.read(at))

    def schema(self) -> Schema:
        return {"anyOf": [_CODES.schema(), _WITH_FACTOR.schema()]}


def _comparison(entries: Entries, member: Member) -> CodeComparison:
    comparison: CodeComparison = entries["confronto"]
    names = {member.settings.code, *comparison.codes}
    if len(names) == 1:
        entries.refuse("confronto", "È indicata solo la normativa dell'elemento.", "Aggiungerne.")
    if comparison.load_factor and len({editions()[name].strength_kinds for name in names}) == 1:
        cause = "«coefficiente_carichi» serve solo a confrontare le TA con gli stati limite."
        entries.refuse("confronto", cause, "Toglierlo.")
    return comparison


EXTENSIONS = (
    one_key(
        ("trave", "pilastro", "soletta"),
        "confronto",
        _ListOrRecord(),
        "Norme con cui ripetere le verifiche, per confronto.",
        _comparison,
    ),
)

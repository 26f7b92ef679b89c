"""Codes, method, units and sign conventions."""

from collections import Counter
from collections.abc import Iterator

from calcnotes.members.results import MemberResult, Results
from calcnotes.model.forces import CombinationKind
from calcnotes.model.project import Member
from calcnotes.report.document.chapters.designer import CLAUSE, narrative_of, written_or_flagged
from calcnotes.report.document.chapters.software import software_section
from calcnotes.report.results.verdicts import some_of
from calcnotes.trace.items import Bullets, Caution, Item, Note, Section
from calcnotes.trace.text import compose, listed

_PRESENTATION = Note(
    "Ogni verifica è eseguita per tutte le combinazioni che la riguardano. La più gravosa è svolta "
    "per esteso, e l'esito delle altre è in tabella o, se sono numerose, in allegato; degli "
    "elementi presentati in sintesi si dà il solo esito della più gravosa. I valori scelti dal "
    "progettista in luogo di quelli di norma sono indicati come tali.",
    CLAUSE,
)
_CONVENTIONS = (
    "Nelle sostituzioni numeriche le forze sono in N, le lunghezze in mm e le tensioni in MPa "
    "(N/mm²), tranne che per carichi e luci, in kN e m; il risultato è poi convertito "
    "nell'unità d'uso. Il calcolo non arrotonda: rifacendo "
    "un passaggio con le cifre stampate il risultato può differire dalla quarta cifra "
    "significativa in poi, e di più solo se si sottraggono numeri vicini.",
    "L'asse $y$ è parallelo alla base e l'asse $z$ all'altezza, con origine nel baricentro della "
    "sezione di solo calcestruzzo.",
    "Lo sforzo normale $N$ è positivo se di compressione. Il momento $M$ è positivo se tende il "
    "lembo inferiore, $M_z$ se tende il lato delle $y$ negative.",
)


def basis_chapter(results: Results) -> Section:
    return Section(
        "Normativa e criteri di calcolo",
        (
            Section("Normativa di riferimento", tuple(_codes(results))),
            Section("Tipo di analisi svolta", tuple(_analysis(results))),
            Section("Combinazioni di carico", tuple(_combinations(results))),
            software_section(results),
            Section(
                "Modalità di presentazione dei risultati", (_PRESENTATION, _conventions(results))
            ),
        ),
    )


def _codes(results: Results) -> Iterator[Item]:
    codes = list(dict.fromkeys(member.code for member in results.members))
    editions = {code.name: code.edition for code in codes}.values()
    yield Bullets(tuple(dict.fromkeys(text for each in editions for text in each.documents)))
    yield from (Note(f"Si applica: {code.label}.") for code in codes if code.annex)
    yield from (Caution(each.standing) for each in editions if each.standing)
    yield Note(
        "Accanto a ogni regola applicata è indicato il suo paragrafo. Dove la norma scelta non dà "
        "una regola, è citato il documento da cui la regola è tratta."
    )


def _has_derived_forces(member: Member, result: MemberResult) -> bool:
    return not member.combinations and any(check.governing.name for check in result.checks)


def _analysis(results: Results) -> Iterator[Item]:
    what = "modello strutturale, tipo di analisi e motivi della scelta"
    yield from written_or_flagged(narrative_of(results).analysis, "analisi", what)
    pairs = zip(results.project.members, results.members, strict=True)
    if derived := [done.name for given, done in pairs if _has_derived_forces(given, done)]:
        yield Note(
            f"Per {some_of(derived)} le sollecitazioni di progetto sono ricavate dal programma, "
            "che combina i casi di carico assegnati o gli effetti dei carichi, ottenuti con "
            "analisi statica lineare: il procedimento è esposto nei rispettivi capitoli."
        )
    if given := [member.name for member in results.project.members if member.combinations]:
        yield Note(
            f"Per {some_of(given)} le sollecitazioni sono un dato del progettista: il programma "
            "non svolge l'analisi globale della struttura."
        )
    methods = dict.fromkeys(member.code.edition.method for member in results.members)
    yield Note(
        f"Le verifiche sono condotte con {listed([f'il {method}' for method in methods])}. "
        "Per sforzo normale e flessione si assumono la conservazione delle sezioni piane, la "
        "perfetta aderenza e, nelle verifiche di resistenza, il calcestruzzo non reagente a "
        "trazione; l'area delle barre non è detratta da quella del calcestruzzo."
    )


def _combinations(results: Results) -> Iterator[Item]:
    kinds = Counter(each.kind for done in results.members for each in done.member.combinations)
    enveloped = [done.name for done in results.members if _has_derived_forces(done.member, done)]
    if enveloped:
        yield Note(f"Per {some_of(enveloped)} si verifica l'inviluppo delle combinazioni.")
    if kinds:
        counts = ", ".join(f"{kind.label} {kinds[kind]}" for kind in CombinationKind if kinds[kind])
        yield Note(
            f"{'Per gli altri elementi le' if enveloped else 'Le'} combinazioni, o le più gravose "
            "se sono numerose, sono elencate nei rispettivi capitoli. Numero complessivo delle "
            f"condizioni di sollecitazione, per tipo: {counts}."
        )
    what = "combinazioni adottate e motivi per cui sono esaustive"
    yield from written_or_flagged(narrative_of(results).combinations, "combinazioni", what)


def _conventions(results: Results) -> Bullets:
    project = results.project
    flipped = (
        "Nei dati di ingresso $N$ è positivo se di trazione: qui è riportato con segno opposto."
    )
    templates = (*_CONVENTIONS, *([flipped] if project.tension_positive else []))
    return Bullets((*map(compose, templates), *project.remarks))

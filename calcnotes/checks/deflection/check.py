"""The limit on deflection: calculated, unless it cannot be or the designer chooses the ratio."""

from calcnotes.checks.base import Check, NotRun, Subject
from calcnotes.checks.column.compression import modest_force
from calcnotes.checks.deflection import direct, slenderness
from calcnotes.checks.section.tension import tension_steel
from calcnotes.checks.service.alternatives import warn_of_direct_result
from calcnotes.checks.service.combinations import service_combinations
from calcnotes.checks.sheet import Sheet
from calcnotes.codes.rules.deflection import DeflectionRules
from calcnotes.model.forces import Combination, CombinationKind
from calcnotes.model.project import SectionMember
from calcnotes.model.spans import Scheme, Span
from calcnotes.trace.expression import Expr, term
from calcnotes.trace.formula import Length, Ratio, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.numbers import amount
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.units import kN, kNm, mm, ratio
from calcnotes.trace.values import Value

_LIMIT = "deflection.limit"
_USUAL_PARTS = 250


@formula("f_lim", mm, "Freccia limite")
def allowed(L: Length, parts: Ratio) -> Expr:
    return L / parts


def verify(t: Sheet, subject: Subject[SectionMember], forces: Combination | None) -> None:
    span = _give_span(t, subject, forces)
    obstacle = _why_not_calculated(subject, span, forces)
    if forces is None or obstacle:
        t.choice("Decide il limite di snellezza, perché {why}.", slenderness.REF, why=obstacle)
        if reason := _by_ratio(t, subject, span, forces):
            raise NotRun(f"Il limite di snellezza {reason}, e {obstacle}.")
        return
    if t.departure("metodo_freccia") == "snellezza":
        t.choice("Per scelta del progettista si usa il limite di snellezza.", slenderness.REF)
        if not (reason := _by_ratio(t, subject, span, forces)):
            warn_of_direct_result(t, subject, _verify_directly, _combinations)
            return
        t.note("Il limite di snellezza {reason}: decide il calcolo della freccia.", reason=reason)
    _by_calculation(t, subject, span, forces)


def _verify_directly(t: Sheet, subject: Subject[SectionMember], forces: Combination) -> None:
    _by_calculation(t, subject, _give_span(t, subject, forces), forces)


def _give_span(t: Sheet, subject: Subject[SectionMember], forces: Combination | None) -> Span:
    span = subject.option(Span)
    if span is None:
        raise NotRun("Mancano la luce e lo schema statico: chiavi «luce» e «schema».")
    t.given("L", span.length, mm, f"Luce di calcolo, {span.scheme.label}")
    if not span.has_partitions:
        t.choice("Si assume che l'elemento non porti tramezzi sensibili alle inflessioni.")
    return span


def _by_ratio(
    t: Sheet, subject: Subject[SectionMember], span: Span, forces: Combination | None
) -> str:
    """Gives the verdict if the ratio proves the member; if not, says why."""
    is_refused = t.departure("metodo_freccia") not in (None, "snellezza")
    if is_refused or t.departure("luce_su_freccia") not in (None, _USUAL_PARTS):
        return "non si usa, per le scelte del progettista sulla freccia"
    axial = max((abs(each.N) for each in subject.member.combinations), default=0.0)
    if axial > modest_force(subject):
        return f"vale con uno sforzo normale modesto, fino a {amount(modest_force(subject), kN)}"
    if axial:
        t.choice(
            "Lo sforzo normale è modesto, non oltre {most}: il limite di snellezza resta valido.",
            OWN_RULE,
            most=Value(modest_force(subject), "N", kN),
        )
    if reason := slenderness.why_not(t, subject, span):
        return reason
    if not slenderness.is_stocky(t, subject, span):
        return "è superato"
    t.compare(t["lambda"], t["lambda_lim"], "Limite di snellezza", slenderness.REF)
    return ""


def _why_not_calculated(
    subject: Subject[SectionMember], span: Span, forces: Combination | None
) -> str:
    face, sign = ("inferiore", "positivo") if span.sense > 0 else ("superiore", "negativo")
    if span.scheme is Scheme.FLAT_SLAB:
        return "la freccia di una piastra su pilastri non si ricava da una sola sezione"
    if forces is None:
        return f"per la freccia manca una combinazione «quasi_permanente» con momento {sign}"
    if not subject.memo(tension_steel, face).rows:
        return f"per la freccia manca l'armatura {face}"
    return ""


def _by_calculation(
    t: Sheet, subject: Subject[SectionMember], span: Span, forces: Combination
) -> None:
    parts = t.departure("luce_su_freccia")
    if parts is not None:
        parts = t.given("r_f", float(parts), ratio, "Luce su freccia", origin=Origin.DESIGNER)
    t.calc(allowed, _LIMIT, parts=parts or _USUAL_PARTS)
    _state_assumptions(t, subject.member, span, forces)
    if (found := direct.deflection(t, subject, span, forces)) is None:
        return
    t.compare(found, t["f_lim"], "Freccia a lungo termine", _LIMIT)
    if not span.has_partitions:
        return
    description = "Freccia successiva alla posa dei tramezzi"
    if span.initial_moment:
        before = min(span.initial_moment, t["M"])
        t.given("M_0", before, kNm, "Momento presente prima dei tramezzi, non oltre $M$")
        later = t.derive("f_tr", term(t["f"]) - t.calc(direct.initial_deflection), mm, description)
    else:
        t.choice("A favore di sicurezza tutta la freccia è considerata successiva ai tramezzi.")
        later = t.alias("f_tr", t["f"])
    limit = t.calc(allowed, _LIMIT, key="f_lim_tr", description="Limite per i tramezzi", parts=500)
    t.compare(later, limit, description, _LIMIT)


def _state_assumptions(t: Sheet, member: SectionMember, span: Span, forces: Combination) -> None:
    if forces.Mz or not member.section.is_symmetric:
        t.choice("Si calcola la sola freccia verticale, con l'elemento impedito di sbandare.")
    is_continuous = span.scheme in (Scheme.END_SPAN, Scheme.INNER_SPAN)
    if is_continuous and not (span.diagrams or any(span.end_moments)):
        t.choice(
            "I momenti agli appoggi non sono indicati: a favore di sicurezza la freccia è quella "
            "di una trave appoggiata con lo stesso momento massimo."
        )


def _combinations(subject: Subject[SectionMember]) -> list[Combination | None]:
    span = subject.member.option(Span)
    if span is None:
        return [None] if service_combinations(subject) else []
    lasting = subject.combinations_of(CombinationKind.QUASI_PERMANENT)
    return [each for each in lasting if each.M * span.sense > 0] or [None]


CHECKS = (
    Check(
        id="deformazione",
        title="Deformazione",
        kinds=("trave", "soletta"),
        rules=DeflectionRules,
        order=530,
        run=verify,
        combinations=_combinations,
        values=(
            "f", "f_lim", "f_zeta", "f_int", "f_tr", "f_lim_tr", "zeta", "M_cr", "lambda",
            "lambda_lim",
        ),
        columns=("lambda", "lambda_lim", "f", "f_lim", "f_tr", "f_lim_tr"),
    ),
)  # fmt: skip

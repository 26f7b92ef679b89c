"""A column's longitudinal bars."""

from collections.abc import Callable, Sequence
from typing import Any

from calcnotes.checks.core.check import AnyCheck, Check, NotRun, Subject, once
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.detailing.perimeter import bare_corners, widest_pitch
from calcnotes.codes.rules.columns import ColumnDetailingRules
from calcnotes.model.forces import Combination
from calcnotes.model.project import SectionMember
from calcnotes.quantities.detailing import Detailing as q
from calcnotes.trace.expression import Expr, maximum
from calcnotes.trace.formula import Ratio, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.quantity import Quantity
from calcnotes.trace.values import Value

Column = Subject[SectionMember]
_BARS = "column_detailing.bars"


@formula(q.A_s_min, _BARS)
def least_steel(share: Ratio, rho: Ratio) -> Expr:
    return maximum(share * (q.N_Ed / q.f_yd), rho * q.A_c)


@formula(q.A_s_max, _BARS, "Armatura massima, fuori dalle sovrapposizioni")
def steel_at_ratio(rho: Ratio) -> Expr:
    return rho * q.A_c


def rules_of(subject: Column) -> ColumnDetailingRules:
    return subject.code.rules(ColumnDetailingRules)


def bar_diameters(subject: Column) -> list[float]:
    bars = subject.member.bars
    if not bars:
        raise NotRun("Non è indicata alcuna armatura longitudinale.")
    if any(bar.diameter is None for bar in bars):
        raise NotRun("Delle barre è data la sola area: mancano numero e diametro.")
    return [bar.diameter or 0.0 for bar in bars]


def smallest_bar(t: Sheet, subject: Column) -> Value:
    return t.given(q.phi_l, min(bar_diameters(subject)))


def _steel(t: Sheet, subject: Column) -> Value:
    area = sum(bar.area for bar in subject.member.bars)
    return t.given(q.A_s, area, "Armatura longitudinale totale", origin=Origin.GEOMETRY)


def verify_least(t: Sheet, subject: Column, forces: Combination | None) -> None:
    rules = rules_of(subject)
    if forces and rules.least_axial_share:
        t.given(q.N_Ed, forces.N, "Massima compressione di progetto")
        t.calc(least_steel, share=rules.least_axial_share, rho=rules.least_ratio)
    else:
        t.calc(steel_at_ratio, into=q.A_s_min, description=q.A_s_min.meaning, rho=rules.least_ratio)
    t.compare(t[q.A_s_min], _steel(t, subject), "Armatura minima", _BARS)


def verify_most(t: Sheet, subject: Column, _: None) -> None:
    most = t.calc(steel_at_ratio, rho=rules_of(subject).most_ratio)
    t.compare(_steel(t, subject), most, "Armatura massima", _BARS)


def verify_diameter(t: Sheet, subject: Column, _: None) -> None:
    least = t.alias(q.phi_allowed, q.phi_allowed.of(rules_of(subject).least_diameter))
    t.compare(least, smallest_bar(t, subject), "Diametro delle barre", _BARS)


def verify_bar_pitch(t: Sheet, subject: Column, _: None) -> None:
    bar_diameters(subject)
    pitch = widest_pitch(subject.member.section, subject.member.bars)
    t.given(q.i_l, pitch, origin=Origin.GEOMETRY)
    limit = t.alias(q.i_max, q.i_max.of(rules_of(subject).widest_bar_pitch or 0.0))
    t.compare(t[q.i_l], limit, "Interasse delle barre", _BARS)


def verify_count(t: Sheet, subject: Column, _: None) -> None:
    member = subject.member
    count = len(bar_diameters(subject))
    if member.section.is_round:
        least, description = rules_of(subject).least_bars_in_circle or 0, "Barre nella sezione"
    else:
        least, bare = bare_corners(member.section, member.bars)
        count, description = least - bare, "Spigoli con una barra"
    t.given(q.n_l, count, description, origin=Origin.GEOMETRY)
    t.compare(t.alias(q.n_min, q.n_min.of(least)), t[q.n_l], description, _BARS)


def _most_compressed(subject: Column) -> list[Combination | None]:
    compressed = (each for each in subject.strength_combinations if each.N > 0)
    return [max(compressed, key=lambda each: each.N, default=None)]


def _if_pitch_is_limited(subject: Column) -> list[None]:
    return [None] if rules_of(subject).widest_bar_pitch else []


def _if_counted(subject: Column) -> list[None]:
    return [None] if rules_of(subject).least_bars_in_circle else []


def column_rule(
    name: str,
    title: str,
    order: int,
    run: Callable[[Sheet, Column, Any], None],
    values: tuple[Quantity, ...],
    when: Callable[[Column], Sequence[Combination | None]] = once,
) -> AnyCheck:
    return Check(
        id=f"dettagli_{name}",
        title=title,
        kinds=("pilastro",),
        rules=ColumnDetailingRules,
        order=order,
        run=run,
        combinations=when,
        values=values,
    )


LEAST_STEEL = column_rule(
    "armatura_minima", "Armatura minima", 610, verify_least, (q.A_s, q.A_s_min), _most_compressed
)
MOST_STEEL = column_rule(
    "armatura_massima", "Armatura massima", 612, verify_most, (q.A_s, q.A_s_max)
)
DIAMETER = column_rule(
    "diametro_barre", "Diametro delle barre", 614, verify_diameter, (q.phi_l, q.phi_allowed)
)
PITCH = column_rule(
    "interasse_barre",
    "Interasse delle barre",
    616,
    verify_bar_pitch,
    (q.i_l, q.i_max),
    _if_pitch_is_limited,
)
COUNT = column_rule(
    "numero_barre", "Numero delle barre", 618, verify_count, (q.n_l, q.n_min), _if_counted
)
CHECKS = (LEAST_STEEL, MOST_STEEL, DIAMETER, PITCH, COUNT)

"""A column's longitudinal bars."""

from collections.abc import Callable, Sequence
from typing import Any

from calcnotes.checks.core.check import AnyCheck, Check, NotRun, Subject, once
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.detailing.perimeter import bare_corners, widest_pitch
from calcnotes.codes.rules.columns import ColumnDetailingRules
from calcnotes.model.forces import Combination
from calcnotes.model.project import SectionMember
from calcnotes.quantities.cracking import Cracking
from calcnotes.quantities.detailing import Detailing as q
from calcnotes.quantities.torsion import Torsion
from calcnotes.trace.expression import Expr, maximum
from calcnotes.trace.formula import Ratio, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.units import mm, ratio
from calcnotes.trace.values import Value

Column = Subject[SectionMember]
_BARS = "column_detailing.bars"


@formula(Cracking.A_s_min, _BARS, "Armatura minima")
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
    description = "Diametro minore delle barre longitudinali"
    return t.given(q.phi_l, min(bar_diameters(subject)), description)


def _steel(t: Sheet, subject: Column) -> Value:
    area = sum(bar.area for bar in subject.member.bars)
    return t.given(q.A_s, area, "Armatura longitudinale totale", origin=Origin.GEOMETRY)


def verify_least(t: Sheet, subject: Column, forces: Combination | None) -> None:
    rules = rules_of(subject)
    if forces and rules.least_axial_share:
        t.given(q.N_Ed, forces.N, "Massima compressione di progetto")
        t.calc(least_steel, share=rules.least_axial_share, rho=rules.least_ratio)
    else:
        description = least_steel.description
        t.calc(
            steel_at_ratio, into=Cracking.A_s_min, description=description, rho=rules.least_ratio
        )
    t.compare(t[Cracking.A_s_min], _steel(t, subject), "Armatura minima", _BARS)


def verify_most(t: Sheet, subject: Column, _: None) -> None:
    most = t.calc(steel_at_ratio, rho=rules_of(subject).most_ratio)
    t.compare(_steel(t, subject), most, "Armatura massima", _BARS)


def verify_diameter(t: Sheet, subject: Column, _: None) -> None:
    least = Value(rules_of(subject).least_diameter, "phi_min", mm)
    t.compare(
        t.alias(q.phi_min_detailing, least), smallest_bar(t, subject), "Diametro delle barre", _BARS
    )


def verify_bar_pitch(t: Sheet, subject: Column, _: None) -> None:
    bar_diameters(subject)
    pitch = widest_pitch(subject.member.section, subject.member.bars)
    description = "Interasse massimo tra le barre, lungo il perimetro"
    t.given(Torsion.i_l, pitch, description, origin=Origin.GEOMETRY)
    limit = t.alias(q.i_max, Value(rules_of(subject).widest_bar_pitch or 0.0, "i_max", mm))
    t.compare(t[Torsion.i_l], limit, "Interasse delle barre", _BARS)


def verify_count(t: Sheet, subject: Column, _: None) -> None:
    member = subject.member
    count = len(bar_diameters(subject))
    if member.section.is_round:
        least, description = rules_of(subject).least_bars_in_circle or 0, "Barre nella sezione"
    else:
        least, bare = bare_corners(member.section, member.bars)
        count, description = least - bare, "Spigoli con una barra"
    t.given(q.n_l, count, description, origin=Origin.GEOMETRY)
    t.compare(t.alias(q.n_min, Value(least, "n_min", ratio)), t[q.n_l], description, _BARS)


def _most_compressed(subject: Column) -> list[Combination | None]:
    compressed = (each for each in subject.strength_combinations if each.N > 0)
    return [max(compressed, key=lambda each: each.N, default=None)]


def if_set(field: str) -> Callable[[Column], list[None]]:
    return lambda subject: [None] if getattr(rules_of(subject), field) else []


def column_rule(
    name: str,
    title: str,
    order: int,
    run: Callable[[Sheet, Column, Any], None],
    values: tuple[str, ...],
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
    "armatura_minima",
    "Armatura minima",
    610,
    verify_least,
    ("A_s", "A_s_min"),
    _most_compressed,
)
MOST_STEEL = column_rule(
    "armatura_massima", "Armatura massima", 612, verify_most, ("A_s", "A_s_max")
)
DIAMETER = column_rule(
    "diametro_barre", "Diametro delle barre", 614, verify_diameter, ("phi_l", "phi_min")
)
PITCH = column_rule(
    "interasse_barre",
    "Interasse delle barre",
    616,
    verify_bar_pitch,
    ("i_l", "i_max"),
    if_set("widest_bar_pitch"),
)
COUNT = column_rule(
    "numero_barre",
    "Numero delle barre",
    618,
    verify_count,
    ("n_l", "n_min"),
    if_set("least_bars_in_circle"),
)
CHECKS = (LEAST_STEEL, MOST_STEEL, DIAMETER, PITCH, COUNT)

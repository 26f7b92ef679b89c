"""A column under TA: its slenderness, and the steel on the concrete that is strictly needed."""

from calcnotes.checks.allowable import limits
from calcnotes.checks.base import Check, NotRun
from calcnotes.checks.column.axes import Column, free_axes
from calcnotes.checks.column.compression import COMPRESSED_KINDS, is_strut
from calcnotes.checks.column.limits import (
    REF,
    has_lengths,
    missing_length,
    slenderness,
    total_steel,
)
from calcnotes.checks.older.compression import most_compressed
from calcnotes.checks.sheet import Sheet
from calcnotes.codes.rules.allowable import AllowableColumnRules
from calcnotes.model.forces import Combination
from calcnotes.trace.expression import Expr, minimum
from calcnotes.trace.formula import Area, Force, Ratio, Stress, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.numbers import number
from calcnotes.trace.units import kN, mm2, ratio
from calcnotes.trace.values import Value

_STEEL = "column.steel"


@formula("A_c_nec", mm2, "Area di calcestruzzo strettamente necessaria")
def needed_area(N_Ed: Force, sigma_m_amm: Stress, n: Ratio, rho: Ratio) -> Expr:
    return N_Ed / (sigma_m_amm * (1 + n * rho))


@formula("A_s_min", mm2, "Armatura minima")
def least_steel(rho: Ratio, A_c_nec: Area, A_c: Area) -> Expr:
    return rho * minimum(A_c_nec, A_c)


def strictly_needed_area(t: Sheet, subject: Column, axial: float) -> Value:
    t.given("N_Ed", axial, kN, "Massima compressione")
    limits.compression_limit(t, subject.member)
    return t.calc(needed_area, _STEEL, rho=t.code.rules(AllowableColumnRules).least_ratio)


def verify_steel(t: Sheet, subject: Column, forces: Combination) -> None:
    strictly_needed_area(t, subject, forces.N)
    least = t.calc(least_steel, _STEEL, rho=t.code.rules(AllowableColumnRules).least_ratio)
    t.compare(least, t.alias("A_s", total_steel(t, subject)), "Armatura minima", _STEEL)


def _greater_slenderness(t: Sheet, subject: Column) -> Value:
    return max(slenderness(t, subject, axis) for axis in free_axes(subject))


def warn_if_slender(t: Sheet, subject: Column, forces: Combination) -> None:
    if not (is_strut(subject, forces) and has_lengths(subject)):
        return
    limit = t.code.rules(AllowableColumnRules).slenderness_limit
    if _greater_slenderness(t.branch(), subject) > limit:
        t.caution("L'elemento è snello: questa verifica non comprende gli effetti d'instabilità.")


def verify_slenderness(t: Sheet, subject: Column, _: Combination) -> None:
    if not has_lengths(subject):
        raise NotRun(f"{missing_length(subject)}: l'instabilità non è valutata.")
    found = t.alias("lambda", _greater_slenderness(t, subject))
    limit = t.code.rules(AllowableColumnRules).slenderness_limit
    if found > limit:
        raise NotRun(
            f"La snellezza, {number(found)}, supera {number(limit)}: serve la verifica di "
            "stabilità con il metodo ω, che il programma non esegue."
        )
    t.given("lambda_lim", limit, ratio, "Snellezza limite", REF, Origin.CODE)
    t.condition(found, t["lambda_lim"], "Instabilità trascurabile", REF)


CHECKS = (
    Check(
        id="snellezza",
        title="Snellezza",
        kinds=COMPRESSED_KINDS,
        rules=AllowableColumnRules,
        order=104,
        run=verify_slenderness,
        combinations=lambda subject: [
            each for each in most_compressed(subject) if is_strut(subject, each)
        ],
        values=("lambda", "lambda_lim", "lambda_y", "lambda_z"),
    ),
    Check(
        id="dettagli_armatura_necessaria",
        title="Armatura minima sulla sezione necessaria",
        kinds=("pilastro",),
        rules=AllowableColumnRules,
        order=611,
        run=verify_steel,
        combinations=most_compressed,
        values=("A_s", "A_s_min", "A_c_nec"),
    ),
)

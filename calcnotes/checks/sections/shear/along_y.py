"""Shear along y, by the code's own check on the turned member, and its interaction with V and T."""

import math
from dataclasses import replace

from calcnotes.checks.core.borrowing import offered, outcomes_for
from calcnotes.checks.core.check import AnyCheck, Check, NotRun
from calcnotes.checks.core.outcome import Outcome, holds, outcome_of
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.geometry.data import describe_stirrups
from calcnotes.checks.sections.shear import longitudinal, moments
from calcnotes.checks.sections.slenderness.axes import Column, turned, turned_sheet
from calcnotes.codes.code import Rules
from calcnotes.model.forces import Combination
from calcnotes.model.turning import bare_web, turned_forces
from calcnotes.quantities.column import Column as q
from calcnotes.quantities.shear import Shear
from calcnotes.trace.evaluation import evaluate
from calcnotes.trace.expression import Expr, term, total
from calcnotes.trace.items import Origin
from calcnotes.trace.quantity import legacy
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.units import ratio
from calcnotes.trace.values import Value

_KINDS = ("trave", "pilastro", "soletta")
_BARS = longitudinal.CHECKS[0]
_SHARES = {"taglio": "eta_z", "taglio_y": "eta_y", "torsione": "eta_T"}


def verify_along_y(t: Sheet, subject: Column, forces: Combination) -> None:
    checks = offered(subject, "taglio")
    if not checks:
        raise NotRun("La verifica a taglio non è disponibile con questa normativa.")
    upright, sideways = subject.memo(turned), turned_forces(forces)
    if web := subject.memo(_turned_web):
        on_web = replace(sideways, N=min(sideways.N, 0.0))  # the flanges share a compression
        if _usage(checks[0], web, on_web) < _usage(checks[0], upright, sideways):
            upright, sideways = web, on_web
            t.choice(
                "Il taglio lungo $y$ è affidato alla sola anima, con le sue staffe chiuse e senza "
                "il contributo di un'eventuale compressione.",
                OWN_RULE,
            )
    with turned_sheet(t, subject, upright) as inner:
        if t.recording:
            inner.note(
                "La sezione è ruotata di 90°: il lato destro diventa il lembo superiore, e "
                "contano i bracci delle staffe paralleli a $y$."
            )
            inner.given(q.b_w, inner[q.b_w], "Larghezza resistente", origin=Origin.GEOMETRY)
            if stirrups := upright.member.reinforcement.stirrups:
                describe_stirrups(inner, replace(stirrups, are_legs_y_stated=False))
            elif subject.member.reinforcement.stirrups:
                inner.choice("Non sono indicati bracci paralleli a $y$: le staffe si trascurano.")
        checks[0].run(inner, upright, sideways)


def _turned_web(subject: Column) -> Column | None:
    web = bare_web(subject.member)
    return turned(subject, web) if web else None


def _usage(check: AnyCheck, subject: Column, forces: Combination) -> float:
    try:
        check.run(trial := subject.data.branch(), subject, forces)
    except NotRun:
        return math.inf
    found = outcome_of(trial, forces, ()).utilisation
    return math.inf if found is None else found


def verify_bars_along_y(t: Sheet, subject: Column, forces: Combination) -> None:
    checks = offered(subject, _BARS.id)
    if not checks:
        raise NotRun("La verifica a taglio non è disponibile con questa normativa.")
    with turned_sheet(t, subject) as inner:
        inner.note("La sezione è ruotata di 90°: il lato destro diventa il lembo superiore.")
        checks[0].run(inner, subject.memo(turned), turned_forces(forces))


def verify_together(t: Sheet, subject: Column, forces: Combination) -> None:
    shares: dict[str, Value] = {}
    for name, key in _SHARES.items():
        for check, found in _outcomes_that_run(subject, forces, name):
            if found.utilisation is None:
                reason = "La verifica «{title}» non è soddisfatta già da sola."
                t.fail(reason, OWN_RULE, title=check.title)
                return
            shares[name] = _share(t, key, check, found)
    is_whole = len(shares) == sum(map(bool, (forces.V, forces.Vy, forces.T)))
    if shares:
        combined = _combined(t, subject, forces, shares)
        t.derive(q.eta_column, combined, ref=OWN_RULE)
        t.compare(t[q.eta_column], Value(1.0, "eta_max", ratio), "Interazione", OWN_RULE)
    if not is_whole and holds(t):
        raise NotRun("Manca la verifica di una delle sollecitazioni che agiscono insieme.")


def _outcomes_that_run(
    subject: Column, forces: Combination, name: str
) -> list[tuple[AnyCheck, Outcome]]:
    try:
        return outcomes_for(subject, forces, name)
    except NotRun:
        return []


def _combined(t: Sheet, subject: Column, forces: Combination, shares: dict[str, Value]) -> Expr:
    """As any one force vanishes, this tends to no more than the check of the other two."""
    t.choice(
        "La norma non dà una regola per queste sollecitazioni insieme, che impegnano lo stesso "
        "calcestruzzo: a favore di sicurezza gli sfruttamenti si sommano, salvo un esponente "
        "scelto dal progettista per i due tagli.",
        OWN_RULE,
    )
    shears = [share for name, share in shares.items() if name != "torsione"]
    combined = total(shares.values())
    if len(shears) > 1 and (exponent := t.departure("esponente_taglio")) is not None:
        power = t.given(q.p, float(exponent), origin=Origin.DESIGNER)
        combined = total(term(share) ** power for share in shears) ** (1 / term(power))
        if "torsione" in shares:
            combined += shares["torsione"]
    if len(shares) < len(_SHARES):
        return combined
    for check, found in _outcomes_that_run(subject, forces, "taglio_torsione"):
        joint = found.utilisation
        if joint is not None and joint + shares["taglio_y"] < evaluate(combined):
            t.choice("Per $V$ e $T$ insieme vale la regola della norma, qui meno gravosa.")
            return term(_share(t, "eta_zT", check, found)) + shares["taglio_y"]
    return combined


def _share(t: Sheet, key: str, check: AnyCheck, found: Outcome) -> Value:
    assert found.comparison is not None
    share = term(found.comparison.demand) / found.comparison.capacity
    return t.derive(legacy(key, ratio), share, f"Sfruttamento nella verifica «{check.title}»")


def _with_vy(subject: Column) -> list[Combination]:
    return [each for each in subject.strength_combinations if each.Vy]


def _shifted_along_y(subject: Column) -> list[Combination]:
    return [
        each
        for each in _with_vy(subject)
        if moments.shift_may_add(subject.memo(turned), turned_forces(each))
    ]


CHECKS = (
    Check(
        id="taglio_y",
        title="Taglio lungo y",
        kinds=_KINDS,
        rules=Rules,
        order=250,
        run=verify_along_y,
        combinations=_with_vy,
        covers=("Vy",),
        values=(q.V_Ed, q.V_Rd, Shear.V_Rsd, Shear.V_Rcd, q.cot_theta, Shear.V_Rd_c, Shear.alpha_c),
        columns=(q.V_Ed, q.cot_theta, Shear.V_Rsd, Shear.V_Rcd, Shear.V_Rd_c, q.V_Rd),
    ),
    replace(
        _BARS,
        id="taglio_longitudinale_y",
        title="Barre longitudinali per il taglio lungo y",
        rules=Rules,
        order=255,
        run=verify_bars_along_y,
        combinations=_shifted_along_y,
    ),
    Check(
        id="taglio_deviato",
        title="Interazione con il taglio lungo y",
        kinds=_KINDS,
        rules=Rules,
        order=390,
        run=verify_together,
        combinations=lambda subject: [each for each in _with_vy(subject) if each.V or each.T],
        values=(*_SHARES.values(), q.eta_zT, q.eta_column),
        columns=tuple(_SHARES.values()),
    ),
)
SHEAR_Y, SHEAR_BARS_Y, BIAXIAL_SHEAR = CHECKS

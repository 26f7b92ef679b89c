"""Beam detailing under ENV1992. The spacings tighten as the shear nears V_Rd2."""

import math
from dataclasses import replace
from functools import partial

from calcnotes.checks.core.check import Check
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.older.detailing import BARS, STIRRUPS, Beam, rule
from calcnotes.checks.older.shear.check import verify as verify_shear
from calcnotes.checks.sections.detailing import beam_bars, beam_stirrups
from calcnotes.checks.sections.shear.check import sheared
from calcnotes.codes.rules.older_shear import PrestandardBeamRules
from calcnotes.model.forces import Combination
from calcnotes.quantities.detailing import Detailing
from calcnotes.quantities.older import Older as q
from calcnotes.trace.expression import Expr, having, maximum, minimum
from calcnotes.trace.formula import Formula, Length, Ratio, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.units import MPa
from calcnotes.trace.values import Value

# V_Sd/V_Rd2 up to, in words, then the share of d and the ceiling: along the beam and across it.
_BANDS = (
    (1 / 5, "$V_Ed$ ≤ $V_Rcd$/5", (0.8, 300.0), (1.0, 800.0)),
    (2 / 3, "$V_Rcd$/5 < $V_Ed$ ≤ 2 $V_Rcd$/3", (0.6, 300.0), (0.6, 300.0)),
    (math.inf, "$V_Ed$ > 2 $V_Rcd$/3", (0.3, 200.0), (0.3, 200.0)),
)
_THICKEST_SMOOTH_STIRRUP = 12.0

least_tension_steel = Formula(
    Detailing.A_s_min,
    maximum(having(0.6, MPa) / q.f_yk, 0.0015) * Detailing.b_t * q.d,
    BARS,
    "Armatura tesa minima",
)


@formula(q.s_max, STIRRUPS)
def widest_spacing(share: Ratio, ceiling: Length) -> Expr:
    return minimum(share * q.d, ceiling)


def verify_most(t: Sheet, subject: Beam, _: None) -> None:
    area = beam_bars.heavier_face(t, subject)
    most = t.code.rules(PrestandardBeamRules).most_ratio * q.A_c
    t.compare(area, t.derive(Detailing.A_s_max, most, ref=BARS), "Armatura massima", BARS)


def verify_area(t: Sheet, subject: Beam, _: None) -> None:
    if not beam_stirrups.has_stirrups(t, subject):
        return
    t.calc(beam_stirrups.web_ratio_of(subject))
    rules = t.code.rules(PrestandardBeamRules)
    row = next(ratios for up_to, ratios in rules.least_web_ratios if t[q.f_ck] <= up_to)
    column = max(sum(each <= t[q.f_yk] for each in rules.steel_classes) - 1, 0)
    description = f"Rapporto minimo, con l'acciaio nella classe S{rules.steel_classes[column]:.0f}"
    least = t.given(Detailing.rho_w_min, row[column], description, "beam.table", Origin.CODE)
    t.compare(least, t[Detailing.rho_w], "Area minima delle staffe", STIRRUPS)


def _shear_sheet(subject: Beam, forces: Combination) -> tuple[float, float, float]:
    t = subject.data.branch()
    verify_shear(t, subject, forces)
    return abs(forces.V), t[q.V_Rcd], t[q.d]


def _widest(t: Sheet, subject: Beam, forces: Combination | None, *, across: bool) -> Value:
    band = _BANDS[0]
    if forces is None:
        beam_stirrups.least_effective_depth(t, subject)
    else:
        shear, struts, depth = subject.memo(_shear_sheet, forces)
        source = "dalla verifica a taglio"
        t.given(q.V_Ed, shear, "Taglio di calcolo, in valore assoluto")
        t.given(q.V_Rcd, struts, f"Resistenza dei puntoni, {source}", origin=Origin.SOLVER)
        t.given(q.d, depth, f"Altezza utile, {source}", origin=Origin.GEOMETRY)
        band = next((each for each in _BANDS[:-1] if shear <= each[0] * struts), _BANDS[-1])
    share, ceiling = band[3] if across else band[2]
    into = Detailing.s_t_max if across else q.s_max
    why = f"per {band[1]}" if forces else "in assenza di taglio"
    description = f"{into.meaning}, {why}"
    return t.calc(widest_spacing, into=into, description=description, share=share, ceiling=ceiling)


def verify_pitch(t: Sheet, subject: Beam, forces: Combination | None) -> None:
    beam_stirrups.stirrups_with_pitch(subject)
    t.compare(t[q.s], _widest(t, subject, forces, across=False), "Passo delle staffe", STIRRUPS)


def verify_legs(t: Sheet, subject: Beam, forces: Combination | None) -> None:
    distance = beam_stirrups.leg_distance(t, subject)
    widest = _widest(t, subject, forces, across=True)
    if distance > widest and beam_stirrups.stirrups_with_pitch(subject).legs != 1:
        legs = math.ceil((t[q.b_w] - 2 * t[Detailing.c_w]) / widest) + 1
        t.given(q.n_b_min, legs, origin=Origin.GEOMETRY)
    t.compare(distance, widest, "Distanza tra i bracci", STIRRUPS)


def verify_smooth(t: Sheet, subject: Beam, _: None) -> None:
    limit = t.given(q.phi_w_max, _THICKEST_SMOOTH_STIRRUP, ref=STIRRUPS, origin=Origin.CODE)
    t.compare(t[q.phi_w], limit, "Diametro delle staffe", STIRRUPS)


def _by_shear(subject: Beam) -> list[Combination | None]:
    return [*sheared(subject)] or [None]


def _if_smooth(subject: Beam) -> list[None]:
    stirrups, steel = subject.member.reinforcement.stirrups, subject.member.settings.steel
    return [None] if stirrups and stirrups.diameter and not steel.ribbed else []


_RULES = PrestandardBeamRules
CHECKS = (
    rule(beam_bars.LEAST_STEEL, _RULES, partial(beam_bars.verify_least, least=least_tension_steel)),
    rule(beam_bars.MOST_STEEL, _RULES, verify_most),
    rule(beam_stirrups.LEAST_AREA, _RULES, verify_area),
    replace(rule(beam_stirrups.PITCH, _RULES, verify_pitch, _by_shear), columns=(q.s, q.s_max)),
    replace(
        rule(beam_stirrups.LEGS, _RULES, verify_legs, _by_shear),
        columns=(Detailing.s_t, Detailing.s_t_max),
    ),
    Check(
        id="dettagli_diametro_staffe",
        title="Diametro delle staffe",
        kinds=("trave",),
        rules=_RULES,
        order=625,
        run=verify_smooth,
        combinations=_if_smooth,
        values=(q.phi_w, q.phi_w_max),
    ),
)

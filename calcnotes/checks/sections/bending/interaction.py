"""The codes' sum of powers, printed beside the true surface. It never gives the verdict."""

from collections.abc import Mapping

from calcnotes.checks.core.check import Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.bending.proof import moment_about, prove_inclined
from calcnotes.checks.sections.bending.strips import denoised
from calcnotes.checks.sections.slenderness.axes import Axis, Y, Z
from calcnotes.checks.sections.slenderness.formulas import relative_axial_force
from calcnotes.checks.sections.slenderness.limits import total_steel
from calcnotes.codes.rules.biaxial import BiaxialRules
from calcnotes.mechanics.ultimate import ReinforcedSection, UltimateState
from calcnotes.model.project import SectionMember
from calcnotes.quantities.bending import Bending as q
from calcnotes.trace.expression import maximum, minimum
from calcnotes.trace.formula import Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.numbers import number

_REF = "biaxial.sum"
_EXPONENT = "Esponente di interazione: interpolato tra 1; 1,5; 2 per $nu_N$ = 0,1; 0,7; 1"
_CONCRETE = (q.N_c, q.y_c, q.z_c)
_COLUMNS = (q.theta_n, q.x, q.eps_c, *_CONCRETE, q.N_s_c, q.N_s_t, Y.own(q.M_s), Z.own(q.M_s))
_SHARE_Y = (abs(q.M_Ed_y) / q.M_Rd_y0) ** q.alpha_M
_SHARE_Z = (abs(q.M_Ed_z) / q.M_Rd_z0) ** q.alpha_M

over_section = Formula(q.nu_N, q.N_Ed / (q.A_c * q.f_cd + q.A_s_tot * q.f_yd), _REF)
low_exponent = Formula(q.alpha_M, maximum(1 + 0.5 * ((q.nu_N - 0.1) / 0.6), 1), _REF, _EXPONENT)
high_exponent = Formula(q.alpha_M, minimum(1.5 + 0.5 * ((q.nu_N - 0.7) / 0.3), 2), _REF, _EXPONENT)
interaction = Formula(q.S, _SHARE_Y + _SHARE_Z, _REF, in_kN_and_m=True)
share_left = Formula(q.m_z, (1 - _SHARE_Y) ** (1 / q.alpha_M), _REF, in_kN_and_m=True)


def compare_with_sum(
    t: Sheet,
    subject: Subject[SectionMember],
    model: ReinforcedSection,
    states: Mapping[Axis, UltimateState],
) -> None:
    """`states` are the limits under each component alone, by its axis."""
    if not (t[q.M_Ed_y] and t[q.M_Ed_z]):
        return
    rules = t.code.rules(BiaxialRules) if t.code.has(BiaxialRules) else None
    ref = _REF if rules else ""
    t.heading("Per confronto: formula semplificata")
    _one_axis_resistances(t, subject.member, model, states)
    _exponent(t, subject, rules, ref)
    if abs(t[q.M_Ed_y]) < t[q.M_Rd_y0]:
        t.calc(share_left, ref)
    is_met = t.calc(interaction, ref) <= 1
    outcome = "è soddisfatta ($S$ ≤ 1)" if is_met else "non è soddisfatta ($S$ > 1)"
    t.note(f"La formula, approssimata, {outcome}. L'esito è quello del dominio esatto.")


def _one_axis_resistances(
    t: Sheet, member: SectionMember, model: ReinforcedSection, states: Mapping[Axis, UltimateState]
) -> None:
    """They decide nothing, so a row of resultants stands for the whole proof of each."""
    rows, moments = [], {}
    for axis, state in states.items():
        inner = t.branch()
        inner.given(q.x, state.neutral_axis)
        zone = prove_inclined(inner, member, model, state)
        for each in _CONCRETE if zone.is_empty else ():
            inner.given(each, 0.0)
        cells = (number(denoised(inner[each] / each.unit.scale)) for each in _COLUMNS)
        rows.append((t.text(f"$M_{axis.name}$"), *cells))
        moments[axis] = moment_about(inner, zone, axis)
    header = ("Solo", *(f"${each.key}$ [{each.unit.label}]" for each in _COLUMNS))
    caption = "Rottura per una sola componente: in ogni riga $N_c$ + $N_s_c$ − $N_s_t$ = $N_Ed$."
    t.table(caption, header, rows)
    for axis, moment in moments.items():
        t.derive(q.M_Rd_y0 if axis is Y else q.M_Rd_z0, abs(moment))


def _exponent(
    t: Sheet, subject: Subject[SectionMember], rules: BiaxialRules | None, ref: str
) -> None:
    section, reference = subject.member.section, rules.axial_reference if rules else None
    if (chosen := t.departure("esponente_deviata")) is not None:
        t.given(q.alpha_M, float(chosen), "Esponente", ref, Origin.DESIGNER)
    elif reference and section.is_round:
        t.given(q.alpha_M, 2, "Esponente per le sezioni circolari", ref, Origin.CODE)
    elif reference and section.shape == "rettangolare":
        if reference == "concrete_and_steel":
            total_steel(t, subject)
        share = t.calc(relative_axial_force if reference == "concrete" else over_section, ref)
        t.calc(low_exponent if share <= 0.7 else high_exponent, ref)
    else:
        description = "Esponente cautelativo, in mancanza di un valore tabellato"
        t.given(q.alpha_M, 1, description, ref, Origin.CODE)

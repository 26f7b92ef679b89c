"""Least steel and stirrup pitch of a beam under DM96 and TA."""

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.older.detailing import BARS, STIRRUPS, Beam, rule
from calcnotes.checks.sections.detailing import beam_bars, beam_stirrups
from calcnotes.checks.sections.geometry.tension import effective_depth
from calcnotes.checks.sections.shear.truss import lever_arm
from calcnotes.codes.rules.older_shear import DecreeBeamRules
from calcnotes.model.forces import Combination
from calcnotes.quantities.detailing import Detailing
from calcnotes.quantities.older import Older as q
from calcnotes.trace.formula import Formula

least_area = Formula(
    Detailing.a_sw_min,
    0.001 * q.b_w,
    STIRRUPS,
    "Area minima delle staffe: 0,10 $b*$ cm²/m, con $b*$ in cm",
)
enlarged_width = Formula(q.b_star, (1 + 0.15 * (q.d / q.b_w)) * q.b_w, STIRRUPS)
width_at_lower_stress = Formula(
    q.b_star, q.V_Ed / (q.z * q.tau_c0), STIRRUPS, "Larghezza per cui $tau$ = $tau_c0$"
)


def verify_least(t: Sheet, subject: Beam, forces: Combination | None) -> None:
    lightest = min(beam_bars.stretched_faces(subject, forces), key=lambda steel: steel.area)
    if not beam_bars.has_stretched_bars(t, lightest):
        return
    rules, is_ribbed = t.code.rules(DecreeBeamRules), subject.member.settings.steel.ribbed
    share = rules.least_ratio_ribbed if is_ribbed else rules.least_ratio_smooth
    description = "Armatura tesa minima, per barre " + (
        "ad aderenza migliorata" if is_ribbed else "lisce"
    )
    least = t.derive(Detailing.A_s_min, share * q.A_c, description, BARS)
    t.compare(least, t[q.A_s], "Armatura tesa minima", BARS)


def verify_area(t: Sheet, subject: Beam, forces: Combination | None) -> None:
    if not beam_stirrups.has_stirrups(t, subject):
        return
    if forces:
        t.given(q.V_Ed, abs(forces.V), "Taglio massimo, in valore assoluto")
        beam_stirrups.least_effective_depth(t, subject)
        lever_arm(t)
        width = t.calc(width_at_lower_stress)
    elif t.code.rules(DecreeBeamRules).stirrups_by_stress:
        t.choice("Il taglio non è dato: per $b*$ si assume la larghezza effettiva.")
        width = t[q.b_w]
    else:
        faces = beam_stirrups.ever_stretched(subject)
        effective_depth(t, subject, max(faces, key=lambda each: each.depth if each.rows else 0))
        width = t.calc(enlarged_width)
    t.compare(t.calc(least_area, b_w=width), t[q.a_sw], "Area minima delle staffe", STIRRUPS)


def verify_pitch(t: Sheet, subject: Beam, _: None) -> None:
    beam_stirrups.stirrups_with_pitch(subject)
    beam_stirrups.least_effective_depth(t, subject)
    widest = t.calc(beam_stirrups.widest_pitch_three_a_metre)
    t.compare(t[q.s], widest, "Passo delle staffe", STIRRUPS)


def _greatest_shear(subject: Beam) -> list[Combination | None]:
    if not subject.code.rules(DecreeBeamRules).stirrups_by_stress:
        return [None]
    sheared = (each for each in subject.strength_combinations if each.V)
    return [max(sheared, key=lambda each: abs(each.V), default=None)]


CHECKS = (
    rule(beam_bars.LEAST_STEEL, DecreeBeamRules, verify_least),
    rule(beam_stirrups.LEAST_AREA, DecreeBeamRules, verify_area, _greatest_shear),
    rule(beam_stirrups.PITCH, DecreeBeamRules, verify_pitch),
)

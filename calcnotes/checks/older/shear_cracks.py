"""The pitch of stirrups that keeps shear cracks narrow, where a code tabulates one."""

from calcnotes.checks.core.check import Check, NotRun, Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.older.shear.check import verify as verify_shear
from calcnotes.checks.sections.cracking.tables import REF, next_row
from calcnotes.checks.sections.detailing import beam_stirrups
from calcnotes.checks.sections.service.combinations import service_combinations
from calcnotes.codes.rules.service import CrackRules
from calcnotes.model.forces import Combination
from calcnotes.model.project import SectionMember
from calcnotes.quantities.cracking import Cracking as q
from calcnotes.quantities.detailing import Detailing
from calcnotes.quantities.shear import Shear
from calcnotes.trace.expression import maximum
from calcnotes.trace.formula import Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.units import percent

_TITLE = "Passo delle staffe per la fessurazione"

cracking_shear = Formula(q.V_cr, 3 * maximum(q.V_cd, 0), REF)
stirrup_stress = Formula(q.sigma_w, (q.V_Ed - q.V_cr) / (Detailing.rho_w * q.b_w * q.d), REF)
_IN_PERCENT = {
    each: each.reworded(each.description, percent)
    for each in (beam_stirrups.web_ratio, beam_stirrups.inclined_web_ratio)
}


def verify(t: Sheet, subject: Subject[SectionMember], forces: Combination) -> None:
    shear = subject.data.branch()
    verify_shear(shear, subject, forces)
    source = "dalla verifica a taglio"
    t.given(q.V_Ed, abs(forces.V), "Taglio di calcolo, in valore assoluto")
    t.given(q.V_cd, shear[Shear.V_Rd_c], f"Contributo del calcestruzzo, {source}")
    if t.calc(cracking_shear) >= t[q.V_Ed]:
        t.compare(t[q.V_Ed], t[q.V_cr], "Assenza di fessure di taglio", REF)
        return
    stirrups = subject.member.reinforcement.stirrups
    if not stirrups or stirrups.pitch is None:
        raise NotRun("Delle staffe è data solo l'area al metro: serve il loro passo.")
    t.given(q.d, shear[q.d], f"Altezza utile, {source}", origin=Origin.GEOMETRY)
    t.calc(_IN_PERCENT[beam_stirrups.web_ratio_of(subject)], REF)
    pitches = t.code.rules(CrackRules).stirrup_pitches
    row = next_row(pitches, t.calc(stirrup_stress))
    if row is None:
        most = t.given(q.sigma_w_max, max(pitches), ref=REF, origin=Origin.CODE)
        t.compare(t[q.sigma_w], most, stirrup_stress.description, REF)
        return
    description = f"Passo massimo, per $sigma_w$ fino a {row:g} MPa"
    t.compare(t[q.s], t.given(q.s_max, pitches[row], description, REF, Origin.CODE), _TITLE, REF)


def _sheared(subject: Subject[SectionMember]) -> list[Combination]:
    is_asked = subject.code.rules(CrackRules).stirrup_pitches and service_combinations(subject)
    if not (is_asked and subject.member.reinforcement.stirrups):
        return []
    return [each for each in subject.strength_combinations if each.V]


SHEAR_CRACKS = Check(
    id="fessurazione_taglio",
    title=_TITLE,
    kinds=("trave",),
    rules=CrackRules,
    order=524,
    run=verify,
    combinations=_sheared,
    values=(q.V_Ed, q.V_cd, q.sigma_w, q.s, q.s_max),
    columns=(q.V_Ed, q.V_cd, q.sigma_w, q.s_max),
)
CHECKS = (SHEAR_CRACKS,)

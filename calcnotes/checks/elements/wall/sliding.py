"""Sliding on a horizontal plane of a wall's dissipative zone."""

from calcnotes.checks.core.check import Check, Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.wall.amplification import describe_inclined_bars, hinge_state
from calcnotes.checks.elements.wall.design_shear import design_shear
from calcnotes.checks.elements.wall.envelope import lever_arm
from calcnotes.checks.elements.wall.truss import REF, is_critical, sheared
from calcnotes.checks.sections.shear.formulas import strut_efficiency
from calcnotes.codes.rules.seismic import SeismicRules
from calcnotes.model.forces import Combination
from calcnotes.model.walls import Wall, level_of
from calcnotes.quantities.wall import Wall as q
from calcnotes.trace.expression import cos, minimum, sqrt, total
from calcnotes.trace.formula import Formula
from calcnotes.trace.items import Origin

_FRICTION = 0.6

dowel_resistance = Formula(
    q.V_dd, minimum(1.3 * q.A_s * sqrt(q.f_cd * q.f_yd), 0.25 * q.f_yd * q.A_s), REF
)
inclined_resistance = Formula(q.V_id, q.f_yd * q.A_si * cos(q.varphi_i), REF)
compressed_share = Formula(q.xi, minimum(q.x / q.l_w, 1), REF)
friction = Formula(q.V_f1, q.mu_f * ((q.A_s * q.f_yd + q.N_Ed) * q.xi + q.M / q.z), REF)
friction_limit = Formula(q.V_f2, 0.5 * q.eta_f * q.f_cd * q.xi * q.l_w * q.b_w, REF)
friction_resistance = Formula(q.V_fd, minimum(q.V_f1, q.V_f2), REF)


def verify(t: Sheet, subject: Subject[Wall], forces: Combination) -> None:
    wall, is_base = subject.member, not level_of(forces)
    design_shear(t, subject, forces)
    shares = [t.calc(dowel_resistance)]
    if wall.steel.inclined and is_base:
        describe_inclined_bars(t, wall.steel.inclined)
        shares.append(t.calc(inclined_resistance))
    _friction(t, subject, forces)
    what = "Resistenza allo scorrimento"
    t.compare(t[q.V_Ed], t.derive(q.V_Rd, total([*shares, q.V_fd]), what, REF), what, REF)
    if wall.is_slender or not is_base:
        return
    t.derive(q.V_id_min, q.V_Ed / 2, ref=REF)
    if wall.steel.inclined:
        t.compare(t[q.V_id_min], t[q.V_id], "Barre inclinate alla base", REF)
    else:
        why = "Alla base di una parete tozza servono barre inclinate per almeno {V_id_min}."
        t.fail(why, REF, V_id_min=t[q.V_id_min])


def _friction(t: Sheet, subject: Subject[Wall], forces: Combination) -> None:
    t.given(q.N_Ed, forces.N, "Sforzo normale concomitante")
    state = hinge_state(subject, forces)
    if state is None or state.neutral_axis <= 0:
        what = "Attrito: con questo sforzo normale non vi si può fare affidamento"
        t.given(q.V_fd, 0, what, REF, Origin.CODE)
        return
    t.given(q.M, abs(forces.M))
    what = "Profondità dell'asse neutro a rottura, con tutte le barre"
    t.given(q.x, state.neutral_axis, what, origin=Origin.SOLVER)
    t.given(q.mu_f, _FRICTION, ref=REF, origin=Origin.CODE)
    t.calc(compressed_share)
    t.calc(lever_arm)
    t.calc(strut_efficiency, REF, into=q.eta_f)
    for each in (friction, friction_limit, friction_resistance):
        t.calc(each)


SLIDING = Check(
    id="scorrimento",
    title="Scorrimento nella zona dissipativa",
    kinds=("parete",),
    rules=SeismicRules,
    order=230,
    run=verify,
    combinations=lambda wall: [each for each in sheared(wall) if is_critical(wall, each)],
    values=(q.V_Ed, q.V_Rd, q.V_dd, q.V_id, q.V_fd, q.xi),
    columns=(q.V_Ed, q.V_dd, q.V_id, q.V_fd, q.V_Rd),
)
CHECKS = (SLIDING,)

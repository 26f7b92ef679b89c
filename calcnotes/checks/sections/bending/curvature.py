"""The moment–curvature diagram at constant N, with first yield, failure and ductility."""

from dataclasses import dataclass, replace

import numpy as np

from calcnotes.checks.core.check import NotRun, Study, Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.bending.capacity import Capacity, Uniaxial, before_failure
from calcnotes.checks.sections.bending.resistance import proved_moment
from calcnotes.checks.sections.bending.strips import View
from calcnotes.checks.sections.materials import laws
from calcnotes.checks.sections.materials.nonlinear import describe_nonlinear_laws
from calcnotes.codes.rules.curvature import CurvatureRules
from calcnotes.mechanics.curvature import curvature_about_y, moments
from calcnotes.mechanics.laws import Array
from calcnotes.mechanics.roots import ConvergenceError
from calcnotes.mechanics.ultimate import ReinforcedSection, UltimateState, at_first_yield
from calcnotes.model.curvature import CurvatureRequest
from calcnotes.model.forces import Combination
from calcnotes.model.project import SectionMember
from calcnotes.quantities.bending import Bending as q
from calcnotes.trace.expression import cos
from calcnotes.trace.formula import Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.pictures import Markers, Path, Plot, points
from calcnotes.trace.units import kNm, per_m

_REF = "curvature.ductility"
_RESIDUAL = 0.85  # of the peak moment: where a softening section counts as failed
_POINTS_TO_YIELD, _POINTS_BEYOND = 20, 40

conventional_yield = Formula(
    q.varphi_yd, q.M_R / q.M_prime_yd * q.varphi_prime_yd, _REF, in_kN_and_m=True
)
ductility = Formula(q.mu_varphi, q.varphi_u / q.varphi_yd, _REF, in_kN_and_m=True)


@dataclass(frozen=True)
class Curve:
    first_yield: UltimateState
    ultimate: UltimateState
    curvatures: Array
    moments: Array


def solve_curve(
    section: ReinforcedSection, axial: float, *, is_sagging: bool, is_inclined: bool
) -> Curve:
    limits = []
    for model in (at_first_yield(section), section):
        found = Uniaxial(model, is_inclined=is_inclined).solve([axial])[0]
        if found is None or min(each.moment for each in found) <= 0:
            raise NotRun("Lo sforzo normale, da solo, porta la sezione oltre il campo elastico.")
        limits.append(found[0 if is_sagging else 1])
    first, ultimate = limits
    knee, end = curvature_about_y(first), curvature_about_y(ultimate)
    beyond = knee + (end - knee) * np.linspace(0, 1, _POINTS_BEYOND) ** 2
    curvatures = np.hstack([np.linspace(0, knee, _POINTS_TO_YIELD, endpoint=False), beyond])
    found_moments = moments(section, axial, curvatures[:-1], ultimate, is_free_to_turn=is_inclined)
    return Curve(first, ultimate, curvatures, np.append(found_moments, ultimate.moment))


def describe(t: Sheet, subject: Subject[SectionMember]) -> None:
    request = subject.option(CurvatureRequest)
    assert request is not None
    try:
        _describe(t, subject, request)
    except NotRun as reason:
        t.caution("Il diagramma non si può tracciare. {reason}", reason=str(reason))
    except ConvergenceError:
        if not request.is_nonlinear:  # only a softening law can lose equilibrium on the way
            raise
        t.caution("Il diagramma non si può tracciare: lungo la curva viene meno l'equilibrio.")


def _describe(t: Sheet, subject: Subject[SectionMember], request: CurvatureRequest) -> None:
    view = View(subject.member.section, _choose_forces(t, subject, request))
    section, is_inclined = before_failure(subject), subject.memo(Capacity).is_inclined
    if request.is_nonlinear:
        concrete, steel = describe_nonlinear_laws(t)
        section = replace(section, concrete=concrete, steel=steel)
    elif laws.concrete_law_name(t) == laws.BLOCK:
        t.choice("Lo stress block vale solo a rottura: qui si usa il legame parabola-rettangolo.")
    curve = solve_curve(section, t[q.N_Ed], is_sagging=view.is_sagging, is_inclined=is_inclined)
    elastic = at_first_yield(section)
    for title, model, state, moment, curvature in (
        ("Primo snervamento", elastic, curve.first_yield, q.M_prime_yd, q.varphi_prime_yd),
        ("Rottura", section, curve.ultimate, q.M_u, q.varphi_u),
    ):
        t.heading(title)
        proved_moment(
            t, subject.member, view, model, state, moment, is_inclined=is_inclined, is_brief=True
        )
        slope = q.eps_c / q.x
        about_y = slope * abs(cos(q.theta_n)) if is_inclined else slope
        t.derive(curvature, about_y, "Curvatura", _REF)
    t.heading("Duttilità")
    t.alias(q.M_R, t[q.M_u])
    if curve.moments.max() > curve.ultimate.moment * (1 + 1e-4):
        _softening(t, curve)
    t.calc(conventional_yield)
    t.calc(ductility)
    t.note("Non si tiene conto del confinamento del nucleo, né della trazione nel calcestruzzo.")
    _plot(t, curve)


def _choose_forces(t: Sheet, subject: Subject[SectionMember], request: CurvatureRequest) -> bool:
    """Puts `N_Ed` on the sheet, and says whether the moment is sagging."""
    candidates = subject.strength_combinations
    largest = max(candidates, key=lambda each: abs(each.M), default=Combination(""))
    if request.axial is None and candidates:
        t.choice(
            "Lo sforzo normale è quello della combinazione con il momento maggiore, «{name}».",
            name=largest.name,
        )
    t.given(q.N_Ed, largest.N if request.axial is None else request.axial, "Sforzo normale")
    is_sagging = largest.M >= 0 if request.is_sagging is None else request.is_sagging
    t.note("Il momento tende il lembo {face}.", face="inferiore" if is_sagging else "superiore")
    return is_sagging


def _softening(t: Sheet, curve: Curve) -> None:
    top = int(curve.moments.argmax())
    peak = t.given(q.M_max, curve.moments[top], origin=Origin.SOLVER)
    t.alias(q.M_R, peak)
    if curve.ultimate.moment < _RESIDUAL * peak:
        at = np.interp(-_RESIDUAL * peak, -curve.moments[top:], curve.curvatures[top:])
        t.alias(q.varphi_u, t.given(q.varphi_85, float(at), ref=_REF, origin=Origin.SOLVER))


def _plot(t: Sheet, curve: Curve) -> None:
    def shown(*pairs: tuple[float, float]) -> tuple[tuple[float, float], ...]:
        return tuple((curvature / per_m.scale, moment / kNm.scale) for curvature, moment in pairs)

    knee, plateau = t[q.varphi_yd], t[q.M_R]
    ideal = shown((0, 0), (knee, plateau), (max(t[q.varphi_u], knee), plateau))
    content = (
        Path(shown(*points(curve.curvatures, curve.moments)), "main", label="curva"),
        Path(ideal, "second", label="bilineare equivalente"),
        Markers(shown((t[q.varphi_prime_yd], t[q.M_prime_yd])), "ring", "primo snervamento"),
        Markers(shown((curve.curvatures[-1], curve.ultimate.moment)), "dot", "rottura"),
    )
    plot = Plot(t.text("$varphi$ [1/m]"), t.text("$M$ [kNm]"), content)
    t.diagram(t.text("Diagramma momento–curvatura per {N=}.", N=t[q.N_Ed]), plot)


SUPPLEMENTS = (
    Study(
        id="momento_curvatura",
        title="Diagramma momento–curvatura",
        kinds=("trave", "pilastro", "soletta"),
        rules=CurvatureRules,
        order=150,
        run=describe,
        applies=lambda subject: subject.option(CurvatureRequest) is not None,
    ),
)

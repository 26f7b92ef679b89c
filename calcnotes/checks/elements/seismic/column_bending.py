"""A dissipative column that is given one direction at a time keeps 30% for the other."""

from calcnotes.checks.actions.behaviour import dissipative_combinations
from calcnotes.checks.core.check import Check, NotRun
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.seismic.directions import earthquake
from calcnotes.checks.elements.seismic.resistance import BEYOND_THE_SECTION, Section
from calcnotes.checks.sections.bending.capacity import Capacity
from calcnotes.checks.sections.bending.column_moments import design_moment
from calcnotes.checks.sections.slenderness.axes import Axis, Y, Z
from calcnotes.codes.rules.seismic import SeismicRules
from calcnotes.model.forces import Combination
from calcnotes.quantities.seismic import Seismic as q
from calcnotes.trace.formula import Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.values import Value

_REF = "seismic.column"
_OTHER_DIRECTION = 0.3

reduced_resistance = Formula(
    q.M_Rd, q.k_retta * q.M_c_Rd, _REF, "Momento resistente ridotto", in_kN_and_m=True
)
eased_reduction = Formula(
    q.k_ef, q.k_retta + (1 - q.k_retta) * (q.F_2 / (_OTHER_DIRECTION * q.F_1)), OWN_RULE
)


def _concurrence(subject: Section, is_from_cases: bool) -> tuple[float, float]:
    """Each moment over its side: the greatest of all, and the greatest that joins a larger one."""
    quake, section = earthquake(subject, is_from_cases), subject.member.section
    if quake.is_combined or quake.is_one_way:
        return 1.0, float(quake.is_combined)
    pairs = [(abs(each.M) / section.height, abs(each.Mz) / section.width) for each in quake.sources]
    return max(map(max, pairs)) or 1.0, max(map(min, pairs))


def _resistance(subject: Section, forces: Combination, axis: Axis, moment: float) -> float:
    capacity = axis.upright(subject).memo(Capacity)
    if not capacity.carries(forces.N):
        raise NotRun(BEYOND_THE_SECTION)
    return max(capacity.states(forces.N, is_sagging=moment >= 0)[0].moment, 0.0)


def _main_axis(subject: Section, forces: Combination) -> Axis:
    def share(axis: Axis) -> float:
        moment = axis.moment(forces)
        return moment and abs(moment) / (_resistance(subject, forces, axis, moment) or 1.0)

    return max((Y, Z), key=share)


def _reduction(t: Sheet, subject: Section, forces: Combination) -> Value:
    full = t.parameter(q.k_retta, 0.7, ref=_REF)
    main, other = subject.memo(_concurrence, bool(forces.multipliers))
    if not other:
        return full
    terms = "tra |$M_y$|/$h$ e |$M_z$|/$b$, massimo sulle sollecitazioni sismiche date"
    t.given(q.F_1, main, f"Il maggiore {terms}", origin=Origin.GEOMETRY)
    t.given(q.F_2, other, f"Il minore {terms}", origin=Origin.GEOMETRY)
    return t.calc(eased_reduction)


def verify(t: Sheet, subject: Section, forces: Combination) -> None:
    t.choice(
        "Le sollecitazioni date non combinano il sisma di una direzione con il 30\u00a0% "
        "dell'altra: per tenerne conto, la capacità in pressoflessione retta si riduce.",
        _REF,
    )
    t.given(q.N_Ed, forces.N, "Sforzo normale della combinazione sismica")
    axis = _main_axis(subject, forces)
    if (moment := design_moment(t, subject, forces, axis)) is None:
        return
    what = f"Momento resistente attorno a ${axis.name}$, calcolato come a pressoflessione"
    t.given(q.M_c_Rd, _resistance(subject, forces, axis, moment), what, origin=Origin.SOLVER)
    reduced = t.calc(reduced_resistance, k_retta=_reduction(t, subject, forces))
    t.compare(moment.magnitude, reduced, "Resistenza a flessione", _REF)


def _lacking_a_direction(subject: Section) -> list[Combination]:
    def lacks(forces: Combination) -> bool:
        main, other = subject.memo(_concurrence, bool(forces.multipliers))
        return other < _OTHER_DIRECTION * main * (1 - 1e-9)

    bent = (each for each in dissipative_combinations(subject) if each.M or each.Mz)
    return list(filter(lacks, bent))


REDUCED_BENDING = Check(
    id="flessione_ridotta",
    title="Pressoflessione retta con capacità ridotta",
    kinds=("pilastro",),
    rules=SeismicRules,
    order=407,
    run=verify,
    combinations=_lacking_a_direction,
    values=(q.N_Ed, q.M_Ed, q.M_c_Rd, q.M_Rd),
    columns=(q.N_Ed, q.M_Ed, q.M_c_Rd, q.M_Rd),
)
CHECKS = (REDUCED_BENDING,)

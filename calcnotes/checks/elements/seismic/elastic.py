"""A member with no ductility class stays elastic under the earthquake: it may just reach yield."""

from collections.abc import Sequence
from functools import partial

from calcnotes.checks.actions.behaviour import is_dissipative
from calcnotes.checks.core.check import Check
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.seismic.resistance import Section
from calcnotes.checks.sections.bending import biaxial
from calcnotes.checks.sections.bending.capacity import Capacity
from calcnotes.checks.sections.bending.column_moments import design_moment
from calcnotes.checks.sections.bending.resistance import first_yield_moment
from calcnotes.checks.sections.slenderness.axes import Y
from calcnotes.codes.rules.seismic import SeismicRules
from calcnotes.model.forces import Combination, CombinationKind
from calcnotes.quantities.bending import Bending
from calcnotes.quantities.seismic import Seismic as q
from calcnotes.trace.items import Origin
from calcnotes.trace.values import Value

_REF = "seismic.elastic"


def state_rule(t: Sheet) -> None:
    t.choice(
        "L'elemento è non dissipativo: in combinazione sismica si assume come capacità il momento "
        "di prima plasticizzazione, dell'acciaio teso o del calcestruzzo.",
        _REF,
    )


def verify(t: Sheet, subject: Section, forces: Combination) -> None:
    state_rule(t)
    if biaxial.is_bent_about_z(subject, forces, "yield"):
        biaxial.verify(t, subject, forces, "yield")
        return
    t.given(q.N_Ed, forces.N, "Sforzo normale di progetto")
    if (moment := design_moment(t, subject, forces, Y)) is not None:
        compare_with_first_yield(t, subject, moment)


def compare_with_first_yield(t: Sheet, subject: Section, moment: Value) -> None:
    """Check a signed moment at the sheet's `N_Ed`."""
    capacity, axial, is_sagging = subject.memo(Capacity, "yield"), t[q.N_Ed], moment >= 0
    states = capacity.states(axial, is_sagging=is_sagging) if capacity.carries(axial) else None
    if states is None or states[0].moment < 0:
        t.alias(q.M_Rd, q.M_Rd.of(0.0))
        t.fail("Con questo sforzo normale la sezione non resta in campo elastico.", _REF)
        return
    resistance = t.alias(q.M_Rd, first_yield_moment(t, subject, is_sagging=is_sagging))
    t.compare(moment.magnitude, resistance, "Resistenza in campo sostanzialmente elastico", _REF)
    if states[1].moment < 0:
        what = "Momento minimo perché la sezione, non simmetrica, resti elastica"
        least = t.given(Bending.M_Rd_min, -states[1].moment, what, _REF, Origin.SOLVER)
        t.compare(least, moment.magnitude, "Momento minimo", _REF)


def that_stay_elastic(subject: Section, bent: Sequence[Combination]) -> list[Combination]:
    """Those of the combinations under which the member may not yield."""
    rules = subject.code.rules(SeismicRules)
    if is_dissipative(subject) or not rules.non_dissipative_stays_elastic:
        return []
    return [each for each in bent if each.kind is CombinationKind.SEISMIC]


def _combinations(subject: Section) -> list[Combination]:
    bent = [each for each in subject.strength_combinations if each.N or each.M or each.Mz]
    return that_stay_elastic(subject, bent)


elastic_check = partial(
    Check,
    id="flessione_elastica",
    title="Flessione in campo sostanzialmente elastico",
    rules=SeismicRules,
    order=405,
    values=(q.N_Ed, q.M_Ed, q.M_Rd, q.x),
    columns=(q.N_Ed, q.M_Ed, q.x, q.M_Rd),
)
ELASTIC_BENDING = elastic_check(
    kinds=("trave", "pilastro", "soletta"), run=verify, combinations=_combinations
)
CHECKS = (ELASTIC_BENDING,)

"""The check `taglio` under the superseded codes."""

from dataclasses import replace

from calcnotes.checks.core.check import Subject
from calcnotes.checks.core.outcome import holds
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.older.shear import additive, allowable, prestandard, variable
from calcnotes.checks.older.shear.method import BENT, TRUSS, UNREINFORCED, Method, Web
from calcnotes.checks.sections.geometry.tension import TensionSteel, depth_without_hoops
from calcnotes.checks.sections.shear import check as current
from calcnotes.checks.sections.shear import formulas, hangers, support
from calcnotes.checks.sections.shear.bent import describe_bent_bars
from calcnotes.checks.sections.shear.check import Carriers
from calcnotes.checks.sections.shear.direction import working_bent_bars
from calcnotes.codes.rules.older_shear import OlderShearRules
from calcnotes.model.forces import Combination
from calcnotes.model.project import SectionMember
from calcnotes.model.shear import Support
from calcnotes.quantities.allowable import Allowable
from calcnotes.quantities.older import Older as q
from calcnotes.trace.formula import NO_CLAUSE

Beam = Subject[SectionMember]
_METHODS = (prestandard.METHOD, additive.METHOD, allowable.METHOD)
_NEAR_WITHIN = 2  # effective depths


def method_of(t: Sheet) -> Method:
    return next(each for each in _METHODS if t.code.has(each.rules))


def describe_demand(t: Sheet, web: Web) -> None:
    """`d`, the width, and `V_Ed` with those reductions near a support that the code allows."""
    subject, rules = web.subject, t.code.rules(OlderShearRules)
    current.describe_web(t, subject, web.forces, web.steel)
    data = subject.option(Support) or Support()
    if data.line_load and not rules.reduces_line_load:
        t.choice("Con questa norma il taglio non è ridotto per il carico distribuito.")
        subject = subject.memo(_without_line_load)
    load = data.near_load
    is_near = bool(
        load and rules.near_load == "less_shear" and load.distance < _NEAR_WITHIN * t[q.d]
    )
    if load and not is_near and (rules.near_load != "more_strength" or q.a_sw in t):
        t.choice("In questo caso il carico vicino all'appoggio non riduce il taglio.")
    support.acting_shear(t, subject, web.forces, with_near_load=is_near)


def _without_line_load(subject: Beam) -> Beam:
    options = tuple(
        replace(each, line_load=None) if isinstance(each, Support) else each
        for each in subject.member.options
    )
    return Subject(replace(subject.member, options=options), subject.data)


def verify_web(t: Sheet, web: Web) -> Carriers:
    method, bent = method_of(t), working_bent_bars(t, web.subject, web.forces)
    describe_demand(t, web)
    support.effective_legs(t, web.subject)
    web = replace(web, steel_share=support.effective_steel_share(t, web.subject))
    before = t.branch()
    method.concrete(t, web)
    if not t.known.get(q.a_sw):
        if bent:
            t.choice("Senza staffe i ferri piegati non sono messi in conto.", BENT)
        _conclude_plain(t, web)
        return Carriers(by_concrete=holds(t))
    plain = _plain_web(before.branch(), web)
    if bent:
        describe_bent_bars(t, bent)
    method.truss(t, web)
    (trussed := t.branch()).calc(formulas.truss_resistance, NO_CLAUSE)
    _conclude(trussed, TRUSS)
    rests_on_concrete = current.is_lighter(plain, trussed)
    t.calc(
        formulas.truss_resistance,
        into=q.V_Rd_w if rests_on_concrete else q.V_Rd,
        description="Resistenza con armatura calcolata",
    )
    if rests_on_concrete:
        _rest_on_concrete(t, before, web, plain)
    else:
        if t.recording and q.cot_theta in t:
            variable.plot(t)
        _conclude(t, TRUSS)
    return Carriers(holds(plain), holds(trussed), True, holds(plain) and not holds(trussed))


def _plain_web(t: Sheet, web: Web) -> Sheet:
    """The check as it would be with no stirrups."""
    t.known.pop(q.alpha, None)
    t.alias(q.d, depth_without_hoops(t, web.subject))
    method_of(t).concrete(t, web)
    _conclude_plain(t, web)
    return t


def _rest_on_concrete(t: Sheet, before: Sheet, web: Web, plain: Sheet) -> None:
    if len(plain.verdicts) == 1 and plain["V_Rd"] == t[q.V_Rd_c]:
        current.greater_resistance(t, t[q.V_Rd_c], UNREINFORCED)
        t.compare(t[q.V_Ed], t[q.V_Rd], "Resistenza senza armatura calcolata", UNREINFORCED)
        return
    t.heading("Resistenza del solo calcestruzzo, qui maggiore")
    again = _plain_web(before.branch(recording=t.recording), web)
    t.add(*again.items)
    t.verdicts += again.verdicts
    t.adopt({key: again[key] for key in ("V_Rd", "V_Rd_c")})


def _conclude_plain(t: Sheet, web: Web) -> None:
    t.alias(q.V_Rd, method_of(t).unreinforced(t, web))
    _conclude(t, UNREINFORCED)


def _conclude(t: Sheet, ref: str) -> None:
    t.compare(t[q.V_Ed], t[q.V_Rd], "Resistenza a taglio", ref)
    if q.V_Ed_0 in t:
        t.compare(t[q.V_Ed_0], t[q.V_Rcd], "Puntoni, con il taglio non ridotto", TRUSS)


def verify(t: Sheet, subject: Beam, forces: Combination) -> None:
    faces = current.doubtful_faces(t, subject, forces)
    steel = current.worst_face(t, subject, forces, faces, _verify_face)
    current.require_fit(t, _verify_face(t, subject, forces, steel))
    current.note_column_ends(t, subject, forces)


def _verify_face(t: Sheet, subject: Beam, forces: Combination, steel: TensionSteel) -> Carriers:
    return verify_web(t, Web(subject, forces, steel))


def verify_hangers(t: Sheet, subject: Beam, forces: Combination) -> None:
    if q.sigma_s_amm in t:
        t.alias(q.f_yd, t[q.sigma_s_amm])
    hangers.verify(t, subject, forces)


_SHEAR = current.CHECKS[0]
CHECKS = (
    replace(
        _SHEAR,
        rules=OlderShearRules,
        run=verify,
        values=(*_SHEAR.values, q.tau, q.tau_c0, Allowable.tau_c1, q.V_cu, q.V_w, q.V_p, q.beta),
        columns=(q.V_Ed, q.tau, q.V_Rd_c, q.cot_theta, q.V_Rsd, q.V_Rcd, q.V_Rd),
    ),
    replace(hangers.CHECKS[0], rules=OlderShearRules, run=verify_hangers),
)

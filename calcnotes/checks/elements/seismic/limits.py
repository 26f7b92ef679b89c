"""Limits that hold for every kind of dissipative member: materials and axial force."""

from typing import Any

from calcnotes.checks.actions import behaviour
from calcnotes.checks.core.check import Check, NotRun, Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.slenderness.formulas import relative_axial_force
from calcnotes.codes.rules.seismic import SeismicRules
from calcnotes.model.forces import Combination
from calcnotes.model.materials import STEEL_GRADES
from calcnotes.model.walls import Wall, has_wall_proportions
from calcnotes.quantities.seismic import Seismic as q
from calcnotes.trace.items import Origin
from calcnotes.trace.values import Value


def axial_level(t: Sheet, forces: Combination, ref: str) -> Value:
    """`N_Ed`, and the `nu_d` that it returns."""
    t.given(q.N_Ed, forces.N, "Sforzo normale della combinazione sismica")
    return t.calc(relative_axial_force, ref, into=q.nu_d)


def verify_axial(t: Sheet, subject: Subject[Any], forces: Combination | None) -> None:
    rules = behaviour.class_rules(subject)
    if has_wall_proportions(subject.member.section):
        if not isinstance(subject.member, Wall):
            why = (
                "La sezione ha le proporzioni di una parete: si applica il limite previsto per le "
                "pareti."
            )
            t.choice(why, "seismic.wall")
        limit, ref = rules.wall_axial_limit, "seismic.wall_axial"
    else:
        limit, ref = rules.column_axial_limit, "seismic.column"
    axial_level(t, behaviour.required(forces), ref)
    t.given(q.nu_max, limit, ref=ref, origin=Origin.CODE)
    t.compare(t[q.nu_d], t[q.nu_max], "Limite di compressione", ref)


def verify_materials(t: Sheet, subject: Subject[Any], _: None) -> None:
    rules, steel = t.code.rules(SeismicRules), subject.member.settings.steel
    ref = "seismic.materials"
    t.given(q.f_ck_min, rules.least_f_ck, ref=ref, origin=Origin.CODE)
    concrete = t.compare(t[q.f_ck_min], t[q.f_ck], "Classe del calcestruzzo", ref)
    if steel.name == rules.steel_grade:
        t.note("L'acciaio è {grade}, come richiesto.", ref, grade=steel.name)
    elif steel.name in STEEL_GRADES:
        why = "È richiesto acciaio {grade}, non {own}."
        t.fail(why, ref, grade=rules.steel_grade, own=steel.name)
    elif concrete.holds:
        raise NotRun(f"È richiesto acciaio {rules.steel_grade}: la sola resistenza non lo prova.")


AXIAL_LIMIT = Check(
    id="compressione_sismica",
    title="Limite di compressione in combinazione sismica",
    kinds=("pilastro", "parete"),
    rules=SeismicRules,
    order=410,
    run=verify_axial,
    combinations=behaviour.seismic_or_missing,
    values=(q.N_Ed, q.nu_d, q.nu_max),
    columns=(q.N_Ed, q.nu_d, q.nu_max),
)
MATERIALS = Check(
    id="dettagli_sismici_materiali",
    title="Materiali per strutture dissipative",
    kinds=("trave", "pilastro", "parete"),
    rules=SeismicRules,
    order=680,
    run=verify_materials,
    combinations=behaviour.once_if_dissipative,
    values=(q.f_ck, q.f_ck_min),
)
CHECKS = (AXIAL_LIMIT, MATERIALS)

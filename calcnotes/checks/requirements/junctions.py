"""What a member owes along the roots of its flanges and along a casting joint."""

from typing import Any

from calcnotes.checks.actions.given import NO_STRENGTH_FORCES, absent, acts, kind_without
from calcnotes.checks.core.check import Exempt, Missing, Requirement, Standing, Subject
from calcnotes.checks.requirements.spans import beyond_beam_theory
from calcnotes.checks.requirements.strength import SPANNING
from calcnotes.checks.sections.casting_joint.check import JOINT_SHEAR
from calcnotes.checks.sections.flange.check import FLANGE_SHEAR
from calcnotes.codes.code import Rules
from calcnotes.model.continuous import sections_of
from calcnotes.model.junctions import CastingJoint


def _under_shear(subject: Subject[Any], *components: str) -> Standing:
    if kind := kind_without(subject, subject.code.edition.strength_kinds, "V", beside="M"):
        return Missing(absent("il taglio", "V", kind))
    if subject.strength_combinations and not acts(subject, *components):
        return Exempt("il taglio è nullo")
    return beyond_beam_theory(subject)


def _flange(subject: Subject[Any]) -> Standing:
    sections = sections_of(subject.member)
    if any(each.shape == "poligono" and (each.holes or not each.is_convex) for each in sections):
        standing = _under_shear(subject, "V")
        reason = "Le ali di una sezione poligonale non sono riconosciute: va data con «forma»."
        return standing if isinstance(standing, Exempt) else Missing(reason)
    if not any(each.flanged_faces for each in sections):
        return Exempt("la sezione non ha ali")
    return _under_shear(subject, "V")


def _joint(subject: Subject[Any]) -> Standing:
    if not subject.option(CastingJoint):
        return Exempt("non sono dichiarate riprese di getto")
    return _under_shear(subject, "V", "T")


REQUIREMENTS = tuple(
    Requirement(
        id=check.id,
        title=title,
        kinds=SPANNING,
        rules=Rules,
        order=order,
        answers=(NO_STRENGTH_FORCES,),
        standing=standing,
    )
    for check, title, order, standing in (
        (FLANGE_SHEAR, "Taglio tra anima e ala", 260, _flange),
        (JOINT_SHEAR, "Taglio sulla ripresa di getto", 270, _joint),
    )
)

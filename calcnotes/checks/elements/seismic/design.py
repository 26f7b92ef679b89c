"""What a dissipative column asks of a design, beyond what closer hoops can mend."""

import math
from dataclasses import replace

from calcnotes.checks.actions.behaviour import class_rules, is_dissipative
from calcnotes.checks.core.check import NotRun
from calcnotes.checks.elements.seismic.column_bars import LEAST_RATIO, WIDEST_PITCH
from calcnotes.checks.elements.seismic.resistance import Section
from calcnotes.checks.sections.geometry.cage import Side, rectangular_cage, tied_side
from calcnotes.codes.rules.seismic import HoopRules
from calcnotes.model.layout import LayoutError
from calcnotes.model.project import SectionMember
from calcnotes.model.reinforcement import Stirrups, bar_area


def _hoop_rules(subject: Section) -> HoopRules | None:
    is_wanted = subject.member.kind == "pilastro" and is_dissipative(subject)
    return class_rules(subject).column_hoops if is_wanted else None


def least_steel_ratio(subject: Section) -> float:
    return LEAST_RATIO if _hoop_rules(subject) else 0.0


def widest_bar_pitch(subject: Section) -> float:
    if not (rules := _hoop_rules(subject)):
        return math.inf
    return (not subject.member.section.is_round and rules.tied_gap) or WIDEST_PITCH


def least_hoop_diameter(subject: Section, bar: float) -> float:
    rules = _hoop_rules(subject)
    return 0.4 * bar if rules and rules.diameter_follows_bars else 0.0


def with_cross_ties(subject: Section, member: SectionMember) -> Stirrups | None:
    """The member's hoops, with as many more legs each way as it takes to hold its bars."""
    rules, section, hoops = _hoop_rules(subject), member.section, member.reinforcement.stirrups
    if not (rules and hoops and hoops.diameter and hoops.pitch and section.shape == "rettangolare"):
        return hoops
    try:
        sides = rectangular_cage(section.width, section.height, member.bars, hoops).sides
    except (NotRun, LayoutError):
        return hoops
    legs = max(hoops.legs, *(_legs_needed(rules, each) for each in sides[2:]))
    # Ties that shear or confinement asked for one way are given the other way too.
    legs_y = max(
        max(_legs_needed(rules, each), min(hoops.legs, len(each.bars))) for each in sides[:2]
    )
    area = legs * bar_area(hoops.diameter) / hoops.pitch
    return replace(hoops, area_per_length=area, legs=legs, legs_y=legs_y, are_legs_y_stated=True)


def _legs_needed(rules: HoopRules, side: Side) -> int:
    def holds(legs: int) -> bool:
        tied = tied_side(side.bars, legs)
        if rules.tied_gap:
            return max(tied.tied_gaps) <= rules.tied_gap
        return tied.most_free_in_a_row <= 1 and tied.free_gap <= (rules.free_gap or 0.0)

    return next(filter(holds, range(2, len(side.bars))), len(side.bars))

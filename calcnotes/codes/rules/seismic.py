from collections.abc import Mapping
from dataclasses import dataclass

from calcnotes.codes.code import Rules


@dataclass(frozen=True, kw_only=True)
class HoopRules:
    """Hoops of a dissipative zone; lengths in mm, and None where the code sets no limit."""

    pitch: float
    pitch_in_diameters: float
    pitches_in_side: float | None = None
    diameter_follows_bars: bool = False
    tied_gap: float | None = None  # between two tied bars
    free_gap: float | None = None  # from a free bar to a tied one; every other bar is tied
    least_ratio: float | None = None  # ω_wd
    least_ratio_at_base: float | None = None
    least_ratio_each_way: float | None = None  # A_st f_yd / (s b_st f_cd)


@dataclass(frozen=True, kw_only=True)
class ClassRules:
    """One ductility class."""

    highest_q: float  # of any concrete structure
    beam_overstrength: float
    beam_zone_in_depths: float
    beam_hoops: HoopRules
    beam_shear_is_cyclic: bool  # struts at 45°, and diagonal bars where the shear reverses
    joint_overstrength: float
    column_overstrength: float
    column_axial_limit: float
    column_hoops: HoopRules
    wall_overstrength: float | None  # None where the code tabulates none
    wall_axial_limit: float
    wall_hoops: HoopRules
    wall_shear_is_cyclic: bool = True  # struts at 45° and reduced, squat webs, sliding
    wall_shear_factor: float | None = None  # a fixed one, in place of the formulas


@dataclass(frozen=True, kw_only=True)
class SeismicRules(Rules):
    topic = "seismic"
    classes: Mapping[str, ClassRules]
    elastic_q: float  # the highest behaviour factor of a non-dissipative structure
    non_dissipative_stays_elastic: bool
    non_dissipative_joints_are_designed: bool
    beams_limit_column_shear: bool
    shifts_squat_walls: bool
    checks_ductility: bool  # by the confinement at the base of columns and walls
    least_f_ck: float = 20.0
    steel_grade: str = "B450C"

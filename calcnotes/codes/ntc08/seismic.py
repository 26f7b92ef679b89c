from dataclasses import replace

from calcnotes.codes.ntc18 import seismic as ntc18
from calcnotes.codes.rules.seismic import HoopRules, SeismicRules

_WALL_HOOPS = HoopRules(pitch=100, pitch_in_diameters=8, free_gap=150)

RULES = SeismicRules(
    classes={
        "A": replace(
            ntc18.RULES.classes["A"],
            column_hoops=HoopRules(
                pitch=125,
                pitch_in_diameters=6,
                pitches_in_side=3,
                free_gap=150,
                least_ratio_each_way=0.12,
            ),
            wall_hoops=_WALL_HOOPS,
        ),
        "B": replace(
            ntc18.RULES.classes["B"],
            beam_overstrength=1.0,
            joint_overstrength=1.1,
            column_hoops=HoopRules(
                pitch=175,
                pitch_in_diameters=8,
                pitches_in_side=2,
                free_gap=200,
                least_ratio_each_way=0.08,
            ),
            wall_hoops=_WALL_HOOPS,
            wall_shear_is_cyclic=False,
            wall_shear_factor=1.5,
        ),
    },
    elastic_q=1.0,
    non_dissipative_stays_elastic=False,
    non_dissipative_joints_are_designed=False,
    beams_limit_column_shear=False,
    shifts_squat_walls=True,
    checks_ductility=False,
    clauses={
        **ntc18.RULES.clauses,
        "behaviour": "7.2.1",
        "overstrength": "7.4.4",
        "beam_shear": "7.4.4.1",
        "ductility": "7.4.4",
        "column": "7.4.4.2",
        "wall_axial": "7.4.4.5",
        "wall_shear": "7.4.4.5.2.2",
        "wall_ductility": "7.4.4",
        "wall_end_length": "7.4.6.2.4",
    },
)

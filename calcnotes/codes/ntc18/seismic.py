from calcnotes.codes.rules.seismic import ClassRules, HoopRules, SeismicRules

_HOOPS_A = HoopRules(
    pitch=125,
    pitch_in_diameters=6,
    pitches_in_side=3,
    diameter_follows_bars=True,
    tied_gap=150,
    least_ratio=0.08,
    least_ratio_at_base=0.12,
)
_HOOPS_B = HoopRules(
    pitch=175, pitch_in_diameters=8, pitches_in_side=2, tied_gap=200, least_ratio=0.08
)

RULES = SeismicRules(
    classes={
        "A": ClassRules(
            highest_q=5.85,  # 4,5 α_u/α_1, with α_u/α_1 = 1,3
            beam_overstrength=1.2,
            beam_zone_in_depths=1.5,
            beam_hoops=HoopRules(pitch=175, pitch_in_diameters=6),
            beam_shear_is_cyclic=True,
            joint_overstrength=1.3,
            column_overstrength=1.3,
            column_axial_limit=0.55,
            column_hoops=_HOOPS_A,
            wall_overstrength=1.2,
            wall_axial_limit=0.35,
            wall_hoops=_HOOPS_A,
        ),
        "B": ClassRules(
            highest_q=3.9,
            beam_overstrength=1.1,
            beam_zone_in_depths=1.0,
            beam_hoops=HoopRules(pitch=225, pitch_in_diameters=8),
            beam_shear_is_cyclic=False,
            joint_overstrength=1.3,
            column_overstrength=1.1,
            column_axial_limit=0.65,
            column_hoops=_HOOPS_B,
            wall_overstrength=None,
            wall_axial_limit=0.40,
            wall_hoops=_HOOPS_B,
        ),
    },
    elastic_q=1.5,
    non_dissipative_stays_elastic=True,
    non_dissipative_joints_are_designed=True,
    beams_limit_column_shear=True,
    shifts_squat_walls=False,
    checks_ductility=True,
    clauses={
        "behaviour": "7.2.2",
        "overstrength": "NTC18 Tab. 7.2.I",
        "q": "7.3.1",
        "spectrum": "3.2.3.2.1",
        "materials": "7.4.2",
        "elastic": "7.4.4",
        "beam_shear": "7.4.4.1.1",
        "ductility": "7.4.4.1.2",
        "column": "7.4.4.2.1",
        "wall": "7.4.4.5",
        "wall_demand": "7.4.4.5.1",
        "wall_axial": "7.4.4.5.1",
        "wall_shear": "7.4.4.5.1",
        "wall_ductility": "7.4.4.5.2",
        "wall_end_length": "7.4.4.5.2",
        "beam_geometry": "7.4.6.1.1",
        "column_geometry": "7.4.6.1.2",
        "wall_geometry": "7.4.6.1.4",
        "beam_steel": "7.4.6.2.1",
        "column_steel": "7.4.6.2.2",
        "wall_steel": "7.4.6.2.4",
    },
)

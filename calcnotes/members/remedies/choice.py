"""Which ways are worth trying for each check, the most natural first.

This only orders the search and shortens it: whether a way helps is for the check to say.
"""

from dataclasses import dataclass
from fnmatch import fnmatchcase

from calcnotes.members.remedies import bars, junctions, punching, sizes, stirrups, walls
from calcnotes.members.remedies.changes import Way
from calcnotes.members.remedies.settings import better_concrete, methods, usual_steel


@dataclass(frozen=True)
class Plan:
    ways: tuple[Way, ...]  # each on its own
    together: tuple[tuple[Way, ...], ...] = ()  # if none is enough; the first is changed least
    methods: tuple[Way, ...] = ()


_BARS = (bars.tension_bars, bars.bars_all_round)
_SECTION = (sizes.deeper, sizes.wider, better_concrete)
_EVERY_FACE = (bars.side_bars, bars.bottom_bars, bars.top_bars, bars.bars_all_round)
_WEB = (sizes.thicker_webs, sizes.wider, sizes.deeper, better_concrete)
_TIES = (stirrups.closer_stirrups, stirrups.thicker_stirrups, stirrups.more_ties)
_FREE_STRUTS = methods("cot_theta", None)

_BENDING = Plan(
    (*_BARS, *_SECTION, bars.compression_bars),
    (
        (bars.thicker_bars,),
        (sizes.deeper, *_BARS),
        (sizes.larger, *_BARS),
        (sizes.larger, bars.thicker_bars),
        (sizes.larger, *_EVERY_FACE),
    ),
)
_COLUMN = Plan(
    (bars.thicker_bars, sizes.larger, bars.bars_all_round, better_concrete),
    ((sizes.larger, bars.thicker_bars), (sizes.larger, bars.bars_all_round, bars.thicker_bars)),
)
_SHEAR = Plan(
    (stirrups.stronger_stirrups, *_WEB, bars.tension_bars, stirrups.diagonals),
    (
        (sizes.wider, stirrups.stronger_stirrups),
        (sizes.larger, stirrups.stronger_stirrups),
        (sizes.larger, *_BARS, stirrups.stronger_stirrups),
        (stirrups.diagonals, stirrups.stronger_stirrups),
    ),
    (*_FREE_STRUTS, *methods("metodo_taglio", "normale", "inclinazione_variabile")),
)
_TWIST = (bars.torsion_bars, stirrups.stronger_stirrups)
_TORSION = Plan(
    (*_TWIST[::-1], bars.tension_bars, *_WEB),
    (_TWIST, (sizes.larger, *_TWIST), (sizes.larger, *_BARS, *_TWIST)),
    _FREE_STRUTS,
)
_ANY_RULE = Plan(
    (
        *_TIES,
        bars.bottom_bars,
        bars.top_bars,
        bars.bars_all_round,
        bars.side_bars,
        bars.thicker_bars,
        *_SECTION,
        sizes.thicker_flange,
        usual_steel,
    )
)
_OF_ANY_MEMBER = {
    "fattore_comportamento": Plan(()),  # no change to a member mends its analysis
    "dettagli_*calcestruzzo*": Plan((better_concrete,)),
    "dettagli_sismici_materiali": Plan((better_concrete, usual_steel)),
    "dettagli_acciaio_ammesso": Plan((usual_steel,)),
    "dettagli_diametri_ammessi": Plan((usual_steel, stirrups.thicker_stirrups, bars.thicker_bars)),
}
_LEAST_STEEL = Plan((*_BARS, bars.bottom_bars, bars.top_bars), ((bars.thicker_bars,),))
_OF_A_SECTION = {
    "dettagli_armatura_massima": Plan(_SECTION[:-1], ((sizes.larger,),)),
    "*armatura_minima": _LEAST_STEEL,
    "dettagli_armatura_necessaria": _LEAST_STEEL,
    "dettagli_copriferro": Plan((bars.cover,)),
    "dettagli_interferro": Plan((bars.rearranged_bars, sizes.wider), ((sizes.larger,),)),
    "dettagli_ancoraggio": Plan((bars.anchorage, better_concrete)),
    "dettagli_sovrapposizione": Plan((bars.lap, better_concrete)),
    "dettagli_diametro_barre": Plan((bars.thicker_bars,)),
    "dettagli_passo_barre": Plan((bars.closer_bars, bars.bottom_bars, bars.top_bars)),
    "dettagli_ripartizione": Plan((bars.transverse_bars, bars.closer_transverse_bars)),
    "dettagli_travetti": Plan((sizes.wider, sizes.thicker_flange)),
    "dettagli_passo_piegati": Plan((stirrups.closer_bent_bars,)),
    "dettagli_bracci_staffe": Plan((stirrups.more_legs,)),
    "dettagli_ritegno_barre": Plan((stirrups.more_ties,)),
    "dettagli_barre_torsione": Plan((bars.side_bars, bars.torsion_bars, *_LEAST_STEEL.ways)),
    "dettagli_*_staffe*": Plan(_TIES),
    "dettagli_staffe_*": Plan(_TIES[:2]),
    "dettagli_barre_compresse": Plan(_TIES[:2]),
    "dettagli_sismici_geometria": Plan((sizes.wider, sizes.deeper)),
    "dettagli_*": _ANY_RULE,
    "duttilita": Plan(
        (*_TIES, sizes.larger, better_concrete),
        ((stirrups.more_ties, stirrups.stronger_stirrups), (sizes.larger, *_TIES)),
    ),
    "compressione_sismica": Plan((sizes.larger, better_concrete)),
    "fessurazione_taglio": Plan(_TIES[:2]),
    "fessurazione": Plan(
        (*_BARS, sizes.deeper, bars.side_bars, bars.compression_bars, better_concrete),
        (_EVERY_FACE, *_BENDING.together),
        methods("metodo_fessure", "tabelle", "diretto"),
    ),
    "deformazione": Plan(
        (sizes.deeper, *_BARS, bars.compression_bars, better_concrete),
        _BENDING.together,
        methods("metodo_freccia", "snellezza", "integrazione", "interpolazione", "diretto"),
    ),
    "taglio_sospensione": Plan((stirrups.hangers,)),
    "taglio_ala": Plan(
        (junctions.flange_steel, bars.transverse_bars, sizes.thicker_flange, *_SECTION),
        ((sizes.thicker_flange, junctions.flange_steel, bars.transverse_bars),),
    ),
    "taglio_ripresa": Plan(
        (junctions.connectors, stirrups.stronger_stirrups, junctions.rougher_joint, *_WEB),
        ((sizes.larger, junctions.connectors),),
    ),
    "taglio_longitudinale*": Plan(
        (*_BENDING.ways, bars.side_bars, stirrups.stronger_stirrups),
        _BENDING.together,
        (*_FREE_STRUTS, *methods("componente_longitudinale", "parete", "traslazione")),
    ),
    "*torsione": _TORSION,
    "taglio*": _SHEAR,
}
_PLATE = (punching.thicker_plate, better_concrete, punching.larger_column, punching.denser_mesh)
_THICKER_AND_MORE = tuple(
    (punching.thicker_plate, *others)
    for others in ((punching.rows,), (punching.larger_column,), _PLATE[:0:-1])
)
_ROWS = (
    punching.more_legs,
    punching.thicker_legs,
    punching.closer_rows,
    punching.nearer_first_row,
)
_OF_A_JOINT = {
    "dettagli_copriferro": Plan((punching.cover,)),
    "dettagli_spessore*": Plan((punching.thicker_plate,)),
    "dettagli_*": Plan((*_ROWS, punching.rows), ((punching.thicker_plate,),)),
    "ribaltamento": Plan((punching.larger_pad,)),
    "punzonamento_pilastro": Plan(
        (punching.thicker_plate, punching.larger_column, better_concrete), _THICKER_AND_MORE[1:]
    ),
    "*": Plan((punching.rows, *_PLATE, punching.larger_pad), _THICKER_AND_MORE),
}
_WALL_BARS = (walls.end_bars, walls.vertical_bars)
_WALL = Plan(
    (*_WALL_BARS, sizes.wider, better_concrete, sizes.deeper),
    (_WALL_BARS, (sizes.wider, *_WALL_BARS), (sizes.deeper, *_WALL_BARS)),
    methods("traslazione", "traliccio", "armatura_di_parete"),
)
_ACROSS = Plan((sizes.wider, walls.vertical_bars, better_concrete), _WALL.together)
_OF_A_WALL = {
    "dettagli_copriferro": Plan((walls.cover,)),
    "dettagli_spessore": Plan((sizes.wider,)),
    "dettagli_legature": Plan((walls.ties, *_TIES, sizes.wider)),
    "dettagli_estremita_barre": Plan((walls.longer_ends, walls.thicker_end_bars, walls.end_bars)),
    "dettagli_estremita_staffe": Plan(
        (*_TIES, walls.end_bars, walls.bars_across),
        ((walls.end_bars, stirrups.more_ties), (walls.bars_across, walls.end_bars, *_TIES)),
    ),
    "dettagli_*": Plan(
        (
            walls.closer_vertical_bars,
            walls.closer_horizontal_bars,
            walls.vertical_bars,
            walls.horizontal_bars,
            walls.ties,
            sizes.wider,
        )
    ),
    "duttilita": Plan(
        (*_TIES, sizes.wider, better_concrete),
        ((stirrups.more_ties, stirrups.stronger_stirrups), (sizes.wider, *_TIES)),
    ),
    "snellezza": _ACROSS,
    "*_[yz]": _ACROSS,
    "torsione": Plan((sizes.wider, better_concrete, walls.horizontal_bars)),
    "scorrimento": Plan(
        (walls.inclined_bars, walls.vertical_bars, sizes.wider, better_concrete),
        ((walls.inclined_bars, walls.vertical_bars),),
    ),
    "taglio*": Plan(
        (walls.horizontal_bars, walls.vertical_bars, sizes.wider, better_concrete),
        ((sizes.wider, walls.horizontal_bars, walls.vertical_bars), (sizes.wider, better_concrete)),
        _FREE_STRUTS,
    ),
    "*": _WALL,
}
_PLANS = {
    "punzonamento": _OF_A_JOINT,
    "parete": _OF_A_WALL,
    "pilastro": {**_OF_A_SECTION, "*": _COLUMN},
}


def plan_for(kind: str, check_id: str) -> Plan:
    """That of the first pattern that matches."""
    plans = {**_OF_ANY_MEMBER, **_PLANS.get(kind, _OF_A_SECTION)}
    return next((plan for name, plan in plans.items() if fnmatchcase(check_id, name)), _BENDING)

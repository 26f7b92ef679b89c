from calcnotes.codes.rules.slabs import SlabRules

# EC2's pitches for areas of greatest moment, since that is where a section is checked.
RULES = SlabRules(
    main_pitch=(2, 250),
    transverse_pitch=(3, 400),
    ribs="clay_blocks",
    thin_factor=0.8,
    clauses={"bars": "EC2 §9.3.1.1", "ribs": "Circ. 2019 §C4.1.9.1.2", "thin": "4.1.2.1.1.1"},
)

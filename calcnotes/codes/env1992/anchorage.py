from dataclasses import replace

from calcnotes.codes.ec2 import anchorage as ec2
from calcnotes.quantities.durability import Durability

RULES = replace(
    ec2.RULES,
    lap_factor=2.0,
    clauses=dict.fromkeys(ec2.RULES.clauses, "ENV1992"),
    symbols={
        Durability.l_b_rqd: "l_b",
        Durability.l_bd: "l_b_net",
        Durability.l_lap: "l_s",
        Durability.alpha_6: "alpha_1",
    },
)

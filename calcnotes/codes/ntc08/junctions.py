from calcnotes.codes.ntc18 import junctions as ntc18

RULES = ntc18.RULES

from calcnotes.codes.env1992.actions import DECREE

RULES = DECREE

"""What would mend a failed check, found by trying changes on the member.

`changes` says what a change is; `bars`, `stirrups`, `sizes`, `walls`, `punching`, `junctions` and
`settings` list the possible ones, and `choice` those worth trying for each check. `trials` and
`beams` run a check on a changed member, `search` finds the least change that passes, and `wording`
says it.
"""

from calcnotes.members.remedies.attaching import with_remedies

__all__ = ["with_remedies"]

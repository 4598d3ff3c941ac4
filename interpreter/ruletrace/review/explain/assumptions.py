"""The readings and assumptions that a story rested on."""

from collections.abc import Mapping, Sequence

from ruletrace.review.explain.account import Choice, Default, Footing
from ruletrace.review.explain.order_story import Entry, Story
from ruletrace.rulebook.model import Clause
from ruletrace.rulebook.parameters import format_value


def footings(
    story: Story, clauses: Sequence[Clause], changing: Mapping[str, str], read: set[str], everything: bool
) -> list[Footing]:
    """`changing` has what each reading that matters would do instead, and `read` the parameters that were read.

    With `everything`, also whatever the paragraphs behind its lines might have rested on.
    """
    deciding = {entry.rule for entry in story.entries}
    behind = {cite for entry in story.entries for cite in entry.cites}
    # A parameter once set stays set.
    set_by_user = story.entries[0].set_by_user if story.entries else frozenset()
    found: dict[str, Footing] = {}
    for clause in clauses:
        anyway = everything and clause.cite in behind
        assumed = [clause.assumed] if clause.assumed and (anyway or clause.cite in deciding) else []
        defaults = [
            Default(one.name, "none" if one.default is None else format_value(one.type, one.default), one.source)
            for one in clause.parameters
            if one.assumed and one.name not in set_by_user
            if anyway or one.name in story.read or (one.name in read and clause.cite in behind)
        ]
        readings = [
            Choice(one.question, one.choice, one.other, one.id, changing.get(one.id))
            for one in clause.readings
            if anyway or one.id in changing
        ]
        if assumed or defaults or readings:
            footing = found.setdefault(clause.cite, Footing(len(found) + 1, clause.cite, [], [], []))
            footing.assumed += [reason for reason in assumed if reason not in footing.assumed]
            footing.parameters += defaults
            footing.readings += readings
    return list(found.values())


def marks(entry: Entry, found: Sequence[Footing], everything: bool) -> list[int]:
    return [one.mark for one in found if one.rule in (entry.cites if everything else (entry.rule,))]

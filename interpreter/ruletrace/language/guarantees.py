"""Checks guarantees, and makes a tree in which each is tested before or after the action that it names."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from msgspec import structs

from ruletrace.diagnostic import RuletraceError, nearest
from ruletrace.language.check.catalogue import Catalogue, Step, as_stated
from ruletrace.language.check.functions import Checker
from ruletrace.language.fault import Fault
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Block, Function, Node, Tree
from ruletrace.language.ir.walker import each_function, fresh, from_below
from ruletrace.language.lexicon import Verb, Vocabulary
from ruletrace.language.passage import Passage, Setting
from ruletrace.language.syntax import syntax_tree as syntax
from ruletrace.language.syntax.parser import parse_guarantee

TEST = f"{syntax.GUARANTEED} _"


class Check(NamedTuple):
    """`step` tests the guarantee. `action` is the verb, or the key of the step, that it stands beside."""

    step: Function
    action: Verb | str
    is_after: bool


def checked_guarantees(
    sources: tuple[Sequence[Passage], Vocabulary, Sequence[Setting], Mapping[str, bool]],
    guarantees: Sequence[Passage],
    hear: Callable[..., None],
) -> tuple[Tree, list[Check]]:
    """`hear` is given the host, a guarantee's number and whether it held. Raises RuletraceError with every fault."""
    passages, vocabulary, settings, cites = sources
    verb = Verb(f"{syntax.GUARANTEED} [holds: boolean]", "", hear, undoable=True)
    catalogue = Catalogue(passages, replace(vocabulary, verbs=(*vocabulary.verbs, verb)), settings, cites)
    checker, checks = Checker(catalogue), list[Check]()
    tree = checker.tree()
    for number, passage in enumerate(guarantees):
        with catalogue.reporting(passage):
            sides = parse_guarantee(passage.source)
            action, step = _matched(catalogue, sides[0])
            step.parts = as_stated(passage, tuple(sides))
            function = checker.part_of_tree([], [step]).functions[step.key]
            checks.append(Check(_numbered(function, number), action, sides[0].opener == "after"))
    if catalogue.faults:
        raise RuletraceError(*catalogue.faults)
    return tree, checks


def _matched(catalogue: Catalogue, part: syntax.Part) -> tuple[Verb | str, Step]:
    phrase, slots = part.signature.phrase, part.signature.slots
    known: list[Verb | Step] = [*catalogue.vocabulary.verbs, *(s for s in catalogue.steps.values() if not s.is_trigger)]
    for slot in slots:
        catalogue.check_type(slot.type, slot.span)
    named = [one for one in known if one.phrase == phrase]
    fitting = [one for one in named if all(map(catalogue.kinds.fits, (slot.type for slot in slots), one.parameters))]
    if not fitting:
        takes = " or ".join(", ".join(map(str, one.parameters)) for one in named)
        hint = f"its slots hold {takes}" if named else nearest(phrase, [one.phrase for one in known])
        raise Fault("there is no such verb or step", part.span, hint)
    action = fitting[0] if isinstance(fitting[0], Verb) else fitting[0].key
    return action, Step(f"guarantee {phrase}", fitting[0].parameters, catalogue.fresh(nodes.GUARANTEE_KEY), False)


def _numbered(function: Function, number: int) -> Function:
    def mark(node: Node) -> Node:
        if not isinstance(node, nodes.Do):
            return node
        return structs.replace(node, arguments=(nodes.constant(node.at, number), *node.arguments))

    marked = from_below(mark)(function)
    assert isinstance(marked, Function)
    return marked


def with_checks(tree: Tree, checks: Sequence[Check]) -> Tree:
    def beside(node: Node) -> Node | Block:
        if not isinstance(node, nodes.Do | nodes.Call):
            return node
        own = [check for check in checks if (node.verb if isinstance(node, nodes.Do) else node.key) == check.action]
        if not own:
            return node
        lets = [nodes.Let(one.at, fresh("given", one.type), one) for one in node.arguments]
        given = tuple(nodes.local(let.at, let.variable) for let in lets)
        calls = [(check.is_after, nodes.Call(node.at, check.step.key, check.step.name, given)) for check in own]
        before, after = ([call for is_after, call in calls if is_after == later] for later in (False, True))
        return (*lets, *before, structs.replace(node, arguments=given), *after)

    tree = each_function(tree, lambda function: function if function.result else from_below(beside)(function))
    return structs.replace(tree, functions=tree.functions | {check.step.key: check.step for check in checks})

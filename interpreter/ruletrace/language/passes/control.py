"""Spells out what items leave implied: who is set aside, where rules apply, and what goes on the trail."""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial, reduce

from msgspec.structs import replace

from ruletrace.diagnostic import quoted
from ruletrace.language import types
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Block, Expression, Function, Node, Tree, Variable, constant, local, operation
from ruletrace.language.ir.walker import block_of, each_function, fresh, from_below, walk
from ruletrace.language.types import BOOLEAN, QUANTITY


def spelt_out(tree: Tree) -> Tree:
    def spell(function: Function) -> Node:
        return replace(function, body=tuple(_cases(function) if function.result else _parts(tree, function)))

    return each_function(tree, spell)


def _cases(function: Function) -> Iterator[Node]:
    cases = [case for case in function.body if isinstance(case, nodes.Case)]
    for case in cases:
        cited = () if case.alone else (nodes.Effect(case.at, "cite", (constant(case.at, case.site),)),)
        yield from _provided(list(case.applies), _body(case, cited, None))
    if not cases[-1].alone:
        message = f"no rule that defines {quoted(function.name)} applies here"
        yield nodes.Effect(function.at, "fail", (constant(function.at, message),))


def _parts(tree: Tree, function: Function) -> Iterator[Node]:
    parts = [part for part in function.body if isinstance(part, nodes.Part) and does_anything(part)]
    acted = {part: fresh("acted", BOOLEAN, varies=True) for part in parts if part.sets_aside}
    yield from (nodes.Let(part.at, flag, constant(part.at, False)) for part, flag in acted.items())
    fits = tree.vocabulary.lineages.fits
    request = next((slot for slot in function.slots if fits(slot.type, types.REQUEST)), None)
    applies: dict[str, Variable] = {}
    # Parts with the same guard share its node, which shows a later pass that they may share the test.
    guards: dict[object, Expression | None] = {}
    for part in parts:
        at, body = part.at, []
        for use in part.applies:
            if use.key not in applies:
                body.append(nodes.Let(at, applies.setdefault(use.key, fresh("applies", BOOLEAN)), use))
        rivals = [local(at, flag) for other, flag in acted.items() if part.site in other.sets_aside]
        tests: list[Expression] = [operation(at, BOOLEAN, "not", flag) for flag in rivals]
        tests += [*(local(at, applies[use.key]) for use in part.applies), *_kinds(part, function)]
        key = part if rivals else (tuple(use.key for use in part.applies), tuple(slot.type for slot in part.slots))
        guard = guards.setdefault(key, _all_of(tests) if tests else None)
        opening: list[Node] = [nodes.Effect(at, "enter", (constant(at, part.site),))]
        opening += [nodes.Assign(at, acted[part], constant(at, True))] if part in acted else []
        yield nodes.Scoped(at, (*body, *_provided([guard] if guard else [], _body(part, tuple(opening), request))))


def does_anything(part: nodes.Part) -> bool:
    """One that only notes things costs nothing, unless the notes are being recorded."""
    acts = (nodes.Do, nodes.Call, nodes.Remember, nodes.Later, nodes.Effect)
    return bool(part.body) and (bool(part.sets_aside) or any(isinstance(node, acts) for node in walk(part)))


def _kinds(part: nodes.Part, function: Function) -> Iterator[Expression]:
    """A slot of a narrower kind picks out those things."""
    for own, slot in zip(part.slots, function.slots, strict=True):
        test = partial(nodes.Test, part.at, BOOLEAN, local(part.at, slot), binds=None)
        if own.type.name != slot.type.name and own.type.optional:
            yield operation(part.at, BOOLEAN, "or", operation(part.at, BOOLEAN, "not", test(None)), test(own.type.name))
        elif own.type.name != slot.type.name:
            yield test(own.type.name)
        elif slot.type.optional and not own.type.optional:
            yield test(None)


def _all_of(tests: list[Expression]) -> Expression:
    return reduce(partial(operation, tests[0].at, BOOLEAN, "and"), tests)


def _provided(tests: list[Expression], body: Block) -> Block:
    return (nodes.If(tests[0].at, _all_of(tests), body),) if tests else body


def _body(item: nodes.Item, opening: Block, request: Variable | None) -> Block:
    def spell(node: Node) -> Node | Block:
        match node:
            case nodes.Act():
                # Once a request is rejected, no other clause has a say in it.
                if request and any(map(may_reject, walk(node))):
                    return (*opening, *node.body, nodes.Effect(node.at, "stop", (local(node.at, request),)))
                return (*opening, *node.body)
            case nodes.Note():
                return ()
            case nodes.If() if node.complaint:
                return replace(node, complaint=None, at=node.condition.at)
            case nodes.Return() if node.because:
                return replace(node, because=None)
            case nodes.Builtin() if node.term.lazy:
                return operation(node.at, node.type, "listed", node)
            case nodes.Over():
                return _over(node)
            case nodes.Operation(operator="+") if node.type.item:
                return replace(node, operator="joined")
            case nodes.Operation(operator="*"):
                return _product(node)
        return node

    return block_of(item.body, from_below(spell))


def may_reject(node: Node) -> bool:
    """The test of a guarantee must not change what the rules go on to do."""
    if isinstance(node, nodes.Call):
        return not node.key.startswith(nodes.GUARANTEE_KEY)
    return isinstance(node, nodes.Do) and node.verb.rejects


def _over(node: nodes.Over) -> Expression:
    """It can go through a book without copying it. A sorted one is two list forms with a sort between them."""
    at = node.at
    if isinstance(node.source, nodes.Operation) and node.source.operator == "listed":
        node = replace(node, source=node.source.operands[0])
    if not node.keys:
        return node
    keys = []
    for key in node.keys:
        value = operation(at, QUANTITY, "ordinal", key.value) if key.value.type == types.DATE else key.value
        keys.append(operation(at, value.type, "minus", value) if key.descending else value)
    keyed = operation(at, types.NOTHING, "tuple", operation(at, types.NOTHING, "tuple", *keys), node.value)
    pairs = replace(node, type=types.list_of(types.NOTHING), operator="each", value=keyed, keys=())
    ordered, item = operation(at, types.list_of(node.value.type), "by key", pairs), fresh("item", node.value.type)
    if node.operator == "each":
        return ordered
    return nodes.Over(at, node.type, node.operator, item, ordered, None, local(at, item))


def _product(node: nodes.Operation) -> Expression:
    left, right = node.operands
    # Whole numbers are many times quicker than fractions, and a percentage of a price is nearly always one.
    if isinstance(left, nodes.Constant) and isinstance(left.value, int | Fraction):
        top, bottom = (nodes.Constant(node.at, QUANTITY, whole) for whole in left.value.as_integer_ratio())
        return replace(node, operator="/", operands=(replace(node, operands=(top, right)), bottom))
    return node if {left.type, right.type} == {types.PRICE, QUANTITY} else replace(node, operator="times")

"""Checks the opening lines and the actions of one item."""

from collections.abc import Callable, Sequence

from ruletrace.language import types
from ruletrace.language.check import actions, lists
from ruletrace.language.check.context import Context
from ruletrace.language.check.variable_scope import Scope
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Block, Expression, Node, Variable
from ruletrace.language.ir.walker import fresh
from ruletrace.language.passage import Origin
from ruletrace.language.syntax import syntax_tree as syntax


def header(
    on: Context,
    sides: Sequence[Sequence[syntax.Line]],
    scope: Scope,
    finish: Callable[[int, Scope], Node],
    side: int = 0,
) -> Block:
    """Each line holds those below it. `finish` gives what they lead to, for each side that is chosen."""
    if not sides[side]:
        return (finish(side, scope),)
    line, rest = sides[side][0], [lines[1:] for lines in sides]
    at = on.at(line)
    match line:
        case syntax.Let():
            let = _let(on, line, scope)
            return (let, *header(on, rest, scope.with_variable(let.variable), finish, side))
        case syntax.EachLine():
            variable, source, inner = _loop(on, line, scope)
            return (nodes.ForEach(at, variable, source, header(on, rest, inner, finish, side), "line", True),)
        case syntax.When():
            complaint = on.value(line.otherwise, scope) if line.otherwise else None
            tests = []
            for condition in [line.condition] if complaint else _conjuncts(line.condition):
                test, if_true, _ = on.condition(condition, scope)
                tests.append(test)
                scope = scope.knowing(if_true)
            block = header(on, rest, scope, finish, side)
            for test in reversed(tests):
                block = (nodes.If(at if complaint else test.at, test, block, (), "when", complaint),)
            return block
        case syntax.SideLine():
            test, blocks = on.value(syntax.Is(line.span, line.subject, line.side), scope), []
            for on.side in (0, 1):
                on.sided = True
                blocks.append(header(on, rest, scope, finish, on.side))
            return (nodes.If(at, test, blocks[0], blocks[1], "side"),)


def block(on: Context, statements: syntax.Block, scope: Scope) -> Block:
    checked: list[Node] = []
    for statement in statements:
        if isinstance(statement, syntax.Let):
            checked.append(let := _let(on, statement, scope))
            scope = scope.with_variable(let.variable)
            continue
        with on.catalogue.reporting(on.passage):
            checked.append(_statement(on, statement, scope))
        scope = scope.after_acting()
    return tuple(checked)


def _statement(on: Context, node: syntax.Node, scope: Scope) -> Node:
    at = on.at(node)
    match node:
        case syntax.Action():
            return actions.action(on, node, scope)
        case syntax.Branch():
            test, if_true, if_false = on.condition(node.condition, scope)
            then = block(on, node.then, scope.knowing(if_true))
            return nodes.If(at, test, then, block(on, node.otherwise, scope.knowing(if_false)), "if")
        case syntax.ForEach():
            variable, source, inner = _loop(on, node, scope)
            return nodes.ForEach(at, variable, source, block(on, node.body, inner), "block", True)
        case syntax.ForEachClass():
            source, variable = _classes(on, at), fresh("class", types.CLASS)
            body = block(on, node.body, scope.after_acting().with_variable(variable))
            return nodes.ForEach(at, variable, source, body, "class", True)
        case syntax.Repeat():
            return nodes.Repeat(at, block(on, node.body, scope.after_acting()))
        case syntax.Later():
            delay = on.expect(node.delay, scope, types.DURATION)
            return nodes.Later(at, delay, node.always, block(on, node.body, scope.after_acting()))
        case syntax.Trial():
            return nodes.Trial(at, block(on, node.body, scope), on.condition(node.condition, scope.after_acting()).test)
    raise AssertionError(node)


def _classes(on: Context, at: Origin) -> Expression:
    """`venue.classes`, whatever a rulebook has taken those names for."""
    terms = {(term.name, *term.parameters): term for term in on.catalogue.vocabulary.terms}
    venue, classes = terms["venue",], terms["classes", types.VENUE]
    return nodes.Builtin(at, classes.result, classes, (nodes.Builtin(at, venue.result, venue, ()),))


def _let(on: Context, node: syntax.Let, scope: Scope) -> nodes.Let:
    value = on.value(node.value, scope)
    return nodes.Let(on.at(node), fresh(node.name, value.type), value)


def _loop(on: Context, node: syntax.EachLine | syntax.ForEach, scope: Scope) -> tuple[Variable, Expression, Scope]:
    source = on.value(node.source, scope)
    variable = fresh(node.variable, lists.item_type(on, node.source, source.type))
    return variable, source, scope.after_acting().with_variable(variable)


def _conjuncts(node: syntax.Node) -> list[syntax.Node]:
    if isinstance(node, syntax.Operation) and node.operator == "and":
        return _conjuncts(node.left) + _conjuncts(node.right)
    return [node]

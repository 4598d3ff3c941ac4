"""Has the program tell an observer what it tests and does. `explain` thus runs the same tree as `run`."""

from collections.abc import Iterator, Mapping

from msgspec.structs import replace

from ruletrace.language import types
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Block, Expression, Node, Tree, Variable, constant, local, operation
from ruletrace.language.ir.walker import each_function, fresh, from_below, rewritten
from ruletrace.language.observer import Condition, Effect, Operand
from ruletrace.language.passage import Origin, Passage
from ruletrace.language.types import Type

_COMPARISONS = ("<", "<=", ">", ">=", "=", "!=", "greater", "lesser")
_ANY_LIST = types.list_of(types.NOTHING)


def with_recording(tree: Tree) -> Tree:
    def record(function: nodes.Function) -> Node:
        def item(node: nodes.Item) -> Node:
            recorder = _Recorder(node)
            if function.kind == "condition":
                return replace(node, body=tuple(recorder.applicability()))
            return replace(node, body=recorder.block(node.body, {slot.name: slot for slot in node.slots}))

        return rewritten(rewritten(function, item), from_below(_read))

    return each_function(tree, record)


class _Recorder:
    def __init__(self, item: nodes.Item) -> None:
        self._item = item

    def applicability(self) -> Iterator[Node]:
        (answer,) = self._item.body
        assert isinstance(answer, nodes.Return)
        at = answer.at
        yield _tell(at, "applied", _subjects(at, {}))
        inside = _took_effect(at, "inside"), nodes.Return(at, constant(at, True))
        yield nodes.If(at, answer.value, inside, (_took_effect(at, "outside"), nodes.Return(at, constant(at, False))))

    def block(self, block: Block, scope: Mapping[str, Variable]) -> Block:
        recorded: list[Node] = []
        for node in block:
            recorded += self._statement(node, scope)
            if isinstance(node, nodes.Let):
                scope = {**scope, node.variable.name: node.variable}
        return tuple(recorded)

    def _statement(self, node: Node, scope: Mapping[str, Variable]) -> Iterator[Node]:
        at, item = node.at, self._item
        match node:
            case nodes.If():
                condition = node.condition
                if node.form != "side":
                    values, condition = self._tested(condition, scope)
                    yield values
                otherwise = (_noted(node.complaint, scope),) if node.complaint else self.block(node.otherwise, scope)
                node = replace(node, condition=condition, then=self.block(node.then, scope), otherwise=otherwise)
            case nodes.Trial():
                values, condition = self._tested(node.condition, scope)
                yield values
                node = replace(node, body=self.block(node.body, scope), condition=condition)
            case nodes.ForEach():
                node = replace(node, body=self.block(node.body, {**scope, node.variable.name: node.variable}))
            case nodes.Repeat() | nodes.Later():
                node = replace(node, body=self.block(node.body, scope))
            case nodes.Act():
                told = [_tell(at, "applied", _subjects(at, scope))]
                if isinstance(item, nodes.Case) or (isinstance(item, nodes.Part) and item.sets_aside):
                    told.append(_took_effect(at, "exception" if item.names else "definition"))
                node = replace(node, body=(*told, *self.block(node.body, scope)))
            case nodes.Return() if node.because:
                yield _noted(node.because, scope)
            case nodes.Note():
                node = _noted(node.text, scope)
            case nodes.Do() | nodes.Call():
                yield _took_effect(at, "action")
            case nodes.Remember():
                yield _took_effect(at, "action")
                yield _took_effect(at, "fact", node.target.fact.at.passage)
        yield node

    def _tested(self, condition: Expression, scope: Mapping[str, Variable]) -> tuple[Node, Expression]:
        """A list for the operands' values, and the condition that fills it."""
        at, values = condition.at, fresh("values", _ANY_LIST)
        about = constant(at, Condition(at.passage, at.written, self._item.title, at.line))
        watched = _watched(condition, local(at, values))
        test = operation(at, types.BOOLEAN, "tested", about, watched, local(at, values), _subjects(at, scope))
        return nodes.Let(at, values, operation(at, _ANY_LIST, "list")), test


def _watched(root: Expression, values: Expression) -> Expression:
    def seen(node: Expression) -> Expression:
        if isinstance(node, nodes.Constant) and not isinstance(node.value, str):
            return node
        return operation(
            node.at, node.type, "seen", values, constant(node.at, Operand(node.at.written, node.type.name)), node
        )

    def visit(node: Node) -> Node:
        # One value for each item would swamp an explanation.
        if isinstance(node, nodes.Over) and not node.is_written_out:
            return node
        node = rewritten(node, visit)
        match node:
            case nodes.Operation(operator="is", operands=(choice, word)) if choice.at.span != node.at.span:
                return replace(node, operands=(seen(choice), word))
            case nodes.Operation() if node.operator in _COMPARISONS:
                return replace(node, operands=tuple(map(seen, node.operands)))
        return node

    watched = visit(root)
    assert isinstance(watched, Expression)
    return watched


def _read(node: Node) -> Node:
    match node:
        case nodes.Parameter():
            return operation(node.at, node.type, "consulted", constant(node.at, node.name))
        case nodes.Recall():
            passage = constant(node.at, node.fact.at.passage)
            return replace(node, owner=operation(node.at, node.owner.type, "recalled", passage, node.owner))
        # To set a fact is not to read it.
        case nodes.Remember(target=nodes.Recall(owner=nodes.Operation(operands=(_, owner)))):
            return replace(node, target=replace(node.target, owner=owner))
    return node


def _noted(text: Expression, scope: Mapping[str, Variable]) -> Node:
    """Only a recording works the text out, so the terms in it must leave nothing to cite."""
    return nodes.Scoped(
        text.at, (nodes.Effect(text.at, "noted", (constant(text.at, text.at), text, _subjects(text.at, scope))),)
    )


def _took_effect(at: Origin, effect: Effect, passage: Passage | None = None) -> Node:
    return nodes.Effect(at, "took effect", (constant(at, passage or at.passage), constant(at, effect)))


def _tell(at: Origin, what: str, *operands: Expression) -> Node:
    return nodes.Effect(at, what, (constant(at, at.passage), *operands))


def _is_list(variable: Variable) -> bool:
    return variable.type.item is not None


def _subjects(at: Origin, scope: Mapping[str, Variable]) -> Expression:
    things = sorted((one for one in scope.values() if Type(one.type.innermost) not in types.BASIC), key=_is_list)
    return operation(at, _ANY_LIST, "list", *(local(at, thing) for thing in things))

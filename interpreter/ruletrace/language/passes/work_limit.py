"""Has the program count its work, so that the host can stop an event that would never end or would fill the memory.

Code is weighed in nodes of the tree. Only loops, long lists and heavy blocks are counted: the rest is bounded by the
size of the text.
"""

from msgspec.structs import replace

from ruletrace.language import types
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Block, Expression, Node, Tree, operation
from ruletrace.language.ir.walker import block_of, children, each_function, rewritten, with_blocks

# A block that may take more than this counts itself each time, which is how steps that fan out are stopped.
_HEAVY = 20_000
# A loop weighs as two turns, and counts itself only past this many: the first if it holds no other loop.
_FREE_TURNS = 32, 2
# A weight has every branch in it, and few are taken. So a block is charged this share of its weight, or the least.
_SHARE, _LEAST = 8, 10
# For each item. What is kept costs memory, which runs out long before time does.
_COPIED, _JOINED, _KEPT = 1, 10, 200


def with_work_counted(tree: Tree) -> Tree:
    return each_function(tree, _Meter(tree).function)


class _Meter:
    def __init__(self, tree: Tree) -> None:
        self._tree = tree
        self._triggers = tree.triggers()
        self._done: dict[str, nodes.Function | None] = {}
        # Of each node: the most work that it leaves uncounted, and whether it holds a loop.
        self._weights: dict[Node, tuple[int, bool]] = {}

    def function(self, function: nodes.Function) -> nodes.Function:
        if not (done := self._done.get(function.key)):
            self._done[function.key] = None
            done = self._done[function.key] = replace(function, body=self._block(function.body))
        return done

    def _block(self, block: Block) -> Block:
        block = block_of(block, self._visit)
        if self._weigh(*block)[0] <= _HEAVY:
            return block
        work = self._work(block[0], block)
        self._weights |= {node: (0, self._weigh(node)[1]) for node in block}
        return (work, *block)

    def _visit(self, node: Node) -> Node:
        match node:
            case nodes.If():
                return with_blocks(replace(node, condition=self._visit(node.condition)), self._block)
            case nodes.Repeat() | nodes.Later():
                node = rewritten(node, self._visit)
                return replace(node, body=(self._work(node, node.body), *node.body))
            case nodes.ForEach():
                node = replace(node, source=self._visit(node.source), body=self._block(node.body))
                return replace(node, source=self._turns(node, *node.body))
        return self._counted(rewritten(node, self._visit)) if node.holds else node

    def _counted(self, node: Node) -> Node:
        match node:
            case nodes.Over() if node.is_written_out or (node.operator == "first" and not node.where):
                pass
            case nodes.Over():
                node = replace(node, value=_nested(node.value)) if node.operator == "each" else node
                node = replace(node, source=self._turns(node, *filter(None, [node.where, node.value])))
                return _metered(node, _JOINED) if node.operator == "all" else node
            case nodes.Let() | nodes.Remember():
                return replace(node, value=_kept(node.value))
            case nodes.Call():
                return replace(node, arguments=tuple(map(_kept, node.arguments)))
            case nodes.Do() | nodes.Builtin():
                # A list that was just made has been counted.
                given = (
                    _metered(one, _JOINED) if isinstance(one, nodes.Local | nodes.Recall) else one
                    for one in node.arguments
                )
                node = replace(node, arguments=tuple(given))
                if isinstance(node, nodes.Builtin) and not node.term.lazy:
                    return _metered(node, _COPIED)
            case nodes.Operation(operator="listed" | "joined"):
                return _metered(node, _COPIED if node.operator == "listed" else _JOINED)
            case nodes.Operation(operator="list"):
                return replace(node, operands=tuple(map(_nested, node.operands)))
            case nodes.Operation(operator="=" | "!=") if any(operand.type.item for operand in node.operands):
                same = replace(node, operator="same")
                return same if node.operator == "=" else replace(node, operator="not", operands=(same,))
            case nodes.Text() if _may_be_long(node):
                return _through("metered", node, 2)
        return node

    def _turns(self, loop: nodes.Over | nodes.ForEach, *body: Node) -> Expression:
        # The loop costs more than the copy.
        source, rate, nests = _unmetered(loop.source), self._rate(*body), self._weigh(*body)[1]
        if not nests and _is_short(source):
            return source
        # Where the turns are not known beforehand, each is counted as it is taken.
        if isinstance(source, nodes.Builtin) and source.term.lazy:
            return _through("counted", source, rate, _FREE_TURNS[nests])
        may_end_early = isinstance(loop, nodes.Over) and loop.operator in ("first", "any", "every")
        return _through("counted if long" if may_end_early else "metered if long", source, rate, _FREE_TURNS[nests])

    def _work(self, owner: Node, block: Block) -> Node:
        return nodes.Effect(owner.at, "work", (nodes.Constant(owner.at, types.QUANTITY, self._rate(*block)),))

    def _rate(self, *body: Node) -> int:
        return max(_LEAST, self._weigh(*body)[0] // _SHARE)

    def _weigh(self, *parts: Node) -> tuple[int, bool]:
        weight, loops = 0, False
        for node in parts:
            if not node.holds:
                weight += 1
                continue
            if node not in self._weights:
                (inner, nests), (further, leads) = self._weigh(*children(node)), self._callee(node)
                if isinstance(node, nodes.If):
                    inner -= min(self._weigh(*node.then)[0], self._weigh(*node.otherwise)[0])
                is_loop = isinstance(node, nodes.ForEach) or (isinstance(node, nodes.Over) and not node.is_written_out)
                own = _KEPT if isinstance(node, nodes.Remember) else 1
                self._weights[node] = own + inner * (1 + is_loop) + further, is_loop or nests or leads
            weight, loops = weight + self._weights[node][0], loops or self._weights[node][1]
        return weight, loops

    def _callee(self, node: Node) -> tuple[int, bool]:
        if isinstance(node, nodes.Use | nodes.Call):
            return self._called(node.key, 0 if isinstance(node, nodes.Use) else _HEAVY)
        raised = node.verb.raises if isinstance(node, nodes.Do) else ()
        weights = [self._called(self._triggers.get(trigger.phrase, ""), _HEAVY) for trigger in raised]
        return sum(weight for weight, _ in weights), any(loops for _, loops in weights)

    def _called(self, key: str, if_unknown: int) -> tuple[int, bool]:
        # It calls itself, or was compiled before: either way its weight is not known.
        if key not in self._tree.functions or self._done.get(key, True) is None:
            return if_unknown, True
        return self._weigh(*self.function(self._tree.functions[key]).body)


def _metered(value: Expression, rate: int) -> Expression:
    if not value.type.item or _is_short(value):
        return value
    if value.type.optional:
        return _through("metered if present", value, rate)
    return _through("metered if long", value, rate, _FREE_TURNS[0])


def _unmetered(value: Expression) -> Expression:
    return value.operands[0] if isinstance(value, nodes.Operation) and value.operator == "metered if long" else value


def _kept(value: Expression) -> Expression:
    value = _unmetered(value)
    return value if isinstance(value, nodes.Local) else _metered(value, _KEPT)


def _nested(item: Expression) -> Expression:
    """A list or a text that goes into a list."""
    if not item.type.item and item.type.present != types.TEXT:
        return item
    return _through("metered if present" if item.type.optional else "metered", item, _KEPT)


def _is_short(value: Expression) -> bool:
    if isinstance(value, nodes.Over) and value.operator == "each":
        return _is_short(value.source)
    if isinstance(value, nodes.Builtin):
        return value.term.short
    return isinstance(value, nodes.Operation) and value.operator == "list"


def _may_be_long(text: nodes.Text) -> bool:
    inserts = [piece.operands[0] for piece in text.pieces if isinstance(piece, nodes.Operation)]
    written = text.at.span[1] - text.at.span[0]
    return written > 200 or len(inserts) > 4 or any(insert.type.present == types.TEXT for insert in inserts)


def _through(meter: str, value: Expression, *amounts: int) -> Expression:
    """The same value, by way of an operation that counts it."""
    figures = (nodes.Constant(value.at, types.QUANTITY, amount) for amount in amounts)
    return operation(value.at, value.type, meter, value, *figures)

"""Cuts out the statements that touch the facts of one kind, for classes that run apart. It knows no rule."""

from collections.abc import Collection, Iterator
from functools import partial

from msgspec.structs import replace

from ruletrace.diagnostic import Diagnostic, quoted
from ruletrace.language import types
from ruletrace.language.ir import nodes, walker
from ruletrace.language.ir.nodes import Block, Function, Node, Tree, constant, local
from ruletrace.language.program import Entry
from ruletrace.language.stretches import Stretch


def without_venue_events(checked: Tree) -> tuple[Tree, frozenset[str]]:
    """The tree less all that only an event about the whole venue leads to, and the types of those events."""
    whole = {kind.name for kind in checked.vocabulary.kinds if kind.shared and kind.parent == "event"}
    heard: set[str] = set()

    def answers(node: Node) -> bool:
        found = whole.intersection(slot.type.name for slot in node.slots) if isinstance(node, nodes.Part) else ()
        heard.update(found)
        return bool(found)

    roots = [one for one in checked.functions.values() if one.kind == "trigger" or one.rules]
    kept = [replace(root, body=tuple(node for node in root.body if not answers(node))) for root in roots]
    reached = {function.key: function for function in kept}
    for function in kept:
        for node in walker.walk(function):
            if isinstance(node, nodes.Use | nodes.Call) and node.key not in reached:
                kept.append(reached.setdefault(node.key, checked.functions[node.key]))
    functions = {key: reached[key] for key in checked.functions if key in reached}
    return replace(checked, functions=functions), frozenset(heard)


def beyond_one_class(checked: Tree) -> Diagnostic | None:
    """Why classes cannot run apart at all, if a clause is given or reads a thing that belongs to none of them."""
    shared = {kind.name for kind in checked.vocabulary.kinds if kind.shared}
    # A variable is judged where it gets its value. That of a trigger is wider than the slot that a clause names.
    for node in (one for one in walker.walk(*checked.functions.values()) if not isinstance(one, nodes.Local)):
        held = node.slots if isinstance(node, nodes.Item) else [node] if isinstance(node, nodes.Expression) else []
        if name := next((one.type.innermost for one in held if one.type.innermost in shared), None):
            return Diagnostic(f"a clause reaches beyond one class, to {quoted(name)}", paragraph=node.at.passage.cite)
    return None


class Cutter:
    """`verbs` are the functions of those verbs that write a decision and change nothing."""

    def __init__(self, kind: str, verbs: Collection[object]) -> None:
        self._kind, self._verbs = kind, list(verbs)
        self.stretches: list[Stretch] = []
        self.obstacle: Diagnostic | None = None

    def cut(self, tree: Tree) -> Tree:
        """Each stretch becomes a function of its own, and a call on the host to `defer` it."""
        self._tree, self._made = tree, dict[str, Function]()
        # A fact that nothing sets has its first value everywhere.
        facts = (node.target.fact for node in walker.walk(*tree.functions.values()) if isinstance(node, nodes.Remember))
        changing = {(fact.owner, fact.name) for fact in facts if fact.owner == self._kind}
        self._shares = walker.finder(tree, nodes.Recall, lambda one: (one.fact.owner, one.fact.name) in changing)
        self.obstacle = next(self._obstacles(), None)
        cut_body = partial(self._block, final=True)
        cut = walker.each_function(tree, lambda one: one if one.result else walker.with_blocks(one, cut_body))
        if self.obstacle or not self.stretches:
            return tree
        # A decision that a stretch writes would have given a `repeat` another turn.
        watch = walker.from_below(lambda node: replace(node, watched=True) if isinstance(node, nodes.Repeat) else node)
        return replace(tree, functions=walker.each_function(cut, watch).functions | self._made)

    def _obstacles(self) -> Iterator[Diagnostic]:
        things = {kind.name for kind in self._tree.vocabulary.kinds}
        for fact in self._tree.facts:
            if fact.owner == self._kind and fact.type.innermost in things:
                message = f"the fact {quoted(fact.name)} can lead from one class into another"
                yield Diagnostic(message, paragraph=fact.at.passage.cite)
            elif fact.owner == self._kind and fact.across_days:
                message = f"the fact {quoted(fact.name)} is shared by classes and kept across days"
                yield Diagnostic(message, paragraph=fact.at.passage.cite)
        for function in self._tree.functions.values():
            if function.rules and self._shares(function):
                yield Diagnostic(f"whether {function.rules[0]} applies rests on a fact that classes share")

    def _begins_stretch(self, node: Node) -> bool:
        """By what it works out itself, and not by the statements that it holds."""
        return self._shares(*(child for child in walker.children(node) if isinstance(child, nodes.Expression)))

    def _block(self, block: Block, final: bool) -> Block:
        """A `final` block is the last thing that its part does, so what it leaves on the trail is never cited."""
        cut: list[Node] = []
        while block:
            length = self._stretch_length(block)
            node, rest = block[0], block[max(length, 1) :]
            last = final and all(isinstance(one, nodes.Effect) and one.name == "stop" for one in rest)
            if length:
                cut.append(self._deferred(block[:length], last))
            else:
                clears = isinstance(node, nodes.Scoped | nodes.Later)
                ends = clears or (last and isinstance(node, nodes.If | nodes.ForEach))
                cut.append(walker.with_blocks(node, partial(self._block, final=ends)))
            block = rest
        return tuple(cut)

    def _stretch_length(self, block: Block) -> int:
        """Of the one that opens the block, if any. It takes in every later statement that uses a value it names."""
        if not self._begins_stretch(block[0]):
            return 0
        end = 1
        for at in range(end, len(block)):
            named = set(map(walker.bound_by, walker.walk(*block[:end])))
            uses_one = named.intersection(walker.free_variables(block[at]))
            if uses_one or (at == end and self._begins_stretch(block[at])):
                end = at + 1
        return end

    def _deferred(self, block: Block, final: bool) -> Node:
        at, key, body = block[0].at, f"stretch{len(self.stretches)}", self._confined(block)
        given = tuple(walker.free_variables(*body))
        if final:
            body += (nodes.Return(at, constant(at, True)),)
        else:
            variable = walker.fresh("depth", types.QUANTITY)
            depth = nodes.Let(at, variable, nodes.operation(at, types.QUANTITY, "depth"))
            unfelt = nodes.operation(at, types.BOOLEAN, "=", depth.value, local(at, variable))
            body = (depth, *body, nodes.Return(at, unfelt))
        self._made[key] = Function(at, key, key, "stretch", given, body, types.BOOLEAN)
        reached = list(self._reached(body, set()))
        attributes = {name for node in reached if isinstance(node, nodes.Builtin) for name in node.term.attributes}
        words = {node.fact.name for node in reached if isinstance(node, nodes.Recall)}
        attributes |= {"reversed", "rejected", *["facts"] * bool(words)}
        words |= {node.name for node in reached if isinstance(node, nodes.Parameter)}
        entry = Entry(key, (), types.BOOLEAN, key)
        self.stretches.append(Stretch(at.passage.cite, entry, frozenset(attributes), frozenset(words)))
        return nodes.Effect(at, "defer", (constant(at, len(self.stretches) - 1), *(local(at, one) for one in given)))

    def _confined(self, block: Block) -> Block:
        """The statements, giving up at the first that would be felt outside them."""
        kept: list[Node] = []
        for node in block:
            felt = nodes.Return(node.at, constant(node.at, False))
            match node:
                case nodes.If() | nodes.ForEach():
                    node = walker.with_blocks(node, self._confined)
                case nodes.Effect(name="stop"):
                    rejected = nodes.operation(node.at, types.BOOLEAN, "rejected", *node.operands)
                    node = nodes.If(node.at, rejected, (felt,))
                case nodes.Let() | nodes.Remember() | nodes.Effect():
                    pass
                case nodes.Do() if node.verb.function in self._verbs:
                    pass
                case _:
                    return (*kept, felt)
            kept.append(node)
        return tuple(kept)

    def _reached(self, roots: Block, seen: set[str]) -> Iterator[Node]:
        for node in walker.walk(*roots):
            yield node
            if isinstance(node, nodes.Use) and node.key not in seen:
                seen.add(node.key)
                yield from self._reached(self._tree.functions[node.key].body, seen)

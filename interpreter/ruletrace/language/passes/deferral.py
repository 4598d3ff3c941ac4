"""Cuts out the statements that touch the facts of one kind, for classes that run apart. It knows no rule."""

from collections.abc import Collection, Iterator
from functools import cache

from msgspec.structs import replace

from ruletrace.diagnostic import Diagnostic, quoted
from ruletrace.language import types
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Block, Function, Node, Tree, constant, local
from ruletrace.language.ir.walker import bound_by, children, each_function, free_variables, fresh, from_below, walk
from ruletrace.language.program import Entry
from ruletrace.language.stretches import Stretch


class Cutter:
    """`verbs` are the functions of those verbs that write a decision and change nothing."""

    def __init__(self, kind: str, verbs: Collection[object]) -> None:
        self._kind, self._verbs = kind, list(verbs)
        self.stretches: list[Stretch] = []
        self.obstacle: Diagnostic | None = None

    def cut(self, tree: Tree) -> Tree:
        """Each stretch becomes a function of its own, and a call on the host to `defer` it."""
        self._tree, self._made = tree, dict[str, Function]()
        self._term_shares = cache(lambda key: self._shares(tree.functions[key]))
        self.obstacle = next(self._obstacles(), None)
        cut = each_function(tree, lambda one: one if one.result else replace(one, body=self._block(one.body, True)))
        if self.obstacle or not self.stretches:
            return tree
        # A decision that a stretch writes would have given a `repeat` another turn.
        watch = from_below(lambda node: replace(node, watched=True) if isinstance(node, nodes.Repeat) else node)
        return replace(tree, functions=each_function(cut, watch).functions | self._made)

    def _obstacles(self) -> Iterator[Diagnostic]:
        things = {kind.name for kind in self._tree.vocabulary.kinds}
        for fact in self._tree.facts:
            if fact.owner == self._kind and str(fact.type).split()[-1] in things:
                message = f"the fact {quoted(fact.name)} can lead from one class into another"
                yield Diagnostic(message, paragraph=fact.at.passage.cite)
        for function in self._tree.functions.values():
            if function.rules and self._shares(function):
                yield Diagnostic(f"whether {function.rules[0]} applies rests on a fact that classes share")

    def _shares(self, *roots: Node) -> bool:
        return any(
            node.fact.owner == self._kind if isinstance(node, nodes.Recall) else self._term_shares(node.key)
            for node in walk(*roots)
            if isinstance(node, nodes.Recall | nodes.Use)
        )

    def _begins_stretch(self, node: Node) -> bool:
        """By what it works out itself, and not by the statements that it holds."""
        return self._shares(*(child for child in children(node) if isinstance(child, nodes.Expression)))

    def _block(self, block: Block, final: bool) -> Block:
        """A `final` block is the last thing that its part does, so what it leaves on the trail is never cited."""
        cut: list[Node] = []
        at = 0
        while at < len(block):
            node, end = block[at], self._end(block, at) if self._begins_stretch(block[at]) else at
            last = final and all(
                isinstance(rest, nodes.Effect) and rest.name == "stop" for rest in block[max(end, at + 1) :]
            )
            match node:
                case _ if end > at:
                    node = self._deferred(block[at:end], last)
                case nodes.If():
                    node = replace(node, then=self._block(node.then, last), otherwise=self._block(node.otherwise, last))
                case nodes.ForEach():
                    node = replace(node, body=self._block(node.body, last))
                case nodes.Scoped() | nodes.Later() | nodes.Repeat() | nodes.Trial():
                    node = replace(node, body=self._block(node.body, isinstance(node, nodes.Scoped | nodes.Later)))
            cut.append(node)
            at = max(end, at + 1)
        return tuple(cut)

    def _end(self, block: Block, start: int) -> int:
        """A stretch takes in every later statement that uses a value which it names."""
        end = start + 1
        for at in range(end, len(block)):
            named = set(map(bound_by, walk(*block[start:end])))
            if named.intersection(free_variables(block[at])) or (at == end and self._begins_stretch(block[at])):
                end = at + 1
        return end

    def _deferred(self, block: Block, final: bool) -> Node:
        at, key, body = block[0].at, f"stretch{len(self.stretches)}", self._confined(block)
        given = tuple(free_variables(*body))
        if final:
            body += (nodes.Return(at, constant(at, True)),)
        else:
            depth = nodes.Let(at, fresh("depth", types.QUANTITY), nodes.operation(at, types.QUANTITY, "depth"))
            unfelt = nodes.operation(at, types.BOOLEAN, "=", depth.value, local(at, depth.variable))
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
                case nodes.If():
                    node = replace(node, then=self._confined(node.then), otherwise=self._confined(node.otherwise))
                case nodes.ForEach():
                    node = replace(node, body=self._confined(node.body))
                case nodes.Effect(name="stop"):
                    node = nodes.If(
                        node.at, nodes.Operation(node.at, types.BOOLEAN, "rejected", node.operands), (felt,)
                    )
                case nodes.Let() | nodes.Remember() | nodes.Effect():
                    pass
                case nodes.Do() if node.verb.function in self._verbs:
                    pass
                case _:
                    return (*kept, felt)
            kept.append(node)
        return tuple(kept)

    def _reached(self, roots: Block, seen: set[str]) -> Iterator[Node]:
        for node in walk(*roots):
            yield node
            if isinstance(node, nodes.Use) and node.key not in seen:
                seen.add(node.key)
                yield from self._reached(self._tree.functions[node.key].body, seen)

"""What follows from a checked tree: which paragraphs an item rests on, what it may lead to, how long a value lasts."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Function, Item, Node, Tree
from ruletrace.language.ir.walker import walk
from ruletrace.language.lexicon import Lasts, Verb
from ruletrace.language.passage import Passage
from ruletrace.language.types import Type


class Survey:
    """Where the tree uses definitions that it does not hold, `reads` looks for them in the `earlier` survey."""

    def __init__(self, tree: Tree, earlier: "Survey | None" = None) -> None:
        self.tree, self._earlier = tree, earlier
        self._triggers = tree.triggers()
        self.within = cache(lambda item: list(walk(*item.body)))
        self._callees = cache(lambda key: self.calls(tree.functions[key]))
        self._rests_on, self.lasts = cache(self._paragraphs), cache(self._lasts)

    def items(self) -> Iterator[tuple[Function, Item]]:
        functions = self.tree.functions.values()
        return ((function, item) for function in functions for item in function.body if isinstance(item, Item))

    def reads(self, item: Item) -> tuple[str, ...]:
        """The paragraphs whose terms, facts or parameters it uses, directly or through other terms."""
        found: dict[str, None] = {}
        for node in self.within(item):
            if isinstance(node, nodes.Use):
                bases, further = self._rests_on(node.key)
                found |= dict.fromkeys([*(cite for cite in bases if cite != item.at.passage.cite), *further])
            elif (cite := _declarer(node)) and cite != item.at.passage.cite:
                found[cite] = None
        return tuple(found)

    def uses(self) -> dict[Passage, tuple[str, ...]]:
        """For each clause, the other paragraphs that have a say in the words that it names."""
        found: dict[Passage, dict[str, None]] = defaultdict(dict)
        declarers = {one.key: node.at.passage.cite for node in self.tree.declarations for one in node.declared}
        for _, item in self.items():
            for node in self.within(item):
                if isinstance(node, nodes.Use | nodes.Call):
                    cites = [other.at.passage.cite for other in self.tree.functions[node.key].body]
                else:
                    cites = [cite] if (cite := _declarer(node) or declarers.get(_declared(node))) else []
                for cite in cites:
                    if cite not in (item.at.passage.cite, ""):
                        found[item.at.passage][cite] = None
        return {passage: tuple(cites) for passage, cites in found.items()}

    def words(self) -> frozenset[str]:
        """Those of the vocabulary's choices that any clause names."""
        constants = (node for _, item in self.items() for node in self.within(item) if isinstance(node, nodes.Constant))
        return frozenset(str(node.value) for node in constants if node.type.name in self.tree.vocabulary.choices)

    def calls(self, *roots: Node) -> list[str | Verb]:
        """The verbs that they do, and the keys of the steps that they call."""
        actions = (node for node in walk(*roots) if isinstance(node, nodes.Do | nodes.Call))
        return list(dict.fromkeys(node.verb if isinstance(node, nodes.Do) else node.key for node in actions))

    def verbs_reached(self, *roots: Node) -> list[Verb]:
        reached = self.calls(*roots)
        seen = set(map(_identity, reached))
        for call in reached:
            for further in self._callees(call) if isinstance(call, str) else self._raised(call):
                if _identity(further) not in seen:
                    seen.add(_identity(further))
                    reached.append(further)
        return [call for call in reached if isinstance(call, Verb)]

    def _raised(self, verb: Verb) -> list[str | Verb]:
        return [self._triggers[trigger.phrase] for trigger in verb.raises]

    def _paragraphs(self, key: str) -> tuple[tuple[str, ...], tuple[str, ...]]:
        """A term's paragraph, if only one defines it, and what that reads if nothing overrides it there."""
        if self._earlier and key not in self.tree.functions:
            return self._earlier._rests_on(key)
        cases = [case for case in self.tree.functions[key].body if isinstance(case, nodes.Case) and case.alone]
        return tuple(case.at.passage.cite for case in cases), tuple(c for case in cases for c in self.reads(case))

    def _lasts(self, key: str) -> Lasts:
        """As long as the shortest-lived of the values that it reads."""
        kinds = self.tree.vocabulary.kinds
        markets = [Type(kind.name) for kind in kinds if kind.market]
        # A term that a series shares with other books lasts no time in those.
        shared = {kind.parent for kind in kinds if kind.market} | {market.name for market in markets}
        lives = [Lasts.WITH_CLASS]
        for node in walk(self.tree.functions[key]):
            match node:
                case nodes.Builtin(term=term) if term.lasts == Lasts.WITH_MARKET and term.parameters[0].name in shared:
                    lives.append(term.lasts if node.arguments[0].type in markets else Lasts.A_MOMENT)
                case nodes.Builtin():
                    lives.append(node.term.lasts)
                case nodes.Use():
                    lives.append(self.lasts(node.key))
                case nodes.Parameter() | nodes.Recall():
                    return Lasts.A_MOMENT
                # A thing's name outlasts nothing: a replace renames an order, and classes share their values.
                case nodes.Operation(operator="shown") if any(k.name == node.operands[0].type.name for k in kinds):
                    return Lasts.A_MOMENT
        return min(lives)


def _declarer(node: Node) -> str | None:
    if isinstance(node, nodes.Recall):
        return node.fact.at.passage.cite
    return node.cite if isinstance(node, nodes.Parameter) else None


def _declared(node: Node) -> tuple[str, str]:
    """The key of the declaration that it would rest on. An event's field rests on the event."""
    if isinstance(node, nodes.Builtin) and (one := node.term.declared):
        owner = node.term.parameters[0].name
        return (
            one.key
            if owner in ("order", "market_order", "class", "series") or one.key[0] != owner
            else ("event", owner)
        )
    return "decision", node.verb.phrase.partition(" ")[2].partition(" ")[0] if isinstance(node, nodes.Do) else ""


def _identity(call: str | Verb) -> object:
    return call if isinstance(call, str) else id(call)

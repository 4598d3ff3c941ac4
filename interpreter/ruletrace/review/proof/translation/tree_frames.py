"""One side's tree, with its words named so that they can be matched with the other side's."""

from collections import Counter
from collections.abc import Container, Hashable, Mapping
from functools import cache

from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Function, Node, Tree, Variable
from ruletrace.language.lexicon import Term, Verb
from ruletrace.price import Exact
from ruletrace.review.diff.shapes import Meaning

# These say where a node stands or how it is explained, and not what it does.
_IDLE = frozenset(
    {
        "at",
        "site",
        "extent",
        "title",
        "names",
        "complaint",
        "because",
        "stands_for",
        "sets_aside",
        "name",
        "phrase",
        "cite",
    }
)


class Frame:
    """`renames` gives its words the other side's names.

    A definition that is `borrowed` is read from the `peer`, and a step that both have is not gone into. Each is
    compared by itself, so the whole is the same if every one is. A search may ask for parameters to be `fixed` at
    their defaults, and for facts to be `unset`.
    """

    def __init__(self, tree: Tree, renames: Mapping[Meaning, Meaning] | None = None) -> None:
        self.tree, self._renames = tree, renames or {}
        self.peer: Frame | None = None
        self.borrowed: Container[str] = ()
        self.unset: Container[str] = ()
        self.fixed: dict[str, Exact | None] = {}
        seen: Counter[Meaning] = Counter()
        self.names: dict[str, Hashable] = {}
        for key, function in tree.functions.items():
            meaning = Meaning(function.kind, function.name, tuple(slot.type.name for slot in function.slots))
            meaning = self._renames.get(meaning, meaning)
            types = tuple(str(slot.type) for slot in function.slots) if function.result else ()
            seen[meaning := meaning._replace(of=(*types, *function.rules))] += 1
            self.names[key] = *meaning, seen[meaning]
        self.functions = {self.names[key]: function for key, function in tree.functions.items()}
        self.outline = cache(lambda item: self._outline(item, {}))

    def is_shared(self, key: str) -> bool:
        return self.peer is not None and self.names[key] in self.peer.functions

    def definition(self, key: str) -> tuple["Frame", Function]:
        if self.peer and key in self.borrowed and self.is_shared(key):
            return self.peer, self.peer.functions[self.names[key]]
        return self, self.tree.functions[key]

    def fact(self, fact: nodes.Fact) -> str:
        meaning = Meaning("fact", fact.name, (fact.owner,))
        return f"{self._renames.get(meaning, meaning).name} of {fact.owner}"

    def _outline(self, held: object, numbers: dict[int, int]) -> Hashable:
        """Equal for two nodes that do the same, as they are written."""
        match held:
            case Variable():
                return numbers.setdefault(held.number, len(numbers)), held.type
            case tuple():
                return tuple(self._outline(one, numbers) for one in held)
            case Term():
                return held.name, held.parameters
            case Verb():
                return held.written
            case nodes.Fact():
                window = self._outline(held.window, numbers)
                return self.fact(held), held.type, self._outline(held.initial, numbers), held.across_days, window
            case nodes.Constant():
                return held.type, type(held.value) is bool, held.value
            case nodes.Parameter():
                return "parameter", held.name
            case Node():
                own = [self._outline(getattr(held, name), numbers) for name in _fields(type(held))]
                if isinstance(held, nodes.Use | nodes.Call):
                    own.append(self.names[held.key] if self.is_shared(held.key) else object())
                return type(held), isinstance(held, nodes.Part) and held.at.passage.cite, *own
        return held


@cache
def _fields(kind: type[Node]) -> list[str]:
    return [name for name in kind.__struct_fields__ if name not in _IDLE and name != "key"]


def facing(old: Tree, new: Tree, renames: Mapping[Meaning, Meaning] | None = None) -> tuple[Frame, Frame]:
    ours, theirs = Frame(old, renames), Frame(new)
    ours.peer, theirs.peer = theirs, ours
    return ours, theirs

"""The nodes of the typed tree. Names are resolved; absence, the order of parts and exceptions are explicit."""

from typing import ClassVar, Literal, NamedTuple, TypeAlias

from msgspec import Struct

from ruletrace.language import declarations, types
from ruletrace.language.lexicon import Term, Verb, Vocabulary
from ruletrace.language.passage import Origin
from ruletrace.language.types import Type


class Variable(NamedTuple):
    """`number` tells it from every other. Only one that `varies` is assigned again."""

    name: str
    number: int
    type: Type
    varies: bool = False


class Node(Struct, frozen=True, eq=False):
    """`holds` names the fields that hold other nodes, in the order in which they are worked out."""

    holds: ClassVar[tuple[str, ...]] = ()
    at: Origin


class Expression(Node, frozen=True, eq=False):
    type: Type


Block: TypeAlias = tuple[Node, ...]
Expressions: TypeAlias = tuple[Expression, ...]


class Constant(Expression, frozen=True):
    """A figure, a word of a choice, or whatever a pass has to hand to the running program."""

    value: object


class Local(Expression, frozen=True):
    """Where a test has shown an expression to exist or to be of a kind, this `stands_for` it."""

    variable: Variable
    stands_for: Expression | None = None


class Parameter(Expression, frozen=True):
    name: str
    cite: str


class Builtin(Expression, frozen=True):
    holds = ("arguments",)
    term: Term
    arguments: Expressions


class Use(Expression, frozen=True):
    """The value of a definition, or of a condition under which rules apply."""

    holds = ("arguments",)
    key: str
    name: str
    arguments: Expressions


class Fact(Node, frozen=True):
    """One with a `window` holds its items with their times, and is read and set only through `within` and `stamped`."""

    holds = ("initial", "window")
    name: str
    owner: str
    type: Type
    initial: Expression
    across_days: bool = False
    window: Expression | None = None


class Recall(Expression, frozen=True):
    holds = ("owner",)
    fact: Fact
    owner: Expression


class Operation(Expression, frozen=True):
    """`operator` is as written: `+`, `<=`, `not`, `is`, `otherwise`, `greater`, `if`, `list`. Passes add their own."""

    holds = ("operands",)
    operator: str
    operands: Expressions


class Test(Expression, frozen=True):
    """Whether it is of that `kind` or, with none, exists. Where it is, `binds` has its value."""

    holds = ("operand",)
    operand: Expression
    kind: str | None
    binds: Variable | None


class Let(Node, frozen=True):
    holds = ("value",)
    variable: Variable
    value: Expression


class IfPresent(Expression, frozen=True):
    """Missing as soon as one of the `bindings` is, and otherwise `value`."""

    holds = ("bindings", "value")
    bindings: tuple[Let, ...]
    value: Expression


class Key(Node, frozen=True):
    holds = ("value",)
    value: Expression
    descending: bool


class Over(Expression, frozen=True):
    """`each`, `first`, `any`, `every`, `sum`, `highest`, `lowest` or `all`, over a list."""

    holds = ("source", "where", "keys", "value")
    operator: str
    variable: Variable
    source: Expression
    where: Expression | None
    value: Expression
    keys: tuple[Key, ...] = ()

    @property
    def is_written_out(self) -> bool:
        """Whether it is just the highest or lowest of values that stand in the text."""
        whole = (
            not self.where and not self.keys and isinstance(self.value, Local) and self.value.variable == self.variable
        )
        listed = isinstance(self.source, Operation) and self.source.operator == "list"
        return whole and listed and self.operator in ("highest", "lowest")


class Text(Expression, frozen=True):
    """Where the `viewpoint` is a reversed order, it is `turned` that is joined and not `pieces`."""

    holds = ("viewpoint", "pieces", "turned")
    pieces: Expressions
    viewpoint: Expression | None = None
    turned: Expressions = ()


class Computed(Expression, frozen=True):
    """Statements that `Return` a value. Passes make these, though never inside an `Over`."""

    holds = ("body",)
    body: Block


class If(Node, frozen=True):
    """`form` is how it was written: a `when` line, which may have a `complaint`, a `for` line's `side`, or an `if`."""

    holds = ("condition", "complaint", "then", "otherwise")
    condition: Expression
    then: Block
    otherwise: Block = ()
    form: Literal["when", "side", "if", "made"] = "made"
    complaint: Expression | None = None


class ForEach(Node, frozen=True):
    """Where it `clears`, each turn starts by taking off the trail what the last one left.

    In the form `class`, each turn has its variable for the class in hand.
    """

    holds = ("source", "body")
    variable: Variable
    source: Expression
    body: Block
    form: Literal["line", "block", "class", "made"] = "made"
    clears: bool = False


class Repeat(Node, frozen=True):
    """A `watched` one tells the host when it ends."""

    holds = ("body",)
    body: Block
    watched: bool = False


class Later(Node, frozen=True):
    holds = ("delay", "body")
    delay: Expression
    always: bool
    body: Block


class Trial(Node, frozen=True):
    holds = ("body", "condition")
    body: Block
    condition: Expression


class Do(Node, frozen=True):
    holds = ("arguments",)
    verb: Verb
    arguments: Expressions


# How the key starts of a step that tests a guarantee.
GUARANTEE_KEY = "guarantee"


class Call(Node, frozen=True):
    """Of a step."""

    holds = ("arguments",)
    key: str
    phrase: str
    arguments: Expressions


class Remember(Node, frozen=True):
    holds = ("target", "value")
    target: Recall
    value: Expression


class Note(Node, frozen=True):
    holds = ("text",)
    text: Expression


class Act(Node, frozen=True):
    """What an item does once its opening lines have let it through."""

    holds = ("body",)
    body: Block


class Return(Node, frozen=True):
    holds = ("because", "value")
    value: Expression
    because: Expression | None = None


class Item(Node, frozen=True):
    """What one clause says in a function. `site` is its number on the trail, and `extent` the span of all its lines.

    It holds only where the conditions in `applies` do. Its `slots` are the function's, under its own names and kinds.
    """

    holds = ("applies", "body")
    title: str
    site: int
    extent: tuple[int, int]
    slots: tuple[Variable, ...]
    applies: tuple[Use, ...]
    names: tuple[str, ...]
    body: Block


class Part(Item, frozen=True):
    """Of a step or trigger. `names` are the paragraphs that it is `instead of`, and `sets_aside` all their sites."""

    sets_aside: frozenset[int]
    citing_the_caller: bool


class Case(Item, frozen=True):
    """Of a definition. `names` has the paragraph that it overrides. Only one that is not `alone` goes on the trail."""

    alone: bool


class Assign(Node, frozen=True):
    holds = ("value",)
    variable: Variable
    value: Expression


class Scoped(Node, frozen=True):
    """Whatever its body puts on the trail is taken off after it."""

    holds = ("body",)
    body: Block


class Effect(Node, frozen=True):
    """A statement that a pass adds: `enter` or `leave` the trail, `stop` on a rejection, `break`, and so on."""

    holds = ("operands",)
    name: str
    operands: Expressions = ()


class Function(Node, frozen=True):
    """`body` has its items in the order in which they act. `rules` are those that a condition governs.

    `kept_in` names the dictionary on its one argument that keeps its value, with what that `cites`. A `settled` one
    is worked out once for a class's terms.
    """

    holds = ("body",)
    key: str
    name: str
    kind: Literal["trigger", "step", "definition", "condition", "stretch"]
    slots: tuple[Variable, ...]
    body: Block
    result: Type | None = None
    rules: tuple[str, ...] = ()
    kept_in: str | None = None
    cites: bool = False
    settled: bool = False


class Sequence(Node, frozen=True):
    """As it was declared. The order of each function's items already follows it."""

    title: str
    extent: tuple[int, int]
    cites: tuple[str, ...]


class Declaration(Node, frozen=True):
    """As it was written. The vocabulary already has its words."""

    declared: tuple[declarations.Declaration, ...]


class Tree(Struct, frozen=True, eq=False):
    """One venue's rules. A function that it calls and does not hold was compiled before."""

    vocabulary: Vocabulary
    functions: dict[str, Function]
    facts: tuple[Fact, ...] = ()
    sequences: tuple[Sequence, ...] = ()
    declarations: tuple[Declaration, ...] = ()

    def triggers(self) -> dict[str, str]:
        """The key of each, by its phrase."""
        return {one.name: one.key for one in self.functions.values() if one.kind == "trigger"}


def local(at: Origin, variable: Variable) -> Local:
    return Local(at, variable.type, variable)


def constant(at: Origin, value: object) -> Constant:
    return Constant(at, types.BOOLEAN if isinstance(value, bool) else types.NOTHING, value)


def operation(at: Origin, type: Type, operator: str, *operands: Expression) -> Operation:
    return Operation(at, type, operator, operands)

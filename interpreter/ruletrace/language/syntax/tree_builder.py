"""Turns Lark's parse tree into the nodes of `syntax`. Each method is named for a rule of the grammar."""

import re
from collections.abc import Callable
from datetime import date
from typing import Any

from lark import Token, Transformer, Tree, v_args
from lark.tree import Meta

from ruletrace.clock import parse_duration, parse_time_of_day
from ruletrace.diagnostic import quoted
from ruletrace.language import types
from ruletrace.language.fault import Fault, Span
from ruletrace.language.syntax import syntax_tree as s
from ruletrace.language.syntax.item_layout import span_of
from ruletrace.language.syntax.syntax_tree import Block, Line, Node
from ruletrace.language.types import Type
from ruletrace.price import Exact, divide, parse_number, parse_price

_Head = tuple[Span, str, tuple[s.Slot, ...]]
_Source = tuple[str, Node, Node | None, tuple[s.Key, ...]]
_MOST_INSERTS = 100
_WORDS = {"yes": (types.BOOLEAN, True), "no": (types.BOOLEAN, False), "none": (types.NOTHING.or_missing(), None)}
# No term can be called this, so it cannot hide one.
_ITEM = "item of the list"


def with_span(method: Callable[..., Any], _rule: str, children: list[Any], meta: Meta) -> Any:
    return method((0, 0) if meta.empty else (meta.start_pos, meta.end_pos), *children)


@v_args(wrapper=with_span)
class TreeBuilder(Transformer[Token, Node]):
    def __init__(self, parse_inserted: Callable[[str, int], Node]) -> None:
        super().__init__(visit_tokens=False)
        self._parse_inserted = parse_inserted

    def __default__(self, data: str, children: list[Any], meta: Meta) -> Any:
        """A rule with no method is a choice of tokens, or a plain run of things."""
        runs = ("header", "block", "options", "citations")
        return tuple(children) if data in runs else children[0] if children else Tree(data, [])

    def head(self, span: Span, name: Token, *slots: s.Slot) -> _Head:
        return span, str(name), slots

    def slot(self, span: Span, name: Token, type: Type | None) -> s.Slot:
        return s.Slot(span, str(name), type or Type(str(name)))

    def named_type(self, span: Span, name: Token) -> Type:
        return Type(str(name))

    def optional_type(self, span: Span, type: Type) -> Type:
        return type.or_missing()

    def list_type(self, span: Span, word: Token, item: Type) -> Type:
        if word != "list":
            raise Fault(f"unexpected {quoted(word)}", span_of(word), "did you mean `list`?")
        return types.list_of(item)

    def short_definition(self, span: Span, head: _Head, value: Node) -> Node:
        return s.Definition(*head, (), value)

    def definition(self, span: Span, head: _Head, header: tuple[Line, ...], value: Node) -> Node:
        return s.Definition(*head, header, value)

    def override(
        self, span: Span, head: _Head, of: s.Reference, header: tuple[Line, ...], value: Node, because: s.Text | None
    ) -> Node:
        return s.Definition(*head, header, value, of, because)

    def fact(self, span: Span, name: Token, owner: Token, type: Type, initial: Node, *keeping: Node) -> Node:
        lasting = [one for one in keeping if one == Node(span)]
        windows = [one for one in keeping if one != Node(span)]
        if lasting[1:] or windows[1:]:
            raise Fault("this is said twice", keeping[-1].span)
        return s.Fact(span, str(name), str(owner), type, initial, next(iter(lasting), None), next(iter(windows), None))

    def across_days(self, span: Span) -> Node:
        return Node(span)

    def part(
        self,
        span: Span,
        opener: Token,
        signature: s.Signature,
        options: tuple[object, ...],
        header: tuple[Line, ...] | None,
        body: Block | None,
    ) -> Node:
        instead_of = tuple(option for option in options if isinstance(option, s.Reference))
        return s.Part(
            signature.span, str(opener), signature, instead_of, options != instead_of, header or (), body or ()
        )

    def guarantee(
        self, span: Span, opener: Token, signature: s.Signature, header: tuple[Line, ...], test: Node
    ) -> Node:
        action = s.Action(test.span, (s.Name(test.span, s.GUARANTEED), test))
        return s.Part(signature.span, str(opener), signature, (), False, header, (action,))

    def sequence(self, span: Span, signature: s.Signature, references: tuple[s.Reference, ...]) -> Node:
        return s.Sequence(signature.span, signature, references)

    def scope(self, span: Span, references: tuple[s.Reference, ...], condition: Node) -> Node:
        return s.Applicability(span, references, condition)

    def signature(self, span: Span, *terms: Token | s.Slot) -> Node:
        return s.Signature(span, tuple(term if isinstance(term, s.Slot) else str(term) for term in terms))

    def citation(self, span: Span, token: Token) -> Node:
        return s.Reference(span, str(token))

    def when(self, span: Span, condition: Node, otherwise: s.Text | None) -> Node:
        return s.When(span, condition, otherwise)

    def each_line(self, span: Span, variable: Token, source: Node) -> Node:
        return s.EachLine(span, str(variable), source)

    def side_line(self, span: Span, subject: Node, side: Token) -> Node:
        return s.SideLine(span, subject, str(side))

    def binding(self, span: Span, name: Token, value: Node) -> Node:
        return s.Let(span, str(name), value)

    def action(self, span: Span, *terms: Token | Node) -> Node:
        return s.Action(span, tuple(s.Name(span_of(t), str(t)) if isinstance(t, Token) else t for t in terms))

    def for_each(self, span: Span, variable: Token, source: Node, body: Block) -> Node:
        return s.ForEach(source.span, str(variable), source, body)

    def for_each_class(self, span: Span, word: Token, body: Block) -> Node:
        if word != "class":
            raise Fault("this stops short", span_of(word), "expected `in` and a list")
        return s.ForEachClass((span[0], span_of(word)[1]), body)

    def repeat(self, span: Span, body: Block) -> Node:
        return s.Repeat(span, body)

    def later(self, span: Span, delay: Node, body: Block) -> Node:
        return s.Later(delay.span, delay, False, body)

    def always_later(self, span: Span, delay: Node, body: Block) -> Node:
        return s.Later(delay.span, delay, True, body)

    def trial(self, span: Span, condition: Node, body: Block) -> Node:
        return s.Trial(condition.span, condition, body)

    def branch(self, span: Span, condition: Node, then: Block, otherwise: Block | Node | None) -> Node:
        return s.Branch(
            condition.span, condition, then, (otherwise,) if isinstance(otherwise, Node) else otherwise or ()
        )

    def choice(self, span: Span, condition: Node, then: Node, otherwise: Node) -> Node:
        return s.Choice(span, condition, then, otherwise)

    def pair(self, span: Span, operator: Token, left: Node, right: Node) -> Node:
        return s.Operation(span, str(operator), left, right)

    def fold_list(self, span: Span, operator: Token, source: Node) -> Node:
        return s.Over(span, str(operator), s.Name(source.span, _ITEM), _ITEM, source)

    def fold_each(self, span: Span, operator: Token, value: Node, source: _Source) -> Node:
        return s.Over(span, str(operator), value, *source)

    take_each = fold_each

    def take_same(self, span: Span, operator: Token, source: _Source) -> Node:
        return s.Over(span, str(operator), s.Name(span, source[0]), *source)

    def source(self, span: Span, variable: Token, source: Node, where: Node | None, *keys: s.Key | None) -> _Source:
        return str(variable), source, where, tuple(filter(None, keys))

    def key(self, span: Span, value: Node, direction: Token | None) -> Node:
        return s.Key(span, value, direction == "descending")

    def any(self, span: Span, variable: Token, source: Node, condition: Node) -> Node:
        return s.Over(span, "any", condition, str(variable), source)

    def every(self, span: Span, variable: Token, source: Node, condition: Node) -> Node:
        return s.Over(span, "every", condition, str(variable), source)

    def either(self, span: Span, left: Node, right: Node) -> Node:
        return s.Operation(span, "or", left, right)

    def both(self, span: Span, left: Node, right: Node) -> Node:
        return s.Operation(span, "and", left, right)

    def otherwise(self, span: Span, left: Node, right: Node) -> Node:
        return s.Operation(span, "otherwise", left, right)

    def arithmetic(self, span: Span, left: Node, operator: Token, right: Node) -> Node:
        return s.Operation(span, str(operator), left, right)

    compare = arithmetic

    def negation(self, span: Span, operand: Node) -> Node:
        return s.Not(span, operand)

    def negative(self, span: Span, operand: Node) -> Node:
        if isinstance(operand, s.Literal) and operand.type in types.AMOUNTS and isinstance(operand.value, Exact):
            return s.Literal(span, operand.type, -operand.value)
        return s.Negative(span, operand)

    def exists(self, span: Span, operand: Node) -> Node:
        return s.Exists(span, operand)

    def is_missing(self, span: Span, operand: Node) -> Node:
        return s.Not(span, s.Exists(span, operand))

    def is_so(self, span: Span, operand: Node, word: Token) -> Node:
        return s.Is(span, operand, str(word))

    def is_not_so(self, span: Span, operand: Node, word: Token) -> Node:
        return s.Not(span, s.Is(span, operand, str(word)))

    def is_a(self, span: Span, operand: Node, kind: Token) -> Node:
        return s.IsA(span, operand, str(kind))

    def is_not_a(self, span: Span, operand: Node, kind: Token) -> Node:
        return s.Not(span, s.IsA(span, operand, str(kind)))

    def name(self, span: Span, name: Token) -> Node:
        return s.Name(span, str(name))

    def field(self, span: Span, owner: Node, name: Token) -> Node:
        return s.Call(span, str(name), (owner,))

    def call(self, span: Span, name: Token, *arguments: Node) -> Node:
        return s.Call(span, str(name), arguments)

    def list_of(self, span: Span, *items: Node) -> Node:
        return s.ListOf(span, items)

    def literal(self, span: Span, token: Token) -> Node:
        try:
            match token.type:
                case "MONEY":
                    return s.Literal(span, types.PRICE, parse_price(str(token)))
                case "PERCENTAGE":
                    return s.Literal(span, types.PERCENTAGE, divide(parse_number(token[:-1]), 100))
                case "DURATION":
                    return s.Literal(span, types.DURATION, parse_duration(token))
                case "CLOCK":
                    return s.Literal(span, types.DURATION, parse_time_of_day(token))
                case "DATE":
                    return s.Literal(span, types.DATE, _date(token))
                case "NUMBER":
                    return s.Literal(span, types.NUMBER if "." in token else types.QUANTITY, parse_number(token))
        except ValueError as error:
            raise Fault(f"{quoted(token)} {error}", span) from None
        return s.Literal(span, *_WORDS[token])

    def text(self, span: Span, token: Token) -> Node:
        if token.count("{") > _MOST_INSERTS:
            raise Fault(f"this text holds more than {_MOST_INSERTS} values", span)
        pieces: list[str | s.Insert] = []
        for found in re.finditer(r"\{(net )?([^{}]*)\}|[^{}]+|.", token[1:-1]):
            start = span[0] + 1
            place = (start + found.start(), start + found.end())
            if found[2] is not None:
                pieces.append(s.Insert(place, self._parse_inserted(found[2], start + found.start(2)), bool(found[1])))
            elif found[0] in "{}":
                raise Fault("this brace has no partner", place)
            else:
                pieces.append(found[0])
        return s.Text(span, tuple(pieces))


def _date(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise ValueError("is not a day of the calendar") from None

"""Turns the parse tree of a declaration into what it declares. Each method is named for a rule of the grammar."""

from dataclasses import replace
from typing import Any, Literal

from lark import Token, v_args

from ruletrace.diagnostic import quoted
from ruletrace.language import types
from ruletrace.language.declarations import Field, Flag, Form, Message, NamedKind
from ruletrace.language.fault import Fault, Span
from ruletrace.language.syntax import syntax_tree as s
from ruletrace.language.syntax.item_layout import span_of
from ruletrace.language.syntax.syntax_tree import Node
from ruletrace.language.syntax.tree_builder import TreeBuilder, with_span
from ruletrace.language.types import Type

# Where it is written, and the attributes that it gives.
_Trait = tuple[Span, dict[str, Any]]
# The words of a choice that is written out. Its type takes the field's name.
_Typed = tuple[Type, tuple[str, ...]]

_OWNERS = ("order", "quote", "class", "series")
_SENT = ("order", "quote")


@v_args(wrapper=with_span)
class DeclarationBuilder(TreeBuilder):
    def field_declaration(self, span: Span, owner: Token, field: Field, *traits: _Trait) -> Node:
        allowed = {"order": ("tag", "codes"), "quote": ()}.get(owner, ("worded",))
        type = field.type.or_missing(field.default is None)
        return s.Declaration(span, (replace(field, owner=_owner(owner), type=type, **_given(traits, allowed)),))

    def flag_declaration(self, span: Span, owner: Token, name: Token, field: Field | None, *traits: _Trait) -> Node:
        allowed = (
            ("worded", "tag", "codes", "listed", "requests_auction", "allows") if owner == "order" else ("worded",)
        )
        given = {"name": str(name), "owner": _owner(owner), **_given(traits, allowed)}
        if field and owner != "order":
            raise Fault("only an order's flag can come with a field", span, "declare the field with `may have`")
        if owner not in _SENT:
            return s.Declaration(span, (Field(type=types.BOOLEAN, default=False, **given),))
        if not field:
            return s.Declaration(span, (Flag(**given),))
        # The tag gives the field's value, and with it the flag.
        fix = {key: given.pop(key) for key in ("tag", "codes") if key in given}
        type = field.type.or_missing(field.default is None)
        return s.Declaration(span, (Flag(**given), replace(field, owner="order", type=type, flag=str(name), **fix)))

    def event_declaration(self, span: Span, name: Token, fields: tuple[Field, ...], *traits: _Trait) -> Node:
        return _form(span, "event", str(name), fields, traits)

    def decision_declaration(self, span: Span, name: Token, fields: tuple[Field, ...], *traits: _Trait) -> Node:
        return _form(span, "decision", str(name), fields, traits)

    def message_declaration(self, span: Span, name: Token, *traits: _Trait) -> Node:
        return s.Declaration(span, (Message(name=str(name), **_given(traits, ("worded",))),))

    def kind_declaration(self, span: Span, name: Token, owner: Token, field: Token) -> Node:
        return s.Declaration(span, (NamedKind(name=str(name), named_by=(_owner(owner), str(field))),))

    def members(self, span: Span, *fields: Field) -> tuple[Field, ...]:
        return fields

    def member(self, span: Span, name: Token, typed: _Typed, default: Node | None, *bounds: tuple[str, Node]) -> Field:
        type, words = _named(typed[0], str(name)), typed[1]
        values: dict[str, Any] = {key: _plain(node, type) for key, node in (("default", default), *bounds) if node}
        if bounds and type.present not in types.ORDERED:
            raise Fault(f"{type.present.described()} is not more or less than another", bounds[0][1].span)
        type = type if values.get("default") is None else type.present
        return Field(name=str(name), owner="", type=type.or_missing(_is_none(default)), words=words, **values)

    def plain_type(self, span: Span, name: Token) -> _Typed:
        return Type(str(name)), ()

    def choice_type(self, span: Span, *words: Token) -> _Typed:
        return Type(""), tuple(dict.fromkeys(map(str, words)))

    def optional_member(self, span: Span, typed: _Typed) -> _Typed:
        return typed[0].or_missing(), typed[1]

    def list_member(self, span: Span, word: Token, typed: _Typed) -> _Typed:
        if typed[0].item or typed[0].optional:
            raise Fault("a field's list holds plain values, none of them missing", span)
        return self.list_type(span, word, typed[0]), typed[1]

    def at_least(self, span: Span, value: Node) -> tuple[str, Node]:
        return "least", value

    def at_most(self, span: Span, value: Node) -> tuple[str, Node]:
        return "most", value

    def worded(self, span: Span, *texts: Token) -> _Trait:
        if empty := next((text for text in texts if not text[1:-1].strip()), None):
            raise Fault("this wording is empty", span_of(empty))
        return span, {"worded": tuple(" ".join(text[1:-1].split()) for text in texts)}

    def tagged(self, span: Span, tag: Token, *codes: tuple[str, str | None] | None) -> _Trait:
        return span, {"tag": _tag(tag), "codes": tuple(filter(None, codes))}

    def tagged_field(self, span: Span, tag: Token, name: Token, *codes: tuple[str, str | None] | None) -> _Trait:
        return span, {f"as {name}": {"tag": _tag(tag), "codes": tuple(filter(None, codes))}}

    def message_type(self, span: Span, text: Token) -> _Trait:
        return span, {"message_type": text[1:-1]}

    def allowing(self, span: Span, tag: Token, *texts: Token) -> _Trait:
        return span, {"allows": tuple((_tag(tag), text[1:-1]) for text in texts)}

    def code(self, span: Span, text: Token, word: Token | None) -> tuple[str, str | None]:
        return text[1:-1], word and str(word)

    def listed(self, span: Span, name: Token) -> _Trait:
        return span, {"listed": str(name)}

    def requests_auction(self, span: Span) -> _Trait:
        return span, {"requests_auction": True}


def _tag(token: Token) -> int:
    if not token.isdigit() or len(token) > 9:
        raise Fault("a FIX tag is a whole number", span_of(token))
    return int(token)


def _owner(token: Token) -> str:
    if token not in _OWNERS:
        hint = "declare it for an `order`, a `quote`, a `class` or a `series`, or `remember` it"
        raise Fault(f"{quoted(token)} cannot have declared fields", span_of(token), hint)
    return str(token)


def _given(traits: tuple[_Trait, ...], allowed: tuple[str, ...]) -> dict[str, Any]:
    given: dict[str, Any] = {}
    for span, trait in traits:
        if not trait.keys() <= set(allowed):
            is_field = any(key.startswith("as ") for key in trait) and "message_type" in allowed
            raise Fault(
                "the event has no such field" if is_field else "this cannot be said of such a declaration", span
            )
        if trait.keys() & given.keys():
            raise Fault("this is said twice", span, "join the two with a comma, or drop one")
        given |= trait
    return given


def _form(
    span: Span, sort: Literal["event", "decision"], name: str, fields: tuple[Field, ...], traits: tuple[_Trait, ...]
) -> Node:
    from_fix = ("message_type", *(f"as {field.name}" for field in fields)) if sort == "event" else ()
    given = _given(traits, ("worded", *from_fix))
    owned = tuple(replace(field, owner=name, **given.pop(f"as {field.name}", {})) for field in fields)
    return s.Declaration(span, (Form(name=name, sort=sort, fields=owned, **given),))


def _named(type: Type, name: str) -> Type:
    return replace(type, item=_named(type.item, name)) if type.item else replace(type, name=type.name or name)


def _is_none(node: Node | None) -> bool:
    return isinstance(node, s.Literal) and node.value is None


def _plain(node: Node, type: Type) -> object:
    """Whether a word is one of its choice's is checked later, since another clause may declare that."""
    wanted = type.present
    match node:
        case s.Literal() if _is_none(node) or wanted == node.type or (wanted, node.type) == types.WIDENED:
            return node.value
        case s.Name() if wanted not in types.BASIC and not wanted.item:
            return node.name
        case s.Text(pieces=(str() as text,)) if wanted == types.TEXT:
            return text
        case s.ListOf() if wanted.item:
            return ()
    raise Fault(f"expected {wanted.described()}, written out", node.span)

"""From the text of a clause's logic to its items."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache, partial
from importlib.resources import files
from io import BytesIO

import lark
from lark import Lark, Token, Tree, UnexpectedCharacters, UnexpectedToken
from lark.exceptions import VisitError

from ruletrace.cache import cached
from ruletrace.diagnostic import nearest, quoted
from ruletrace.language.fault import Fault
from ruletrace.language.source import Source
from ruletrace.language.syntax import item_layout as layout
from ruletrace.language.syntax import syntax_tree as syntax
from ruletrace.language.syntax.declaration_builder import DeclarationBuilder
from ruletrace.textfile import MOST_FAULTS

_STARTS = ["item", "expr", "guarantee"]
_MOST_CHARACTERS = 50_000
_MOST_TOKENS = 600
_MOST_LEVELS = 64
_DECLARES = re.compile(rf"^(?:{'|'.join(layout.DECLARERS)})\b", re.MULTILINE)
_NEEDS_FORMAT_2 = "it needs `format: 2` at the top of the file"
_HINTS = {
    '"': "close the text on the same line",
    "\t": "indent with spaces",
    "\xa0": "this is a no-break space; type a plain one",
    **dict.fromkeys("\u201c\u201d", 'type a straight quote, `"`'),
}
_SPELLINGS = {
    "_NL": "the end of the line",
    "_END": "the end of the line",
    "$END": "the end of the line",
    "_BEGIN": "an action",
    "_CALL": "`(`",
    "_NEXT": "`,`",
    "NAME": "a name",
    "CITATION": "a citation",
    "TEXT": "a text in quotes",
}


@dataclass(frozen=True)
class Parsed:
    """Each item is there once, or once for each side if it is mirrored. `broken` has the names in faulty items."""

    items: tuple[tuple[syntax.Item, ...], ...]
    faults: tuple[Fault, ...]
    broken: frozenset[str]


def grammar() -> str:
    return files(__package__).joinpath("grammar.lark").read_text(encoding="utf-8")


@cache
def _lark() -> Lark:
    return Lark.load(BytesIO(cached(f"lark {lark.__version__}", _tables)))


def _tables() -> bytes:
    """They take a third of a second to make."""
    # The contextual lexer would read `halted order` as `halted or der`.
    Lark(grammar(), parser="lalr", lexer="basic", start=_STARTS, propagate_positions=True).save(saved := BytesIO())
    return saved.getvalue()


def parse(source: Source) -> Parsed:
    return _parse(source.text, source.format, False)


def parse_declarations(source: Source) -> Parsed:
    """Only the items that declare words."""
    declares = source.format > 1 and _DECLARES.search(source.text)
    return _parse(source.text, source.format, True) if declares else Parsed((), (), frozenset())


def parse_guarantee(source: Source) -> list[syntax.Part]:
    """One for each side, if it is mirrored. Raises Fault."""
    tokens = _lex(source.text, source.format)
    if not tokens or tokens[0] not in ("before", "after"):
        raise Fault("a guarantee starts with `before` or `after`, and an action", (0, 1))
    if not any(token == "that" and token.column == 1 for token in tokens):
        raise Fault("nothing says what is guaranteed", layout.span_of(tokens[-1]), "add a line that starts with `that`")
    tokens = [token.update(type="AS") if token == "that" and token.column == 1 else token for token in tokens]
    tokens[0] = tokens[0].update(type="TO")
    parts = [_build(side, "guarantee", source.format) for side in layout.sides(tokens)]
    return [part for part in parts if isinstance(part, syntax.Part)]


# Every clause of a large rulebook must fit, or each pass over it would parse them all again.
@lru_cache(maxsize=32768)
def _parse(text: str, format: int, only_declarations: bool) -> Parsed:
    try:
        tokens = _lex(text, format)
    except Fault as fault:
        return Parsed((), (fault,), frozenset(text.replace("(", " ").replace(")", " ").split()))
    items: list[tuple[syntax.Item, ...]] = []
    faults: list[Fault] = []
    broken: set[str] = set()
    openers = layout.OPENERS + layout.DECLARERS * (format > 1)
    for item in layout.items(tokens, openers):
        if only_declarations and item[0] not in layout.DECLARERS:
            continue
        try:
            items.append(tuple(_item(side, format, openers) for side in layout.sides(item)))
        except Fault as fault:
            faults.append(fault if format > 1 else _with_format_hint(fault, item))
            broken |= {str(token) for token in item if token.line == item[0].line}
            if len(faults) > MOST_FAULTS:
                break
    return Parsed(tuple(items), tuple(faults), frozenset(broken))


def _lex(text: str, format: int) -> list[Token]:
    if len(text) > _MOST_CHARACTERS:
        raise Fault(f"this logic is longer than {_MOST_CHARACTERS:,} characters", (0, 1), "split it among clauses")
    try:
        # `Lark.lex` would build a new lexer for every call.
        tokens = list(_lark().parse_interactive(text, start="item").lexer_thread.lex(None))  # type: ignore[no-untyped-call]
    except UnexpectedCharacters as error:
        at = error.pos_in_stream or 0
        hint = "names are written in lower case" if text[at].isupper() else _HINTS.get(text[at])
        raise Fault(f"unexpected character {quoted(text[at])}", (at, at + 1), hint) from None
    return tokens if format > 1 else [piece for token in tokens for piece in _in_format_1(token)]


def _in_format_1(token: Token) -> Iterator[Token]:
    """There, `2026-05-01` is a subtraction."""
    if token.type != "DATE":
        yield token
        return
    start, column = layout.span_of(token)[0], token.column or 1
    for found in re.finditer("[0-9]+|-", token):
        type, (left, right) = "MINUS" if found[0] == "-" else "NUMBER", found.span()
        yield Token(type, found[0], start + left, token.line, column + left, token.line, column + right, start + right)


def _with_format_hint(fault: Fault, item: list[Token]) -> Fault:
    if any(token.column == 1 and token in layout.DECLARERS for token in item):
        fault.help = _NEEDS_FORMAT_2
    return fault


def _item(tokens: list[Token], format: int, openers: tuple[str, ...]) -> syntax.Item:
    if tokens[0] not in openers:
        hint = nearest(tokens[0], openers) or "start with " + ", ".join(map(quoted, openers))
        raise Fault(f"logic cannot start with {quoted(tokens[0])}", layout.span_of(tokens[0]), hint)
    item = _build(layout.with_members_parted(tokens) if tokens[0] in layout.DECLARERS else tokens, "item", format)
    assert isinstance(item, syntax.Item)
    for node in syntax.walk(item) if format == 1 else ():
        is_kept = isinstance(node, syntax.Fact) and (node.across_days or node.window)
        if is_kept or isinstance(node, syntax.ForEachClass):
            raise Fault("format 1 does not have this", node.span, _NEEDS_FORMAT_2)
    return item


def _inserted(format: int, text: str, at: int) -> syntax.Node:
    """The expression between braces in a text, which starts at offset `at` of the logic."""
    tokens = _lex(" " * at + text, format)
    if not tokens:
        raise Fault("there is nothing between these braces", (at - 1, at + len(text) + 1))
    return _build(tokens, "expr", format)


def _build(tokens: list[Token], start: str, format: int) -> syntax.Node:
    if len(tokens) > _MOST_TOKENS:
        raise Fault("this is too long", layout.span_of(tokens[0]), "name a part of it with `define` or `to`")
    parser = _lark().parse_interactive(start=start)
    has_keywords = start == "item" and tokens[0] in ("remember", *layout.DECLARERS)
    try:
        for token in layout.laid_out(tokens):
            if token.type == "CLOCK" and format == 1:
                raise Fault("format 1 does not have times of day", layout.span_of(token), _NEEDS_FORMAT_2)
            if has_keywords and token.type == "NAME" and (keyword := f"_{token.upper()}") in _soft_keywords():
                token = token.update(type=keyword) if keyword in parser.accepts() else token  # type: ignore[no-untyped-call]
            parser.feed_token(token)
        tree: Tree[Token] = parser.feed_eof(tokens[-1])  # type: ignore[no-untyped-call]
    except UnexpectedToken as error:
        raise _unexpected(error.token, parser.accepts()) from None  # type: ignore[no-untyped-call]
    if _height(tree) > _MOST_LEVELS:
        raise Fault("this is nested too deeply", layout.span_of(tokens[0]), "name a part of it with `define` or `to`")
    try:
        node: syntax.Node = DeclarationBuilder(partial(_inserted, format)).transform(tree)
    except VisitError as error:
        raise error.orig_exc from None
    return node


@cache
def _soft_keywords() -> set[str]:
    return set(" ".join(re.findall("^%declare (.+)", grammar(), re.MULTILINE)).split()) - _SPELLINGS.keys()


def _height(tree: Tree[Token]) -> int:
    """A long chain such as `a + b + c` nests without any brackets."""
    height, level = 0, [tree]
    while level:
        height, level = height + 1, [child for node in level for child in node.children if isinstance(child, Tree)]
    return height


def _unexpected(token: Token, accepted: set[str]) -> Fault:
    if "MONEY" in accepted and "_NL" not in accepted:
        wanted = ["a value"]
    else:
        wanted = sorted({_spelling(name) for name in accepted if name not in ("NUMBER", "MONEY", "LETTERED")})
    start, end = layout.span_of(token)
    if token.type == "$END" and "_NL" in accepted:
        return Fault("these lines lead to nothing", (end, end + 1), "add a line that starts with `then` or `as`")
    if not token.value:
        return Fault("this stops short", (end, end + 1), "expected " + _either(wanted))
    words = [word.strip("`") for word in wanted if word.startswith("`")]
    hint = (nearest(token, words) if token.type == "NAME" else None) or "expected " + _either(wanted)
    return Fault(f"unexpected {quoted(token)}", (start, end), hint)


def _spelling(terminal: str) -> str:
    if terminal in _SPELLINGS:
        return _SPELLINGS[terminal]
    if terminal.startswith("_") and not terminal.startswith("__"):
        return quoted(terminal[1:].lower().replace("_", " "))
    pattern = _lark().get_terminal(terminal).pattern
    return quoted(pattern.value) if pattern.type == "str" else "a value"


def _either(wanted: list[str]) -> str:
    if not wanted:
        # The parser had already finished a whole value when it met the stray token.
        return "nothing more"
    if len(wanted) > 8:
        closers = [w for w in wanted if w in ("`)`", "`]`", "`:`", "`,`", "`then`", "`else`", _SPELLINGS["_NL"])]
        wanted = ["an operator", *closers]
    return " or ".join(filter(None, [", ".join(wanted[:-1]), wanted[-1]]))

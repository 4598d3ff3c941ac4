"""What is settled between the lexer and the parser: where items start, mirrors, and indentation."""

from collections.abc import Iterator

from lark import Token

from ruletrace.language.fault import Fault, Span

OPENERS = ("define", "override", "remember", "to", "on", "sequence", "rules")
DECLARERS = ("a", "an", "event", "decision", "message", "kind")

_MOST_NESTING = 16
_PAIRS = (
    {"<", "<=", ">", ">=", "=", "!="},
    {"+", "-"},
    {"greater", "lesser"},
    {"highest", "lowest"},
    {"ascending", "descending"},
    {"yes", "no"},
)


def span_of(token: Token) -> Span:
    return token.start_pos or 0, token.end_pos or 0


def items(tokens: list[Token], openers: tuple[str, ...]) -> list[list[Token]]:
    found: list[list[Token]] = []
    for token in tokens:
        if not found or (token.column == 1 and token in openers):
            found.append([])
        found[-1].append(token)
    return found


def sides(tokens: list[Token]) -> list[list[Token]]:
    """The tokens as they stand, or with `buy (sell)` in them, once for each side."""
    first: list[Token] = []
    second: list[Token] = []
    at = 0
    while at < len(tokens):
        token = _in_context(tokens, at)
        first.append(token)
        if _is_mirror(token, tokens[at + 1 : at + 4]):
            other = tokens[at + 2]
            kind = "NAME" if token.type == "NAME" else other.type
            second.append(Token(kind, other.value, token.start_pos, token.line, token.column))
            first[-1] = token.update()
            first[-1].end_pos = second[-1].end_pos = tokens[at + 3].end_pos
            at += 4
        else:
            second.append(token)
            at += 1
    return [first] if len(first) == len(tokens) else [first, second]


def _in_context(tokens: list[Token], at: int) -> Token:
    token = tokens[at]
    if at and tokens[at - 1] == "." and token.isidentifier():
        return token.update(type="NAME")
    return token


def _is_mirror(token: Token, following: list[Token]) -> bool:
    if len(following) < 3 or following[0] != "(" or following[2] != ")" or following[0].start_pos == token.end_pos:
        return False
    other = following[1]
    return token.type == other.type or any(str(token) in pair and str(other) in pair for pair in _PAIRS)


def with_members_parted(tokens: list[Token]) -> list[Token]:
    """In `has a: one of x, y, b: price`, only what follows tells the commas apart."""
    parted = {at for at, token in enumerate(tokens) if token == "," and tokens[at + 2 : at + 3] == [":"]}
    return [token.update(type="_NEXT") if at in parted else token for at, token in enumerate(tokens)]


def laid_out(tokens: list[Token]) -> Iterator[Token]:
    """Add line breaks and blocks. A block starts at the token after `then` or `:`; a deeper line continues the last."""
    columns = [tokens[0].column or 1]
    depth = 0
    opens_block = False
    for previous, token in zip([tokens[0], *tokens], tokens, strict=False):
        column = token.column or 1
        new_line = token.line != previous.line and depth == 0
        if opens_block:
            if column <= columns[-1]:
                raise Fault("these actions must be indented further", span_of(token))
            columns.append(column)
            yield previous.update("_BEGIN", "")
        elif new_line:
            closed = column < columns[-1]
            while column < columns[-1] and len(columns) > 1:
                columns.pop()
                yield previous.update("_END", "")
            if closed and column != columns[-1]:
                raise Fault("this line is not level with any line above it", span_of(token))
            if column == columns[-1] and token != "else":
                yield previous.update("_NL", "")
        depth += (token in ("(", "[")) - (token in (")", "]"))
        if depth + len(columns) > _MOST_NESTING:
            raise Fault("this is nested too deeply", span_of(token), "name a part of it with `define` or `to`")
        in_block = len(columns) > 1
        opens_block = (token == ":" and in_block) or (token == "then" and new_line and column == columns[0])
        is_call = token == "(" and previous.type == "NAME" and previous.end_pos == token.start_pos
        yield token.update(type="_CALL") if is_call else token
    for _ in columns[1:]:
        yield tokens[-1].update("_END", "")

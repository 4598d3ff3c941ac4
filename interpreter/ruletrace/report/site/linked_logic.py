"""A clause's logic as written, cut into pieces so that each defined term and citation can be a link."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from ruletrace.citation import rule_of
from ruletrace.language.declarations import Form, Member
from ruletrace.language.syntax import syntax_tree as syntax
from ruletrace.language.syntax.parser import parse
from ruletrace.report.site.addresses import clause_anchor
from ruletrace.report.site.contents import Contents, Rule
from ruletrace.rulebook.model import Clause

_WORD = re.compile(r"[a-z][a-z0-9_]*")
_STYLES = re.compile(
    r'(?P<said>"[^"\n]*")|(?P<remark>#.*)'
    r"|(?P<opener>^(?:define|override|remember|to|on|sequence|rules|an?|event|decision|message|kind"
    r"|for each|for|let|when|and|then|as|because)\b)",
    re.MULTILINE,
)


class Piece(NamedTuple):
    text: str
    style: str | None
    address: str | None
    cite: str | None


class LogicLine(NamedTuple):
    indent: int
    pieces: list[Piece]


def logic_lines(contents: Contents, rule: Rule, clause: Clause) -> list[LogicLine]:
    assert clause.logic
    text = clause.logic.text.rstrip()
    styles: list[str | None] = [None] * len(text)
    links: list[tuple[str | None, str | None]] = [(None, None)] * len(text)
    for found in _STYLES.finditer(text):
        styles[found.start() : found.end()] = [found.lastgroup] * len(found[0])
    for start, end, cite, owner in _mentions(rule, clause):
        if address := contents.address(clause.venue, cite, [rule.undone]):
            if owner:
                address = f"{address.partition('#')[0]}#{clause_anchor(owner)}"
            links[start:end] = [(address, cite)] * (end - start)
    lines = []
    for line in re.finditer(r"^( *).*$", text, re.MULTILINE):
        alike = groupby(range(*line.span()), lambda at: (styles[at], *links[at]))
        pieces = [Piece("".join(text[at] for at in run), *marks) for marks, run in alike]
        lines.append(LogicLine(len(line[1]), pieces))
    return lines


def _mentions(rule: Rule, clause: Clause) -> Iterator[tuple[int, int, str, Clause | None]]:
    """Where the text names another clause's term or a paragraph, with the citation and the defining clause."""
    assert clause.logic
    text, owners = clause.logic.text, _owners(rule, clause)
    for sides in parse(clause.logic).items:
        nodes = list(syntax.walk(sides))
        bound = {node.name for node in nodes if isinstance(node, syntax.Let | syntax.Slot)}
        bound |= {node.variable for node in nodes if isinstance(node, syntax.Over | syntax.EachLine | syntax.ForEach)}
        for node in nodes:
            inner: tuple[syntax.Node, ...]
            match node:
                case syntax.Reference():
                    yield *node.span, node.cite, None
                    continue
                case syntax.Name() if node.name not in bound:
                    term, inner = (node.name, 0), ()
                case syntax.Call():
                    term, inner = (node.name, len(node.arguments)), node.arguments
                case syntax.Is():
                    term, inner = (node.word, 1), (node.operand,)
                case _:
                    continue
            if (owner := owners.get(term)) and owner.place != clause.place:
                for word in _WORD.finditer(text, *node.span):
                    if word[0] == term[0] and not any(a <= word.start() < b for a, b in (n.span for n in inner)):
                        yield *word.span(), owner.cite, owner


def _owners(rule: Rule, clause: Clause) -> dict[tuple[str, int], Clause | None]:
    """By name and number of slots, the clause that defines each term, among those that the compiler says are used.

    Where two do, the one in the same rule is meant. If that does not settle it, no link is better than a wrong one.
    """
    paragraphs = rule.index.paragraphs(clause.venue)
    own = paragraphs.get(clause.cite)
    rivals: dict[tuple[str, int], list[Clause]] = {}
    for cite in (clause.cite, *own.uses) if own else ():
        for other in paragraphs[cite].clauses if cite in paragraphs else ():
            for term in set(declared(other)):
                rivals.setdefault(term, []).append(other)
    owners: dict[tuple[str, int], Clause | None] = {}
    for term, clauses in rivals.items():
        likeliest = [other for other in clauses if rule_of(other.cite) == rule.number] or clauses
        owners[term] = likeliest[0] if len(likeliest) == 1 else None
    return owners


def declared(clause: Clause) -> Iterator[tuple[str, int]]:
    """The name of each parameter, term, fact and word that the clause brings in, with its number of slots."""
    yield from ((parameter.name, 0) for parameter in clause.parameters)
    for sides in parse(clause.logic).items if clause.logic else ():
        for item in sides:
            if isinstance(item, syntax.Definition) and not item.overrides:
                yield item.name, len(item.slots)
            elif isinstance(item, syntax.Fact):
                yield item.name, 1
            elif isinstance(item, syntax.Declaration):
                for one in item.declared:
                    yield one.name, int(isinstance(one, Member))
                    if isinstance(one, Form) and one.sort == "event":
                        yield from ((field.name, 1) for field in one.fields)

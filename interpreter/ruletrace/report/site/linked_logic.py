"""A clause's logic as written, cut into pieces so that a term, step or citation links and a quotation lights up."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from ruletrace.citation import rule_of
from ruletrace.language.declarations import Form, Member
from ruletrace.language.ir import nodes as typed
from ruletrace.language.ir.walker import walk
from ruletrace.language.syntax import syntax_tree as syntax
from ruletrace.language.syntax.parser import parse
from ruletrace.report.site.addresses import clause_anchor, step_anchor, steps_page
from ruletrace.report.site.contents import Contents, Rule
from ruletrace.review.step_parts import Step, kinds_of
from ruletrace.review.trace.provision_status import Traced
from ruletrace.rulebook.model import Clause

_WORD = re.compile(r"[a-z][a-z0-9_]*")
_STYLES = re.compile(
    r'(?P<said>"[^"\n]*")|(?P<remark>#.*)'
    r"|(?P<opener>^(?:define|override|remember|to|on|sequence|rules|an?|event|decision|message|kind"
    r"|for each|for|let|when|and|then|as|because)\b)",
    re.MULTILINE,
)


class Piece(NamedTuple):
    """`provisions` are the numbers of those whose logic it is."""

    text: str
    style: str | None
    provisions: tuple[int, ...]
    address: str | None
    title: str | None


class LogicLine(NamedTuple):
    indent: int
    pieces: list[Piece]


def logic_lines(contents: Contents, rule: Rule, clause: Clause, provisions: Sequence[Traced] = ()) -> list[LogicLine]:
    assert clause.logic
    text = clause.logic.text.rstrip()
    styles: list[str | None] = [None] * len(text)
    links: list[tuple[str | None, str | None]] = [(None, None)] * len(text)
    for found in _STYLES.finditer(text):
        styles[found.start() : found.end()] = [found.lastgroup] * len(found[0])
    for start, end, step in _steps(contents, rule, clause):
        page = steps_page(clause.venue, rule.undone)
        links[start:end] = [(f"{page}#{step_anchor(step)}", f"{step.name}, in running order")] * (end - start)
    for start, end, cite, owner in _mentions(rule, clause):
        if address := contents.address(clause.venue, cite, [rule.undone]):
            if owner:
                address = f"{address.partition('#')[0]}#{clause_anchor(owner)}"
            links[start:end] = [(address, cite)] * (end - start)
    lines, claims = [], _claims(clause, provisions, len(text))
    for line in re.finditer(r"^( *).*$", text, re.MULTILINE):
        alike = groupby(range(*line.span()), lambda at: (styles[at], claims[at], *links[at]))
        pieces = [Piece("".join(text[at] for at in run), *marks) for marks, run in alike]
        lines.append(LogicLine(len(line[1]), pieces))
    return lines


def _claims(clause: Clause, provisions: Sequence[Traced], length: int) -> list[tuple[int, ...]]:
    """For each character. A provision's `logic` loses what another's quotes more narrowly, and its `limits` nothing."""
    quoted = [(one, piece) for one in provisions for piece in one.pieces if piece.clause.place == clause.place]
    claims: list[tuple[int, ...]] = [()] * length
    encoded = [(one, piece) for one, piece in quoted if one.provision and one.provision.way == "logic"]
    for one, piece in quoted:
        rivals = [p.span for other, p in encoded if other is not one] if (one, piece) in encoded else []
        lost = {at for span in rivals if span != piece.span and piece.holds(span) for at in range(*span)}
        for at in set(range(piece.span[0], min(piece.span[1], length))) - lost:
            claims[at] += (one.number,) * (one.number not in claims[at])
    return claims


def _steps(contents: Contents, rule: Rule, clause: Clause) -> Iterator[tuple[int, int, Step]]:
    """Each `to` or `on` line, and the first word of each call, with the list for its kinds or else for the widest."""
    steps = contents.steps[clause.venue, rule.undone][1]
    listed = {(step.function.key, step.kinds): step for step in steps}
    widest = {step.function.key: step for step in reversed(steps)}
    for key, step in widest.items():
        for part in step.function.body:
            if not isinstance(part, typed.Part) or part.at.passage.place != clause.place:
                continue
            yield *part.at.span, listed[key, kinds_of(part)]
            for call in (node for node in walk(part) if isinstance(node, typed.Call)):
                if word := _WORD.match(part.at.passage.source.text, call.at.span[0]):
                    yield *word.span(), listed.get((call.key, tuple(a.type for a in call.arguments)), widest[call.key])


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
        likeliest = [other for other in clauses if rule_of(other.cite) == rule_of(clause.cite)] or clauses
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

"""Gathers what a rulebook's clauses declare. It holds in every venue and version, so one stream serves them all."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from importlib.resources import files

from ruletrace.diagnostic import Diagnostic, quoted
from ruletrace.language.declarations import Declaration, Field, Form
from ruletrace.language.passage import Passage
from ruletrace.language.source import Source
from ruletrace.language.syntax import syntax_tree as syntax
from ruletrace.language.syntax.parser import parse_declarations
from ruletrace.rulebook.model import Clause


def prelude() -> Source:
    return Source(files(__package__).joinpath("prelude.logic").read_text(encoding="utf-8"), "the prelude", 1, 0)


def read_declarations(
    clauses: Iterable[Clause], beneath: Iterable[Declaration], faults: list[Diagnostic]
) -> tuple[Declaration, ...]:
    """Those `beneath` come from the prelude or an extended rulebook, and give way to the clauses' own."""
    own: dict[tuple[str, str], Declaration] = {}
    for clause in clauses:
        if clause.logic and not clause.same_as:
            for one in declared_in(Passage(clause.cite, clause.logic), faults):
                earlier = own.setdefault(one.key, one)
                if joined := _joined(earlier, one):
                    own[one.key] = joined
                else:
                    hint = f"the other is at {earlier.place}; a declaration holds in every venue and version"
                    faults.append(one.fault(f"{quoted(one.name)} is declared in two different ways", hint))
    return tuple(({one.key: one for one in beneath} | own).values())


def declared_in(passage: Passage, faults: list[Diagnostic]) -> Iterator[Declaration]:
    parsed = parse_declarations(passage.source)
    faults += map(passage.diagnostic, parsed.faults)
    for item in (item for sides in parsed.items for item in sides if isinstance(item, syntax.Declaration)):
        place = passage.source.place(*item.span)
        for one in item.declared:
            if isinstance(one, Form):
                one = replace(one, fields=tuple(replace(f, cite=passage.cite, place=place) for f in one.fields))
            yield replace(one, cite=passage.cite, place=place)


def _joined(one: Declaration, other: Declaration) -> Declaration | None:
    """An amendment may add a word to a choice, or drop one."""
    if isinstance(one, Field) and isinstance(other, Field) and one.words and other.words:
        words = tuple(dict.fromkeys(one.words + other.words))
        one, other = replace(one, words=words), replace(other, words=words)
    return one if one == other else None

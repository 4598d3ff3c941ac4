"""However a real clause is mangled, the result is a program or a plain error."""

import re
from dataclasses import replace
from functools import cache
from pathlib import Path

from hypothesis import given, settings
from hypothesis import strategies as st

from bundled_words import GLOSSARY
from ruletrace.diagnostic import RuletraceError
from ruletrace.engine.declared_vocabulary import vocabulary_of
from ruletrace.language.compiler import checked, compiled
from ruletrace.language.passage import Passage, Setting
from ruletrace.language.types import Type
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.rulebook.version import Version

TOKEN = re.compile(r"\n *|[\w$%]+|[<>!]=|\S")
ODD = ["none", "[]", "(", ")", '"', "{", "}", "-", ":", "\n", "\n  ", "exists", "otherwise", "yes", "1ms", "(sell)"]
INTERNALS = re.compile(r"__ANON|\$END|\b_[A-Z]{2}|\b(NAME|MONEY|[LR]PAR|[LR]SQB|None|Token|Tree|Fraction)\b|\w\(\w+=")


@cache
def clauses():
    return Version(load_rulebook(Path(__file__).parents[2])).clauses("american-options")


def edited(text, random):
    for _ in range(random.choice([1, 1, 2, 3])):
        tokens = list(TOKEN.finditer(text))
        at = random.choice(tokens)
        other = random.choice([random.choice(tokens)[0], random.choice(ODD)])
        text = text[: at.start()] + random.choice(["", other, f"{other} {at[0]}"]) + text[at.end() :] + " "
    return text


def outcome(random):
    passages = [Passage(clause.cite, clause.logic) for clause in clauses() if clause.logic]
    parameters = [
        Setting(p.name, Type(p.type, optional=p.default is None), p.cite) for c in clauses() for p in c.parameters
    ]
    for at in random.sample(range(len(passages)), random.choice([1, 8])):
        source = passages[at].source
        passages[at] = replace(passages[at], source=replace(source, text=edited(source.text, random)))
    try:
        tree = checked(passages, vocabulary_of(GLOSSARY), parameters, {clause.cite for clause in clauses()})
        return compiled(tree, *random.choice([(False, False), (True, False), (False, True)]))
    except RuletraceError as error:
        return error


@settings(max_examples=25)
@given(st.randoms(use_true_random=True))
def test_an_edit_gives_a_program_or_errors_in_the_drafters_terms(random):
    result = outcome(random)
    if isinstance(result, RuletraceError):
        for fault in result.diagnostics:
            assert fault.paragraph and fault.place.line and fault.place.column
            assert not INTERNALS.search(f"{fault.message} {fault.help or ''}")
    else:
        assert result.triggers

"""Compiles a program again with some logic edited, redoing only the functions that the edits are in."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any

from ruletrace.diagnostic import RuletraceError
from ruletrace.language import compiler
from ruletrace.language.check.catalogue import Catalogue, Stated, as_stated
from ruletrace.language.check.functions import Checker
from ruletrace.language.fault import Fault
from ruletrace.language.ir.nodes import Tree
from ruletrace.language.ir.survey import Survey
from ruletrace.language.lexicon import Vocabulary
from ruletrace.language.passage import Passage, Setting
from ruletrace.language.program import Program
from ruletrace.language.python.python_module import module_of
from ruletrace.language.syntax import syntax_tree as syntax
from ruletrace.language.syntax.parser import parse


class Amendable:
    """Quick for edits that keep every item's first line. What other clauses' decisions give as basis is not redone."""

    def __init__(
        self, passages: Sequence[Passage], vocabulary: Vocabulary, settings: Sequence[Setting], cites: Collection[str]
    ) -> None:
        self.passages = passages
        self._context = vocabulary, settings, cites
        self._checker = Checker(Catalogue(passages, vocabulary, settings, cites))
        self._survey = Survey(self._checker.tree())
        self.program = compiler.compiled(self._survey.tree)

    def amended(self, passages: Sequence[Passage]) -> Program:
        """Those take the place of the ones that it was given. Raises RuletraceError where they do not compile."""
        if tree := self._patch(passages):
            base = self.program
            module = module_of(compiler.through(tree, compiler.passes(), None), len(base.origins))
            return replace(
                base,
                code=(*base.code, module.code),
                constants={**base.constants, **module.constants},
                origins=base.origins + module.origins,
                sites={**base.sites, **compiler.sites_of(Survey(tree, self._survey))},
            )
        catalogue = Catalogue(passages, *self._context)
        # Changing where a rule applies can make it overlap with another. What then goes wrong is the point of asking.
        catalogue.needs_order = any(one.source.format == 1 for one in passages if one not in self.passages)
        return compiler.compiled(Checker(catalogue).tree())

    def check(self, passages: Sequence[Passage]) -> None:
        """Raises RuletraceError with their faults."""
        if not self._patch(passages):
            compiler.checked(passages, *self._context)

    def _patch(self, passages: Sequence[Passage]) -> Tree | None:
        """The functions that differ. None where the edits reach beyond their own functions."""
        if len(passages) != len(self.passages):
            return None
        edited = [(_stated(a), _stated(b)) for a, b in zip(self.passages, passages, strict=True) if a != b]
        if any(list(map(_title, ours)) != list(map(_title, theirs)) for ours, theirs in edited):
            return None
        old, new = ([stated for pair in edited for stated in pair[side]] for side in (0, 1))
        changed = [a for a, b in zip(old, new, strict=True) if (a.item, a.twin) != (b.item, b.twin)]
        if not all(isinstance(stated.item, syntax.Definition | syntax.Part) for stated in changed):
            return None
        successors = {_key(a): b for a, b in zip(old, new, strict=True)}
        touched = set(map(_key, changed))

        def renewed(stated: list[Stated[Any]]) -> list[Stated[Any]]:
            return [successors.get(_key(one), one) for one in stated]

        catalogue = self._checker.catalogue
        terms = {
            replace(defined, bases=renewed(defined.bases), overrides=renewed(defined.overrides), fan_out=0): defined
            for defined in catalogue.defined()
            if touched.intersection(map(_key, [*defined.bases, *defined.overrides]))
        }
        steps = [step for step in catalogue.steps.values() if touched.intersection(map(_key, step.parts))]
        tree = self._checker.part_of_tree(terms, [replace(step, parts=renewed(step.parts)) for step in steps])
        faults, catalogue.faults = catalogue.faults, []
        if faults:
            raise RuletraceError(*faults)
        return None if any(again.result != defined.result for again, defined in terms.items()) else tree


def _title(stated: Stated[Any]) -> object:
    """What the catalogue files an item under."""
    names = ("name", "slots", "overrides", "opener", "signature", "instead_of", "citing_the_caller")
    return type(stated.item), [getattr(stated.item, name, None) for name in names]


def _stated(passage: Passage) -> list[Stated[Any]]:
    logic = parse(passage.source)
    if logic.faults:
        raise RuletraceError(*map(passage.diagnostic, logic.faults))
    try:
        return [stated for sides in logic.items for stated in as_stated(passage, sides)]
    except Fault as fault:
        raise RuletraceError(passage.diagnostic(fault)) from None


def _key(stated: Stated[Any]) -> tuple[object, ...]:
    return stated.passage.source.file, stated.passage.source.line, stated.passage.cite, stated.item.span, stated.side

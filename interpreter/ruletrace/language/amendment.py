"""Compiles a program again with some logic edited, redoing only the functions that the edits are in."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from msgspec import structs

from ruletrace.diagnostic import Place, RuletraceError
from ruletrace.language import compiler
from ruletrace.language.check.catalogue import Catalogue, Defined, Remembered, Stated, Step
from ruletrace.language.check.functions import Checker
from ruletrace.language.ir.nodes import Tree
from ruletrace.language.ir.survey import Survey
from ruletrace.language.lexicon import Vocabulary
from ruletrace.language.passage import Passage, Setting
from ruletrace.language.program import Program
from ruletrace.language.python.python_module import module_of


class Amendable:
    """Quick for edits that change or add steps and terms. What other clauses' decisions give as basis is not redone."""

    def __init__(
        self,
        passages: Sequence[Passage],
        vocabulary: Vocabulary,
        settings: Sequence[Setting],
        cites: Mapping[str, bool],
    ) -> None:
        self.passages = passages
        self.positions: dict[Place, list[int]] = defaultdict(list)
        for at, passage in enumerate(passages):
            self.positions[passage.place].append(at)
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
                heard=base.heard | {one.name for one in tree.functions.values() if one.kind == "trigger"},
            )
        catalogue = Catalogue(passages, *self._context)
        # Changing where a rule applies can make it overlap with another. What then goes wrong is the point of asking.
        catalogue.needs_order = any(one.source.format == 1 for one in passages if one not in self.passages)
        return compiler.compiled(Checker(catalogue).tree())

    def tree(self, passages: Sequence[Passage]) -> Tree:
        """Raises RuletraceError with their faults."""
        if passages is self.passages:
            return self._survey.tree
        base, patch = self._survey.tree, self._patch(passages)
        facts = [one for one in passages if one not in self.passages and "remember" in one.source.text]
        if patch is None or facts:
            catalogue = Catalogue(passages, *self._context)
            catalogue.needs_order = False
            return Checker(catalogue).tree()
        return structs.replace(base, functions=base.functions | patch.functions)

    def check(self, passages: Sequence[Passage]) -> None:
        """Raises RuletraceError with their faults."""
        if not self._patch(passages):
            compiler.checked(passages, *self._context)

    def _patch(self, passages: Sequence[Passage]) -> Tree | None:
        """The functions that differ. None where the edits reach beyond their own functions."""
        ours = self._checker.catalogue
        if not (amended := ours.amended(passages)):
            return None
        theirs, names = amended
        if theirs.faults:
            raise RuletraceError(*theirs.faults)
        old, new = _entries(ours, names), _entries(theirs, names)
        if old.keys() - new.keys():
            return None
        words = {word for choice in ours.vocabulary.choices.values() for word in choice}
        changed: list[Defined | Step] = []
        for name, entry in new.items():
            known = old.get(name)
            # A new term could take a word from clauses that were not edited.
            if not known and not isinstance(entry, Step) and (ours.terms.get(entry.name) or entry.name in words):
                return None
            if isinstance(entry, Remembered):
                if (_said(entry) != _said(known)) if known else entry.stated.item.across_days:
                    return None
                continue
            entry.key = known.key if isinstance(known, Defined | Step) else ours.fresh("added")
            if not known or _said(entry) != _said(known):
                changed.append(entry)
            elif isinstance(entry, Defined) and isinstance(known, Defined):
                entry.result, entry.depth, entry.fan_out = known.result, known.depth, known.fan_out
        terms = [entry for entry in changed if isinstance(entry, Defined)]
        tree = self._checker.over(theirs).part_of_tree(terms, [entry for entry in changed if isinstance(entry, Step)])
        if theirs.faults:
            raise RuletraceError(*theirs.faults)
        results = {term.key: term.result for term in old.values() if isinstance(term, Defined)}
        return tree if all(results.get(term.key, term.result) == term.result for term in terms) else None


def _entries(catalogue: Catalogue, names: set[str]) -> dict[object, Defined | Remembered | Step]:
    return {
        (type(entry), name, entry.parameters): entry
        for name in sorted(names)
        for entry in (*catalogue.terms.get(name, ()), catalogue.steps.get(name))
        if isinstance(entry, Defined | Remembered | Step)
    }


def _said(entry: Defined | Remembered | Step) -> object:
    if isinstance(entry, Remembered):
        return _items(entry.stated)
    return _items(*entry.parts) if isinstance(entry, Step) else _items(*entry.bases, *entry.overrides)


def _items(*stated: Stated[Any]) -> object:
    """An item equals itself wherever in its clause it now stands."""
    return [(one.passage.place, one.item, one.twin) for one in stated]

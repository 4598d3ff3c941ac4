"""Compiles a program again with one clause's logic edited, redoing only the functions that the edit is in."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any

from ruletrace.diagnostic import RuletraceError
from ruletrace.language import compiler, syntax
from ruletrace.language.catalogue import Catalogue, Stated, as_stated
from ruletrace.language.fault import Fault
from ruletrace.language.parser import parse
from ruletrace.language.passage import Passage, Setting
from ruletrace.language.program import Program
from ruletrace.language.vocabulary import Vocabulary


class Amendable:
    """For edits that keep every item's first line. What other clauses' decisions give as basis is not redone."""

    def __init__(
        self, passages: Sequence[Passage], vocabulary: Vocabulary, settings: Sequence[Setting], cites: Collection[str]
    ) -> None:
        self._passages = passages
        self._context = vocabulary, settings, cites
        self._catalogue = Catalogue(passages, vocabulary, settings, cites)
        self._definitions = compiler.compiled(self._catalogue, recording=False)
        self.program = compiler.program_of(self._definitions.module)

    def amended(self, passage: Passage, text: str) -> Program:
        """Raises RuletraceError where the edited logic does not compile."""
        edited = replace(passage, source=replace(passage.source, text=text))
        return self._patched(passage, edited) or compiler.compile_clauses(
            [edited if other == passage else other for other in self._passages], *self._context
        )

    def _patched(self, passage: Passage, edited: Passage) -> Program | None:
        """None where the edit reaches beyond its own functions."""
        old, new = _stated(passage), _stated(edited)
        if len(old) != len(new):
            return None
        changed = [a for a, b in zip(old, new, strict=True) if (a.item, a.twin) != (b.item, b.twin)]
        if not all(isinstance(stated.item, syntax.Definition | syntax.Part) for stated in changed):
            return None
        successors = {_key(a): b for a, b in zip(old, new, strict=True)}
        touched = set(map(_key, changed))

        def renewed(stated: list[Stated[Any]]) -> list[Stated[Any]]:
            return [successors.get(_key(one), one) for one in stated]

        catalogue, definitions = self._catalogue, self._definitions.continued()
        same_types = True
        for defined in catalogue.defined():
            if touched.intersection(map(_key, [*defined.bases, *defined.overrides])):
                bases, overrides = renewed(defined.bases), renewed(defined.overrides)
                again = replace(defined, bases=bases, overrides=overrides, reads={}, fan_out=0)
                definitions.write(again)
                same_types &= again.result == defined.result
        for step in catalogue.steps.values():
            if touched.intersection(map(_key, step.parts)):
                compiler.write_step(definitions, replace(step, parts=renewed(step.parts)))
        faults, catalogue.faults = catalogue.faults, []
        if faults:
            raise RuletraceError(*faults)
        if not same_types:
            return None
        base, module = self.program, definitions.module
        return replace(
            base,
            code=(*base.code, compiler.code_of(module, first_line=len(base.origins) + 1)),
            constants={**base.constants, **module.constants},
            origins=(*base.origins, *(origin for _, origin in module.lines)),
            sites=tuple(module.sites),
        )


def _stated(passage: Passage) -> list[Stated[Any]]:
    logic = parse(passage.source.text)
    if logic.faults:
        raise RuletraceError(*map(passage.diagnostic, logic.faults))
    try:
        return [stated for sides in logic.items for stated in as_stated(passage, sides)]
    except Fault as fault:
        raise RuletraceError(passage.diagnostic(fault)) from None


def _key(stated: Stated[Any]) -> tuple[object, ...]:
    return stated.passage.source.file, stated.passage.source.line, stated.passage.cite, stated.item.span, stated.side

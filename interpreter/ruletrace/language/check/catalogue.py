"""Everything that a set of clauses declares, gathered by name before any of it is checked."""

from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from copy import copy
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import compress, count
from operator import is_not
from typing import Any, Generic, TypeVar

from ruletrace import citation
from ruletrace.diagnostic import Diagnostic, RuletraceError, nearest, quoted
from ruletrace.language import runtime
from ruletrace.language.fault import AlreadyReported, Fault, Span
from ruletrace.language.lexicon import Term, Vocabulary
from ruletrace.language.passage import Passage, Setting
from ruletrace.language.syntax import syntax_tree as syntax
from ruletrace.language.syntax.parser import parse
from ruletrace.language.types import Type
from ruletrace.textfile import MOST_FAULTS, too_many_faults

ItemT = TypeVar("ItemT", bound=syntax.Node)


@dataclass(frozen=True, eq=False)
class Stated(Generic[ItemT]):
    """An item where it stands. `side` tells which half of a mirror it is; `twin` is the other half of a `for` line."""

    passage: Passage
    item: ItemT
    side: int | None = None
    twin: ItemT | None = None


@dataclass(eq=False)
class Defined:
    """A term that clauses define. Checking it gives its `result`.

    `depth` is its longest chain of definitions, and `fan_out` counts its uses of them, direct or not.
    """

    name: str
    parameters: tuple[Type, ...]
    key: str
    bases: list[Stated[syntax.Definition]]
    overrides: list[Stated[syntax.Definition]] = field(default_factory=list)
    result: Type | None = None
    depth: int = 1
    fan_out: int = 0


@dataclass(eq=False)
class Remembered:
    name: str
    parameters: tuple[Type, ...]
    stated: Stated[syntax.Fact]


@dataclass(eq=False)
class Step:
    """A trigger, or a step that clauses call, with every clause's part in it."""

    phrase: str
    parameters: tuple[Type, ...]
    key: str
    is_trigger: bool
    parts: list[Stated[syntax.Part]] = field(default_factory=list)


class Catalogue:
    # Whether items that nothing puts in order are a fault.
    needs_order = True

    def __init__(
        self,
        passages: Iterable[Passage],
        vocabulary: Vocabulary,
        settings: Iterable[Setting],
        cites: Mapping[str, bool],
    ) -> None:
        self.vocabulary = vocabulary
        self.kinds = vocabulary.lineages
        self.settings = {setting.name: setting for setting in settings}
        self.faults: list[Diagnostic] = []
        self.terms: dict[str, list[Term | Defined | Remembered]] = defaultdict(list)
        self.steps: dict[str, Step] = {}
        self.sequences: list[Stated[syntax.Sequence]] = []
        self.applicabilities: list[Stated[syntax.Applicability]] = []
        self.declarations: list[Stated[syntax.Declaration]] = []
        # Paragraphs with an item that could not be read, of which nothing can be said to be lacking.
        self.incomplete: set[str] = set()
        self._cites = cites
        self._broken: set[str] = set()
        self._count = 0
        for term in (*runtime.TERMS, *vocabulary.terms):
            self.terms[term.name].append(term)
        for trigger in vocabulary.triggers:
            self.steps[_key(trigger.phrase, True)] = Step(trigger.phrase, trigger.parameters, self.fresh("on"), True)
        self._passages = list(passages)
        self._gather(self._passages)

    @cached_property
    def _holders(self) -> dict[str | None, set[int]]:
        """The position of each passage that has an item of that name."""
        holders: dict[str | None, set[int]] = defaultdict(set)
        for at, passage in enumerate(self._passages):
            for name in _names(passage):
                holders[name].add(at)
        return holders

    def amended(self, passages: Sequence[Passage]) -> tuple["Catalogue", set[str]] | None:
        """For those in place of its own, and the names that the edited ones have. It shares every other entry.

        None where an edit bears on every function.
        """
        if len(passages) != len(ours := self._passages):
            return None
        edited = [at for at in compress(count(), map(is_not, ours, passages)) if ours[at] != passages[at]]
        if any(_settled(ours[at]) != _settled(passages[at]) for at in edited):
            return None
        names = {name for at in edited for side in (ours, passages) for name in _names(side[at]) if name}
        other = copy(self)
        other.terms, other.steps, other.faults = self.terms.copy(), self.steps.copy(), []
        other.incomplete, other._broken = set(), set()
        for name in names:
            other.terms[name] = [term for term in (*runtime.TERMS, *self.vocabulary.terms) if term.name == name]
            if (step := other.steps.pop(name, None)) and step.is_trigger:
                other.steps[name] = replace(step, parts=[])
        holders = set(edited).union(*(self._holders.get(name, ()) for name in names))
        other._gather([passages[at] for at in sorted(holders)], names)
        return other, names

    def fresh(self, prefix: str) -> str:
        """A key for a function."""
        self._count += 1
        return f"{prefix}{self._count}"

    @contextmanager
    def reporting(self, passage: Passage) -> Iterator[None]:
        """Note a fault and carry on, so that all are found in one pass."""
        try:
            yield
        except Fault as fault:
            if fault.word not in self._broken:
                self.report(passage, fault)
        except AlreadyReported:
            pass
        except RecursionError:
            # Each definition is checked inside the first that uses it, so their depths add up.
            self.report(passage, Fault("this is nested too deeply", (0, 0), "split it into smaller parts"))

    def report(self, passage: Passage, fault: Fault) -> None:
        """Raises RuletraceError, with the faults so far, where one file has too many to go on."""
        diagnostic, file = passage.diagnostic(fault), passage.source.file
        in_file = [other for other in self.faults if other.place and other.place.file == file]
        if diagnostic in in_file:
            return
        if len(in_file) >= MOST_FAULTS:
            raise RuletraceError(*self.faults, too_many_faults(file))
        self.faults.append(diagnostic)

    def defined(self) -> list[Defined]:
        return [term for terms in self.terms.values() for term in terms if isinstance(term, Defined)]

    def conditions_on(self, cite: str) -> list[Stated[syntax.Applicability]]:
        return [a for a in self.applicabilities if any(citation.within(cite, r.cite) for r in a.item.references)]

    def is_in_force(self, named: str) -> bool:
        return any(in_force and citation.within(cite, named) for cite, in_force in self._cites.items())

    def check_type(self, type: Type, span: Span) -> None:
        if type.item:
            self.check_type(type.item, span)
        elif type.name not in self.kinds.names:
            hint = nearest(type.name, self.kinds.names) or "give its type after a colon, as in `limit: price`"
            raise Fault(f"unknown type {quoted(type.name)}", span, hint)

    def _gather(self, passages: Iterable[Passage], only: Container[str | None] | None = None) -> None:
        stated = []
        for passage in passages:
            logic = parse(passage.source)
            stated += [(passage, sides) for sides in logic.items]
            self._broken |= logic.broken
            for fault in logic.faults:
                self.report(passage, fault)
            if logic.faults:
                self.incomplete.add(passage.cite)
        for passage, sides in sorted(stated, key=lambda pair: _turn(pair[1][0])):
            with self.reporting(passage):
                self._add(passage, sides, only)
                continue
            self._broken |= {_first_word(item) for item in sides}
            self.incomplete.add(passage.cite)

    def _add(self, passage: Passage, sides: tuple[syntax.Item, ...], only: Container[str | None] | None) -> None:
        for item in sides:
            for reference in (*getattr(item, "references", ()), *getattr(item, "instead_of", ())):
                self._check_reference(reference)
        for stated in (one for one in as_stated(passage, sides) if only is None or _name(one.item) in only):
            match stated.item:
                case syntax.Definition():
                    self._define(stated)
                case syntax.Part():
                    self._attach(stated)
                case syntax.Fact():
                    self._remember(stated)
                case syntax.Sequence():
                    self.sequences.append(stated)
                case syntax.Applicability():
                    self.applicabilities.append(stated)
                case syntax.Declaration():
                    self.declarations.append(stated)

    def _check_reference(self, reference: syntax.Reference) -> None:
        if reference.cite not in self._cites and not any(citation.within(cite, reference.cite) for cite in self._cites):
            hint = nearest(reference.cite, self._cites)
            raise Fault(f"unknown citation {quoted(reference.cite)}", reference.span, hint)

    def _check_slots(self, slots: tuple[syntax.Slot, ...]) -> None:
        for at, slot in enumerate(slots):
            self.check_type(slot.type, slot.span)
            if any(slot.name == earlier.name for earlier in slots[:at]):
                hint = f"give this one its own name, as in `other: {slot.type}`"
                raise Fault(f"two slots are called {quoted(slot.name)}", slot.span, hint)

    def _define(self, stated: Stated[syntax.Definition]) -> None:
        item = stated.item
        self._check_slots(item.slots)
        parameters = tuple(slot.type for slot in item.slots)
        same = [t for t in self.terms[item.name] if isinstance(t, Defined) and t.parameters == parameters]
        if item.overrides:
            self._check_reference(item.overrides)
            if not same:
                names = [term.name for term in self.defined()]
                hint = "give it the slots of the definition" if item.name in names else nearest(item.name, names)
                raise Fault(f"no clause defines {quoted(item.name)} like this", item.span, hint, item.name)
            same[0].overrides.append(stated)
        elif same and self._apply_apart(stated.passage, [base.passage for base in same[0].bases]):
            same[0].bases.append(stated)
        else:
            self._check_new(item.name, parameters, item.span, stated.passage)
            self.terms[item.name].append(Defined(item.name, parameters, self.fresh("term"), [stated]))

    def _apply_apart(self, one: Passage, others: list[Passage]) -> bool:
        """Rules that apply under different conditions may each define a term in their own way."""
        conditions = [frozenset(self.conditions_on(passage.cite)) for passage in (one, *others)]
        return all(conditions) and len(set(conditions)) == len(conditions)

    def _remember(self, stated: Stated[syntax.Fact]) -> None:
        fact = stated.item
        self.check_type(fact.type, fact.span)
        owners = [kind.name for kind in self.vocabulary.kinds if kind.remembers]
        if fact.owner not in owners:
            raise Fault(f"nothing can be remembered of {quoted(fact.owner)}", fact.span, nearest(fact.owner, owners))
        if fact.across_days:
            self._check_outlasts(fact, fact.across_days.span)
        self._check_new(fact.name, (Type(fact.owner),), fact.span, stated.passage)
        self.terms[fact.name].append(Remembered(fact.name, (Type(fact.owner),), stated))

    def _check_outlasts(self, fact: syntax.Fact, span: Span) -> None:
        kinds = {kind.name: kind for kind in self.vocabulary.kinds}
        if not kinds[fact.owner].outlasts:
            raise Fault(f"{Type(fact.owner).described()} may be forgotten at the end of the day", span)
        if (held := kinds.get(fact.type.innermost)) and not (held.declared and held.outlasts):
            hint = "remember one of its terms instead"
            raise Fault(f"{Type(held.name).described()} cannot be kept across days", span, hint)

    def _check_new(self, name: str, parameters: tuple[Type, ...], span: Span, passage: Passage) -> None:
        if not parameters and name in self.settings:
            raise Fault(f"{quoted(name)} is already a parameter", span, "choose another name")
        for term in self.terms[name].copy():
            pairs = zip(term.parameters, parameters, strict=False)
            if len(term.parameters) != len(parameters):
                continue
            if not all(self.kinds.fits(a, b) or self.kinds.fits(b, a) for a, b in pairs):
                continue
            if isinstance(term, Term) and term.yields:
                self.terms[name].remove(term)
                continue
            if isinstance(term, Term) and term.declared and term.declared.cite:
                raise Fault(f"{quoted(name)} is already declared in {term.declared.cite}", span, "choose another name")
            if isinstance(term, Term):
                raise Fault(f"{quoted(name)} is built in", span, "choose another name")
            earlier = term.bases[0] if isinstance(term, Defined) else term.stated
            if earlier.side == 0 and earlier.passage is passage and earlier.item.span == span:
                hint = "mirror its name too, or add a line such as `for order to buy (sell)`"
                raise Fault(f"{quoted(name)} is mirrored, but nothing says which side applies", span, hint)
            hint = f"to make an exception to it, write `override ... in {earlier.passage.cite}`"
            raise Fault(f"{quoted(name)} is already defined in {earlier.passage.cite}", span, hint)

    def _attach(self, stated: Stated[syntax.Part]) -> None:
        part, phrase = stated.item, stated.item.signature.phrase
        self._check_slots(part.signature.slots)
        parameters = tuple(slot.type for slot in part.signature.slots)
        step = self.steps.get(_key(phrase, part.opener == "on"))
        if part.opener == "on" and not step:
            triggers = [trigger.written for trigger in self.vocabulary.triggers]
            raise Fault("there is no such trigger", part.span, nearest(phrase, triggers) or "a step starts with `to`")
        if part.opener == "on" and part.citing_the_caller:
            raise Fault("a trigger has no caller to cite", part.span)
        # A released rulebook's step keeps its words, though the vocabulary has gained them since.
        is_old = stated.passage.source.format == 1
        triggers = [one.phrase for one in self.vocabulary.triggers if not (one.yields and is_old)]
        verbs = [one.phrase for one in self.vocabulary.verbs if not (one.yields and is_old)]
        if part.opener == "to" and phrase in triggers:
            raise Fault("this is a trigger", part.span, "start it with `on`")
        if phrase in ("set _ to _", "note _", *verbs):
            raise Fault("this is a built-in action", part.span, "word the step differently")
        step = step or self.steps.setdefault(phrase, Step(phrase, parameters, self.fresh("step"), False))
        widest = []
        for slot, known in zip(part.signature.slots, step.parameters, strict=True):
            narrower = self.kinds.fits(slot.type, known) and slot.type.item == known.item
            if not narrower and (step.is_trigger or not self.kinds.common(slot.type, known) or known.item):
                raise Fault(f"this slot holds {known.described()}, not {slot.type.described()}", slot.span)
            widest.append(self.kinds.common(slot.type, known) or known)
        step.parameters = tuple(widest)
        step.parts.append(stated)


def _key(phrase: str, is_trigger: bool) -> str:
    return f"on {phrase}" if is_trigger else phrase


def _name(item: syntax.Item) -> str | None:
    """That of its term or step. None for an item that bears on them all."""
    if isinstance(item, syntax.Part):
        return _key(item.signature.phrase, item.opener == "on")
    return item.name if isinstance(item, syntax.Definition | syntax.Fact) else None


def _names(passage: Passage) -> set[str | None]:
    return {_name(item) for sides in parse(passage.source).items for item in sides}


def _settled(passage: Passage) -> list[object]:
    return [(passage.place, sides) for sides in parse(passage.source).items if not _name(sides[0])]


def as_stated(passage: Passage, sides: tuple[syntax.Item, ...]) -> list[Stated[Any]]:
    """A mirrored item is said twice, unless a `for ... to buy (sell)` line makes one item of its two sides."""
    if twin := _twin(sides):
        return [Stated(passage, sides[0], 0, twin)]
    return [Stated(passage, item, side if len(sides) > 1 else None) for side, item in enumerate(sides)]


def _turn(item: syntax.Item) -> int:
    """Where rules apply must be known before their definitions, and those before their overrides."""
    if isinstance(item, syntax.Applicability):
        return 0
    return 2 if isinstance(item, syntax.Definition) and item.overrides else 1


def _twin(sides: tuple[syntax.Item, ...]) -> syntax.Item | None:
    """The second side, where a `for ... to buy (sell)` line chooses between the two."""
    first, second = sides[0], sides[-1]
    if not isinstance(first, syntax.Definition | syntax.Part) or not isinstance(
        second, syntax.Definition | syntax.Part
    ):
        return None
    lines = [at for at, line in enumerate(first.header) if isinstance(line, syntax.SideLine)]
    if not lines:
        return None
    one, other = first.header[lines[0]], second.header[lines[0]]
    assert isinstance(one, syntax.SideLine) and isinstance(other, syntax.SideLine)
    if len(lines) > 1 or {one.side, other.side} != {"buy", "sell"}:
        raise Fault("a clause chooses its side once, as in `for order to buy (sell)`", first.header[lines[-1]].span)
    same_start = first.header[: lines[0]] == second.header[: lines[0]] and one.subject == other.subject
    if not same_start or _title(first) != _title(second):
        raise Fault("a mirror comes before the side is chosen", one.span, "move this line above the first mirror")
    return second


def _title(item: syntax.Definition | syntax.Part) -> object:
    if isinstance(item, syntax.Definition):
        return item.name, item.slots, item.overrides
    return item.signature, item.instead_of


def _first_word(item: syntax.Item) -> str:
    if isinstance(item, syntax.Part):
        return str(item.signature.terms[0])
    return getattr(item, "name", "")

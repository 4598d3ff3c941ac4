"""The formulas mean what the engine does.

Each stream is run again with the compiled clauses replaced by their translation, in which every term reads the real
market. Z3 works out each formula, and the verbs that it leads to must make the same decisions.
"""

from collections import Counter
from datetime import date
from fractions import Fraction
from functools import partial
from random import Random

import pytest
import z3
from busy_streams import PillarClass, busy_stream, write
from msgspec.structs import replace

from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.language import runtime
from ruletrace.language.ir import nodes
from ruletrace.language.program import Running
from ruletrace.language.types import Type
from ruletrace.review.proof.translation import formulas
from ruletrace.review.proof.translation.action_formulas import Statements, parts_of
from ruletrace.review.proof.translation.any_market import is_steady
from ruletrace.review.proof.translation.expression_formulas import Expressions, World
from ruletrace.review.proof.translation.formulas import MISSING, THING, Value, listed, number, word
from ruletrace.review.proof.translation.solver import Deadline
from ruletrace.review.proof.translation.tree_frames import Frame
from ruletrace.review.witness.seeds import readable_scenarios, seed_of
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.rulebook.location import bundled_root
from ruletrace.rulebook.version import Version
from ruletrace.scenarios.features import feature_paths
from ruletrace.streams.readers.inputs import read_events

RULEBOOK = load_rulebook(bundled_root())
VERSIONS = [(venue, ()) for venue in RULEBOOK.venues] + [(one.venue, (one.id,)) for one in RULEBOOK.filings.values()]


def holds(test):
    if not isinstance(test, bool):
        test = z3.simplify(test)
        assert z3.is_true(test) or z3.is_false(test), test
    return bool(test)


def written(item):
    """The same for logic that several paragraphs share."""
    return item.at.passage.source.file, item.at.line, item.at.side


class RealMarket(World):
    def __init__(self, vocabulary, running):
        super().__init__(vocabulary, Deadline(3600))
        self.names, self.host = running._names, running._names["E"]
        self.things, self.actions, self.steady = {}, 0, {}
        self.words = {word(one).as_fraction(): one for words in vocabulary.choices.values() for one in words}

    def moment(self):
        return self.actions

    def symbolic(self, value, type):
        if value is None or isinstance(value, bool):
            return MISSING if value is None else Value(value)
        if type.item:
            return listed((True, self.symbolic(item, type.item)) for item in value)
        if type.name in self.vocabulary.choices:
            return Value(word(value))
        if isinstance(value, int | Fraction | date):
            return Value(number(value.toordinal() if isinstance(value, date) else value))
        term = z3.Const(f"thing {id(value)}", THING)
        self.things[formulas.identity(term)] = term, value
        return Value(term)

    def text(self, text):
        return self.symbolic(text, Type("text"))

    def real(self, value, type):
        if not holds(value.present):
            return None
        if value.items is not None:
            return [self.real(item, type.item or type) for held, item in value.items if holds(held)]
        term = value.term
        if isinstance(term, bool | z3.BoolRef):
            return holds(term)
        if isinstance(term, z3.ArithRef):
            amount = z3.simplify(term).as_fraction()
            if type.name in self.vocabulary.choices:
                return self.words[amount]
            amount = int(amount) if amount.denominator == 1 else amount
            return date.fromordinal(amount) if type.name == "date" else amount
        while choice := getattr(term, "branches", None):
            term = choice[1 if holds(choice[0]) else 2]
        name, given = getattr(term, "given", ("", ()))
        if name == "text":
            return "".join(self.real(one, type) for one in given)
        if name:
            shown = Type(name.removesuffix(" in words"))
            text = runtime.shown(shown.name, self.real(given[0], shown))
            return text.upper() if shown.name in self.vocabulary.capitalised else text
        return self.things[formulas.identity(term)][1]

    def guarded(self, work):
        """A formula also has the branches that are not taken, in which a term may be asked of anything."""
        try:
            return work()
        except (AssertionError, AttributeError, KeyError, TypeError, ValueError, runtime.Misuse, z3.Z3Exception):
            return MISSING

    def read(self, term, arguments):
        def read():
            given = [*map(self.real, arguments, term.parameters), *term.given]
            code = term.code.format(*(f"given[{at}]" for at in range(len(given))))
            value = eval(code, {**self.names, "given": given})
            found.extend([list(value) if term.lazy else value, given])
            return self.symbolic(found[0], term.result)

        found = []
        value = self.guarded(read)
        # What a proof takes for granted.
        if found and term.name == "nearest_pricing" and found[0]:
            assert found[1][2] <= found[0].price <= found[1][3]
        if found and is_steady(term) and term.name != "leg_range":
            key = term.name, *(id(one) if hasattr(one, "__slots__") else repr(one) for one in found[1])
            assert self.steady.setdefault(key, found)[0] == found[0]
        return value

    def recall(self, name, fact, owner):
        def recall():
            facts = self.real(owner, Type(fact.owner)).facts
            return self.symbolic(facts[fact.name], fact.type) if fact.name in facts else None

        return self.guarded(recall) or Expressions(Frame.__new__(Frame), self).value(fact.initial)

    def parameter(self, name, type):
        return self.symbolic(self.names["S"][name], type)

    def is_a(self, thing, kind):
        cls = next(one.cls for one in self.vocabulary.kinds if one.name == kind)
        return self.guarded(lambda: Value(isinstance(self.real(thing, Type(kind)), cls))).term or False

    def equal(self, one, other, type):
        if self.sort(type) != THING:
            return super().equal(one, other, type)
        return self.guarded(lambda: Value(self.real(one, type) == self.real(other, type))).term or False

    def exp(self, power):
        return Value(number(runtime.HELPERS["exp"](self.real(power, Type("number")))))

    def is_reversed(self, order):
        return self.guarded(lambda: Value(self.real(order, Type("eco")).reversed)).term or False


class RealActions(Statements):
    def branch(self, tests, then, otherwise=None):
        assert not holds(self.fails)
        self.fails = False
        super().branch([all(map(holds, tests))], then, otherwise)

    def bind(self, variable, value):
        """A text names things as they are called now."""
        is_text = variable.type.name == "text" and holds(value.present)
        super().bind(variable, self.world.text(self.world.real(value, variable.type)) if is_text else value)

    def change(self, name, *arguments):
        self.world.actions += 1
        if name == "try":
            self.world.host.begin_trial()

    def tried(self, before, kept):
        self.world.host.end_trial(holds(kept.term))
        self.change("")

    def is_rejected(self, request):
        return self.world.real(request, Type("request")).rejected

    def do(self, node, arguments):
        world, outer = self.world, getattr(self.world.host, "author", None)
        given = list(map(world.real, arguments, node.verb.parameters))
        world.host.author = self.author
        node.verb.function(world.host, *given)
        world.host.author = outer
        self.change("")

    def remember(self, fact, owner, value):
        world = self.world
        world.host.remember(world.real(owner, Type(fact.owner)).facts, fact.name, world.real(value, fact.type))
        self.change("")

    def call(self, node, arguments):
        self.enter(node.key, arguments)

    def loop(self, name, node, *given):
        host = self.world.host
        if isinstance(node, nodes.Repeat):
            progress = None
            while progress != host.progress:
                progress = host.progress
                self.block(node.body)
            return
        if name == "for each class":
            in_hand = host.trading_class
            for _, item in given[0].items:
                host.turn_to(self.world.real(item, node.variable.type))
                self.bind(node.variable, item)
                self.afresh(self.block, node.body)
            host.turn_to(in_hand)
            return
        later = RealActions(self.frame, self.world)
        later.variables, later.callers, later._part = dict(self.variables), list(self.callers), self._part
        host.later(
            self.world.real(given[0], node.delay.type), partial(later.afresh, later.block, node.body), node.always
        )

    def afresh(self, work, *given):
        self.world.actions += 1
        outer, self.world.steady = self.world.steady, {}
        work(*given)
        assert not holds(self.fails)
        self.world.steady = outer


@pytest.fixture
def both_ways(monkeypatch):
    """Runs a stream through the compiled clauses and through their formulas. `met` has the items that were read."""
    met = Counter()

    def run(edition, venue, events):
        frame, worlds = Frame(edition.tree(venue)), {}

        def trigger(running, phrase):
            function = frame.tree.functions[frame.tree.triggers()[phrase]]
            world = worlds.setdefault(running, None) or RealMarket(frame.tree.vocabulary, running)
            worlds[running] = world

            def respond(*given):
                actions = RealActions(frame, world)
                values = [world.symbolic(one, slot.type) for one, slot in zip(given, function.slots, strict=True)]
                actions.afresh(actions.run, function, values)

            return respond

        expected = list(Engine(edition).run(events))
        with monkeypatch.context() as patch:
            patch.setattr(Running, "trigger", trigger)
            patch.setattr(Running, "citations", lambda running: (running._names["E"].author, ()))
            case, act = Expressions.case, Statements._act
            patch.setattr(Expressions, "case", lambda self, one: met.update([written(one)]) or case(self, one))
            patch.setattr(Statements, "_act", lambda self, one: met.update([written(self._part)]) or act(self, one))
            assert list(Engine(edition).run(events)) == [replace(one, basis=()) for one in expected]

    run.met = met
    return run


@pytest.mark.parametrize(("venue", "before"), VERSIONS, ids=str)
def test_every_item_is_translated_as_it_runs(venue, before, both_ways):
    """Of each paragraph's scenarios, in a seeded order, until all its items have been read."""
    edition, root = Edition(Version(RULEBOOK, before)), RULEBOOK.root
    clauses = [one for one in edition.version.clauses(venue) if not one.same_as and (one.until or not before)]
    items = {
        written(item): item
        for function in edition.tree(venue).functions.values()
        for item in (function.body if function.result else parts_of(function))
        if any(item.at.passage.place == one.place for one in clauses)
    }
    scenarios = [s for path in feature_paths(root) if path.parts[0] == venue for s in readable_scenarios(root, path)]
    Random(0).shuffle(scenarios)
    # A later filing may set an item aside, so that only an earlier version reaches it.
    for scenario in sorted(scenarios, key=lambda one: one.before != before):
        unread = (items[key].at.passage.cite for key in items.keys() - both_ways.met.keys())
        if scenario.citation in unread:
            own = edition if scenario.before == before else Edition(Version(RULEBOOK, scenario.before))
            both_ways(own, venue, seed_of(scenario, own, set()).events)
    assert items.keys() - both_ways.met.keys() == set()


@pytest.mark.parametrize("seed", range(2))
def test_a_busy_stream_is_decided_alike(seed, both_ways, tmp_path):
    edition, random = Edition(Version(RULEBOOK)), Random(seed)
    stream = busy_stream(seed, [random.random() for _ in range(40)], {"XYZ": PillarClass})
    both_ways(
        edition,
        "american-options",
        list(read_events([write(tmp_path / "day.jsonl", stream)], glossary=edition.glossary)),
    )
    assert len(both_ways.met) > 60


def test_a_wrong_translation_is_noticed(both_ways, monkeypatch):
    from ruletrace.review.proof.translation import expression_formulas

    monkeypatch.setitem(expression_formulas._ARITHMETIC, ">=", lambda one, other: one > other)
    with pytest.raises(AssertionError):
        test_every_item_is_translated_as_it_runs("arca-options", (), both_ways)

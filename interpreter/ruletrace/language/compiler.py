"""From a venue's clauses to a program: check them, put the tree through the passes, and write it as Python."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

from ruletrace.diagnostic import Diagnostic, nearest
from ruletrace.language.check.catalogue import Catalogue
from ruletrace.language.check.functions import Checker
from ruletrace.language.fault import Fault
from ruletrace.language.ir import nodes
from ruletrace.language.ir.nodes import Tree
from ruletrace.language.ir.survey import Survey
from ruletrace.language.ir.walker import walk
from ruletrace.language.lexicon import Vocabulary
from ruletrace.language.passage import Passage, Setting
from ruletrace.language.passes import (
    applicability,
    arithmetic,
    calculations,
    control,
    inliner,
    kept_values,
    loops,
    observation,
    trail,
    work_limit,
)
from ruletrace.language.passes.deferral import Cutter, beyond_one_class, without_venue_events
from ruletrace.language.program import Entry, Program, Role, Site
from ruletrace.language.python.python_module import Module, module_of, too_deep
from ruletrace.language.stretches import Deferred


class Pass(NamedTuple):
    """`purpose` is `values`, `recording`, `deferring` or `speed`, or None for one that every program needs."""

    name: str
    purpose: str | None
    run: Callable[[Tree], Tree]


def passes(cutter: Cutter | None = None) -> tuple[Pass, ...]:
    return (
        Pass("values", "values", calculations.with_values),
        Pass("observation", "recording", observation.with_recording),
        Pass("control", None, control.spelt_out),
        Pass("work limit", None, work_limit.with_work_counted),
        Pass("deferral", "deferring", cutter.cut if cutter else lambda tree: tree),
        Pass("applicability", "speed", applicability.settled),
        Pass("trail", "speed", trail.with_less_marking),
        Pass("loops", "speed", loops.fused),
        Pass("arithmetic", "speed", arithmetic.in_place),
        Pass("kept values", "speed", kept_values.kept),
        Pass("inliner", "speed", inliner.inlined),
        Pass("retesting", "speed", applicability.without_retesting),
    )


def checked(
    passages: Iterable[Passage], vocabulary: Vocabulary, settings: Iterable[Setting], cites: Mapping[str, bool]
) -> Tree:
    """Raises RuletraceError with every fault. `cites` says of each paragraph that logic may name if it is in force."""
    return Checker(Catalogue(passages, vocabulary, settings, cites)).tree()


def compiled(tree: Tree, recording: bool = False, tuned: bool = False) -> Program:
    """A `tuned` program takes longer to compile and runs faster."""
    lowered = through(tree, passes(), None, *["recording"] * recording)
    return _tuned(Survey(tree), lowered) if tuned and not recording else program_of(Survey(tree), module_of(lowered))


def explaining(tree: Tree) -> Program:
    """A recording program that also reports how it works out each value."""
    return program_of(Survey(tree), module_of(through(tree, passes(), None, "values", "recording")))


def deferred(tree: Tree, kind: str, verbs: Collection[object]) -> Deferred:
    """The program with all that touches the facts of that kind cut out."""
    cutter, (within, venue_events) = Cutter(kind, verbs), without_venue_events(tree)
    program = _tuned(Survey(tree), through(within, passes(cutter), None, "deferring"))
    return Deferred(program, tuple(cutter.stretches), beyond_one_class(within) or cutter.obstacle, venue_events)


def through(tree: Tree, steps: Iterable[Pass], *purposes: str | None) -> Tree:
    try:
        for step in steps:
            tree = step.run(tree) if step.purpose in purposes else tree
    except RecursionError as error:
        raise too_deep(max(tree.functions.values(), key=lambda one: sum(1 for _ in walk(one))).at) from error
    return tree


def _tuned(survey: Survey, lowered: Tree) -> Program:
    """The plain program serves if tuning fails, as it does where inlining nests deeper than Python allows."""
    try:
        return program_of(survey, module_of(through(lowered, passes(), "speed")))
    except Exception as error:
        return replace(program_of(survey, module_of(lowered)), untuned=type(error.__cause__ or error).__name__)


def program_of(survey: Survey, module: Module) -> Program:
    tree, functions = survey.tree, survey.tree.functions.values()
    parts = [item for _, item in survey.items() if isinstance(item, nodes.Part) and item.body]
    return Program(
        code=(module.code,),
        constants={**tree.vocabulary.helpers, **module.constants},
        origins=module.origins,
        sites=sites_of(survey),
        triggers=tree.triggers(),
        terms=tuple(
            Entry(one.name, tuple(slot.type for slot in one.slots), one.result, one.key)
            for one in functions
            if one.kind == "definition" and one.result
        ),
        leads_to={
            # Declared verbs differ only from their second word.
            part.site: frozenset(" ".join(v.phrase.split()[:n]) for v in survey.verbs_reached(part) for n in (1, 2))
            for part in parts
        },
        conditions=tuple((rule, one.key) for one in functions for rule in one.rules),
        uses=survey.uses(),
        words=survey.words(),
        uncalled=_uncalled(survey),
        heard=frozenset(one.name for one in functions if one.kind == "trigger" and one.body),
        lasting=frozenset((fact.owner, fact.name) for fact in tree.facts if fact.across_days),
        declarations=tree.vocabulary.declarations,
    )


def sites_of(survey: Survey) -> dict[int, Site]:
    def role(item: nodes.Item) -> Role:
        if not isinstance(item, nodes.Part) or item.citing_the_caller:
            return Role.HELPS
        conditional = any(isinstance(node, nodes.If) and node.form == "when" for node in survey.within(item))
        return Role.DECIDES if conditional else Role.PASSES_ON

    return {item.site: Site(item.at.passage.cite, role(item), survey.reads(item)) for _, item in survey.items()}


def _uncalled(survey: Survey) -> dict[str, Diagnostic]:
    called = {node.phrase for _, item in survey.items() for node in survey.within(item) if isinstance(node, nodes.Call)}
    return {
        step.name: step.at.passage.diagnostic(
            Fault("nothing calls this step", step.at.span, nearest(step.name, called))
        )
        for step in survey.tree.functions.values()
        if step.kind == "step" and step.name not in called and step.at.passage.cite
    }

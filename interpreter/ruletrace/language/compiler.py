"""Compiles a set of clauses into one program: a Python function for each definition, step and trigger."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from types import CodeType

from ruletrace.diagnostic import Diagnostic, RuletraceError, nearest, quoted
from ruletrace.language import ordering, syntax, types
from ruletrace.language.catalogue import Catalogue, Remembered, Stated, Step
from ruletrace.language.definitions import Definitions
from ruletrace.language.expressions import Expressions
from ruletrace.language.fault import Fault
from ruletrace.language.module import Lines, Module
from ruletrace.language.passage import Passage, Setting
from ruletrace.language.program import FILENAME, Entry, Origin, Program, Role, Site
from ruletrace.language.scope import Scope, Value
from ruletrace.language.statements import Statements
from ruletrace.language.tuning.functions import tuned_lines
from ruletrace.language.vocabulary import Verb, Vocabulary


def compile_clauses(
    passages: Iterable[Passage],
    vocabulary: Vocabulary,
    settings: Iterable[Setting],
    cites: Collection[str],
    recording: bool = False,
    tuned: bool = False,
) -> Program:
    """`cites` are all the paragraphs that logic may name. Raises RuletraceError with every fault.

    A `tuned` program takes longer to compile and runs faster.
    """
    module = compiled(Catalogue(passages, vocabulary, settings, cites), recording).module
    return tuned_program_of(module) if tuned and not recording else program_of(module)


def tuned_program_of(module: Module) -> Program:
    """The plain program serves if tuning fails, as it does where inlining nests deeper than Python allows."""
    plain = program_of(module)
    try:
        return program_of(replace(module, lines=tuned_lines(module)))
    except Exception as error:
        return replace(plain, untuned=type(error.__cause__ or error).__name__)


def compiled(catalogue: Catalogue, recording: bool) -> Definitions:
    definitions = Definitions(catalogue, recording)
    for defined in catalogue.defined():
        definitions.write(defined)
    for step in catalogue.steps.values():
        write_step(definitions, step)
    _check_declarations(definitions)
    _check_attempts(definitions.module)
    if catalogue.faults:
        raise RuletraceError(*sorted(catalogue.faults, key=lambda d: (d.place.file, d.place.line) if d.place else ()))
    return definitions


def program_of(module: Module) -> Program:
    catalogue = module.catalogue
    return Program(
        code=(code_of(module),),
        constants={**catalogue.vocabulary.helpers, **module.constants},
        origins=tuple(origin for _, origin in module.lines),
        sites=tuple(module.sites),
        triggers={phrase: step.function for phrase, step in catalogue.steps.items() if step.is_trigger},
        terms=tuple(Entry(d.name, d.parameters, d.result, d.function) for d in catalogue.defined() if d.result),
        leads_to={
            site: frozenset(verb.written.partition(" ")[0] for verb in _verbs_reached(module, calls))
            for site, calls in module.site_calls.items()
        },
        conditions=tuple(module.conditions),
        uses={passage: tuple(cites) for passage, cites in module.uses.items()},
        uncalled=_uncalled(module),
    )


def code_of(module: Module, first_line: int = 1) -> CodeType:
    try:
        return compile("\n" * (first_line - 1) + "\n".join(line for line, _ in module.lines), FILENAME, "exec")
    except (SyntaxError, RecursionError, MemoryError) as error:
        # Python limits how deeply blocks and brackets nest.
        origin = module.lines[(getattr(error, "lineno", None) or first_line) - first_line][1]
        fault = Fault("this is nested too deeply", origin.span if origin else (0, 0), "split it into smaller parts")
        raise RuletraceError(origin.passage.diagnostic(fault) if origin else Diagnostic(fault.message)) from error


def write_step(definitions: Definitions, step: Step) -> None:
    module = definitions.module
    catalogue = module.catalogue
    beaten = ordering.displaced(catalogue, step.parts, lambda part: part.item.instead_of)
    parts = [part for part in ordering.in_order(catalogue, step.phrase, step.parts, beaten) if part.item.body]
    slots = [catalogue.fresh("t") for _ in step.parameters]
    flags = {part: catalogue.fresh("t") for part in parts if beaten[part]}
    lines = Lines()
    lines.open(f"def {step.function}({', '.join(slots)}):")
    lines.add(" = ".join([*flags.values(), "False"]) if flags else "pass")
    lines.add("mark = len(T)")
    applies: dict[str, str] = {}
    for part in parts:
        lines.depth = 1
        with catalogue.reporting(part.passage):
            tests = [f"not {flag}" for other, flag in flags.items() if part in beaten[other]]
            for call in definitions.applies(part.passage):
                if call not in applies:
                    applies[call] = catalogue.fresh("t")
                    lines.add(f"{applies[call]} = {call}")
                tests.append(applies[call])
            _write_part(module, step, part, lines, slots, tests, flags.get(part))
    module.lines += lines.lines


def _write_part(
    module: Module,
    step: Step,
    part: Stated[syntax.Part],
    lines: Lines,
    slots: list[str],
    tests: list[str],
    flag: str | None,
) -> None:
    catalogue, item = module.catalogue, part.item
    classes = {kind.name: kind.cls for kind in catalogue.vocabulary.kinds}
    scope = Scope()
    for code, slot, widest in zip(slots, item.signature.slots, step.parameters, strict=True):
        scope = scope.with_variable(slot.name, Value(code, slot.type))
        if slot.type.name != widest.name:
            if slot.type.name not in classes:
                raise Fault(f"this slot holds {widest.described()}, not {slot.type.described()}", slot.span)
            test = f"isinstance({code}, {module.constant(classes[slot.type.name])})"
            tests.append(f"({code} is None or {test})" if slot.type.optional else test)
        elif widest.optional and not slot.type.optional:
            tests.append(f"{code} is not None")
    if tests:
        lines.open(f"if {' and '.join(tests)}:", Origin(part.passage, item.span))
    on = Expressions(module, part.passage, part.side)
    into = Statements(on, lines, f"{item.opener} {on.written(item.signature)}")
    sides = [item, part.twin] if part.twin else [item]
    conditional = any(isinstance(line, syntax.When) for line in item.header)
    role = Role.HELPS if item.citing_the_caller else Role.DECIDES if conditional else Role.PASSES_ON
    site = module.site(Site(part.passage.cite, role, on.reads))
    module.site_calls[site] = into.calls
    requests = [c for c, type in zip(slots, step.parameters, strict=True) if catalogue.kinds.fits(type, types.REQUEST)]

    def finish(side: int, scope: Scope) -> None:
        into.add(f"T.append({site})", item)
        if module.recording:
            into.add(into.observe("applied", scope), item)
        if flag:
            lines.add(f"{flag} = True")
            into.took_effect("exception", item)
        into.block(sides[side].body, scope)
        # Once a request is rejected, no other clause has a say in it.
        if requests and any(isinstance(call, Step) or call.rejects for call in into.calls):
            lines.add(f"if {requests[0]}.rejected: del T[mark:]; return")

    into.header([side.header for side in sides], scope, finish)
    lines.add("del T[mark:]")
    module.calls[step] += into.calls


def _check_declarations(definitions: Definitions) -> None:
    module = definitions.module
    catalogue = module.catalogue
    for meanings in catalogue.terms.values():
        for stated in (meaning.stated for meaning in meanings if isinstance(meaning, Remembered)):
            with catalogue.reporting(stated.passage):
                initial = stated.item.initial
                if not isinstance(initial, syntax.Literal) and initial != syntax.ListOf(initial.span, ()):
                    hint = "give it any other value with `set`"
                    raise Fault("a fact starts as a plain value, `none` or `[]`", initial.span, hint)
                Expressions(module, stated.passage).expect(initial, Scope(), stated.item.type)
    for applicability in catalogue.applicabilities:
        with catalogue.reporting(applicability.passage):
            definitions.applicability(applicability)
    known = [*catalogue.steps, *(meaning.name for meaning in catalogue.defined())]
    for sequence in catalogue.sequences:
        with catalogue.reporting(sequence.passage):
            phrase = sequence.item.signature.phrase
            if phrase not in known:
                message = "there is no such step, trigger or definition"
                raise Fault(message, sequence.item.span, nearest(phrase, known), phrase.split()[0])


def _check_attempts(module: Module) -> None:
    for attempt in module.attempts:
        for verb in _verbs_reached(module, attempt.calls):
            with module.catalogue.reporting(attempt.passage):
                if not verb.undoable:
                    raise Fault(f"this may lead to {quoted(verb.written)}, which cannot be taken back", attempt.span)


def _verbs_reached(module: Module, calls: list[Step | Verb]) -> list[Verb]:
    reached = list(dict.fromkeys(calls))
    seen = set(map(id, reached))
    for call in reached:
        if isinstance(call, Step):
            further = module.calls[call]
        else:
            further = [module.catalogue.steps[call.raises.phrase]] if call.raises else []
        for one in further:
            if id(one) not in seen:
                seen.add(id(one))
                reached.append(one)
    return [call for call in reached if isinstance(call, Verb)]


def _uncalled(module: Module) -> dict[str, Diagnostic]:
    called = {call.phrase for calls in module.calls.values() for call in calls if isinstance(call, Step)}
    uncalled = {}
    for phrase, step in module.catalogue.steps.items():
        if not step.is_trigger and phrase not in called:
            first = step.parts[0]
            uncalled[phrase] = first.passage.diagnostic(
                Fault("nothing calls this step", first.item.span, nearest(phrase, called))
            )
    return uncalled

"""A trace for reading. What needs attention comes last, where a terminal leaves it in view."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import get_args

from ruletrace.citation import rule_of
from ruletrace.diagnostic import counted, printable, quoted
from ruletrace.review.index import left_out
from ruletrace.review.mutation.mutation_run import Survivor
from ruletrace.review.proof.extra import HOW_TO_GET_IT
from ruletrace.review.trace.entry import GAPS, Entry, Status, in_words
from ruletrace.review.trace.findings import Findings, label, named, unreviewed
from ruletrace.rulebook.parameters import format_value


def as_text(findings: Findings) -> str:
    unkillable = [survivor for survivor in findings.survivors if survivor.reason]
    sections = [
        *(
            _section(venue, _table(list(rows), findings))
            for venue, rows in groupby(findings.entries, lambda e: e.venue)
        ),
        _section("Readings", (f"{label(e)}, {r.id}: {r.question} {r.choice}" for e, r in findings.readings)),
        _section(
            "Assumed: written without the official text",
            (f"{label(e)}{f', on {c.topic}' if c.topic else ''}: {c.assumed}" for e, c in findings.assumed),
        ),
        _section(
            "Referred to, but not encoded",
            (f"{r.citation} ({r.venue}), in {', '.join(r.cited_by)}" for r in findings.references),
        ),
        _section("Provisions that restate another", _listed(findings, "restates")),
        _section("Provisions that limit another, with what was tried in its place", _widened(findings)),
        _section("Exceptions", _exceptions(findings)),
        _section("Parameters", _parameters(findings)),
        _section("Text taken on trust", (f"{one.place}: {one.message}" for one in findings.on_trust)),
        _section("Figures that are explained", _explained(findings)),
        _section("Excused mutants", (f"{survival(s)}. {s.reason}" for s in unkillable if not s.proved)),
        _section("Mutants proved equivalent", (f"{s.citation}: {s.description}" for s in unkillable if s.proved)),
        _section("Excused provisions", _listed(findings, "excused")),
        _section("Not modelled", _listed(findings, "not_modelled")),
        _section("Stale signatures", (unreviewed(e) for e in findings.entries if e.review == "stale")),
        _section("Words to bring up to date", (f"{label(e)}: {one}" for e in findings.entries for one in e.remarks)),
        _section("Never cited in the events", (f"{e.citation} ({e.venue})" for e in _uncited(findings))),
        _section("Gaps", _gaps(findings)),
        totals(findings),
    ]
    return "\n\n".join("\n".join(map(printable, lines)) for lines in sections if lines) + "\n"


def survival(survivor: Survivor) -> str:
    return f"{survivor.citation}: no scenario fails if {survivor.description}"


def _section(title: str, lines: Iterable[str]) -> list[str]:
    body = ["  " + line.replace("\n", " ") for line in lines]
    return [title, *body] if body else []


def _listed(findings: Findings, standing: str) -> Iterator[str]:
    for entry, one in findings.provisions:
        if one.standing == standing and one.provision and one.provision.way != "introduces":
            says = "" if one.provision.says == one.reason else f"{one.provision.says.rstrip('.')}: "
            yield f"{named(entry, one)}: {says}{one.reason}"


def _widened(findings: Findings) -> Iterator[str]:
    for entry, one in findings.provisions:
        if (said := one.provision) and said.widened:
            ours = " and ".join(quoted(quotation.words) for quotation in said.quotations)
            yield f"{named(entry, one)}: {said.says.rstrip('.')}: {quoted(said.widened)} for {ours}"


def _exceptions(findings: Findings) -> Iterator[str]:
    for entry in findings.entries:
        if entry.paragraph and (cites := entry.paragraph.set_aside_by):
            yield f"{label(entry)} ({entry.venue}) can be set aside by {', '.join(cites)}"


def _parameters(findings: Findings) -> Iterator[str]:
    for entry in findings.entries:
        for one in (parameter for clause in entry.clauses for parameter in clause.parameters):
            default = "no default" if one.default is None else format_value(one.type, one.default)
            yield f"{label(entry)}: {one.name}, {default}{' (assumed)' * one.assumed}: {one.source}"


def _explained(findings: Findings) -> Iterator[str]:
    for entry in findings.entries:
        yield from (f"{label(entry)}: {name}: {why}" for c in entry.clauses for name, why in c.figures.items())


def _reached(findings: Findings) -> list[Entry]:
    """The current paragraphs of each rule that the events touched at all."""
    rules = {(venue, rule_of(cite)) for venue, cite in findings.decisions or ()}
    return [e for e in findings.entries if not e.before and (e.venue, rule_of(e.citation)) in rules]


def _uncited(findings: Findings) -> list[Entry]:
    return [entry for entry in _reached(findings) if not findings.decisions_of(entry)]


def _table(entries: list[Entry], findings: Findings) -> Iterator[str]:
    width = max(len(entry.citation) for entry in entries)
    for entry in entries:
        notes = [f"before {entry.before}"] * bool(entry.before)
        notes += [counted(entry.scenarios, "scenario")] * bool(entry.scenarios)
        notes += [counted(len(entry.provisions), "provision")] * (len(entry.provisions) > 1)
        notes += [counted(findings.decisions_of(entry), "decision")] * (findings.decisions is not None)
        notes += ["assumed"] * (entry.is_assumed or any(clause.assumed for clause in entry.clauses))
        notes += [f"signed by {one.by}" for one in entry.signatures if entry.review == "signed"]
        notes += [entry.reason] if entry.reason and entry.status not in GAPS else []
        yield f"{entry.citation:{width}}  {in_words(entry.status):8}  {'; '.join(notes)}".rstrip()


def _gaps(findings: Findings) -> Iterator[str]:
    for entry in findings.entries:
        if entry.status in GAPS:
            yield f"{label(entry)} ({entry.venue}) is {in_words(entry.status)}: {entry.reason}"
    yield from other_gaps(findings)


def other_gaps(findings: Findings) -> Iterator[str]:
    """Those that are no paragraph's status."""
    for fault in findings.faults:
        yield (f"{fault.place}: " if fault.place else "") + "; ".join(filter(None, (fault.message, fault.help)))
    for survivor in findings.survivors:
        if not survivor.reason:
            refuted = f"; it is listed as unkillable, but these steps tell it apart: {'; '.join(survivor.stream)}"
            yield f"{survival(survivor)}, at {survivor.place}" + refuted * bool(survivor.stream)


def totals(findings: Findings) -> list[str]:
    """The last line is the verdict."""
    lines, entries = [], findings.entries
    if any(entry.status == "drifted" for entry in entries):
        lines.append("Once a drifted clause agrees with its text, record that with `--filings DIR --accept CITATION`.")
    if not findings.texts_checked:
        only = " but what the rule files hold" * any(clause.text for entry in entries for clause in entry.clauses)
        lines.append(
            f"No official text was checked{only}: that needs `--filings DIR` and a rulebook that lists its filings."
        )
    if findings.by_paragraph:
        lines.append(
            f"{counted(findings.by_paragraph, 'clause')} in format 1, traced by paragraph only: see `upgrade`."
        )
    if findings.decisions is not None:
        lines += _use(findings)
    if mutants := findings.mutants:
        alive = len(mutants.survivors) - mutants.excused
        crashed = f"; {mutants.crashed} more only stop a scenario, and are not counted" * bool(mutants.crashed)
        proved = f"{mutants.proved} proved equivalent, " * bool(mutants.proved)
        tally = f"{mutants.killed} killed, {proved}{mutants.excused - mutants.proved} excused, {alive} alive{crashed}"
        if mutants.survivors and not mutants.has_solver:
            lines.append(f"No `unkillable` entry was put to the solver: {HOW_TO_GET_IT}.")
        lines.append(f"{counted(mutants.total, 'mutant')}: {tally}")
    if (reviews := findings.reviews)["unsigned"] < len(entries):
        lines.append(
            f"Signatures: {reviews['signed']} signed, {reviews['stale']} stale, {reviews['unsigned']} unsigned"
        )
    return [*lines, "; ".join(_verdict(findings))]


def _use(findings: Findings) -> Iterator[str]:
    rules = [(key, list(rows)) for key, rows in groupby(_reached(findings), lambda e: (e.venue, rule_of(e.citation)))]
    for (_, rule), rows in rules:
        if uncited := sum(not findings.decisions_of(entry) for entry in rows):
            yield f"{rule}: {uncited} of {counted(len(rows), 'paragraph')} never cited in the events"
    others = {(entry.venue, rule_of(entry.citation)) for entry in findings.entries} - {key for key, _ in rules}
    yield from [f"No decision in the events cites {', '.join(rule for _, rule in sorted(others))}"] * bool(others)


def _verdict(findings: Findings) -> Iterator[str]:
    for assumed, noun in ((False, "paragraph"), (True, "assumed paragraph")):
        if counts := findings.counts(assumed):
            tally = ", ".join(f"{counts[status]} {in_words(status)}" for status in get_args(Status) if counts[status])
            yield f"{counted(counts.total(), noun)}: {tally}"
        if not assumed and (standings := findings.standings):
            parts = [f"{standings['tested']} tested", f"{standings['excused']} excused"]
            parts += [f"{standings['restates']} introducing or restating", f"{standings['not_modelled']} not modelled"]
            parts += [counted(standings["gap"], "gap")] * bool(standings["gap"])
            yield f"{counted(standings.total(), 'provision')}: {', '.join(parts)}"
    yield from [f"{counted(len(findings.on_trust), 'text')} taken on trust"] * bool(findings.on_trust)
    yield "there are gaps" if findings.has_gap else "no gaps"
    yield from left_out(findings.inherited)
    yield from [f"under the other side of {', '.join(findings.taken)}"] * bool(findings.taken)

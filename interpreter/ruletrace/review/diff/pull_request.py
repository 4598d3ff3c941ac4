"""A comparison for a pull request: what changes for whom, then one witness, and the rest folded."""

from collections.abc import Iterator

from msgspec.structs import replace

from ruletrace.diagnostic import counted
from ruletrace.engine.events import NewOrder, Quote
from ruletrace.review.diff import diff_text
from ruletrace.review.diff.diff_report import Report
from ruletrace.review.document import Block, Heading, Line, Span, Table, as_markdown
from ruletrace.review.witness.files import Witness
from ruletrace.scenarios.action_drafts import action_steps
from ruletrace.streams.writers.decision_phrases import describe

_MOST_NAMED = 3


def markdown(report: Report, detail: bool) -> Iterator[str]:
    parts = diff_text.parts(report, detail)
    if not parts:
        return
    lead = [*parts.pop("opening"), *_for_whom(report)]
    lead += parts.pop("Proof", [])
    if report.witnesses:
        lead += _tabled(report, report.witnesses[0])
        parts["Other witnesses"] = list(diff_text.witnesses(report, report.witnesses[1:]))
    lead += parts.pop("Search", [])
    parts.pop("Witnesses", None)
    yield from as_markdown(lead)
    for title, blocks in parts.items():
        if blocks:
            yield from ("", f"<details><summary>{title}</summary>", "", *as_markdown(blocks), "", "</details>")


def _for_whom(report: Report) -> Iterator[Block]:
    if edited := [change.entry.citation for change in report.changes if change.edits]:
        yield Line([f"The logic changes in {diff_text.listed(list(dict.fromkeys(edited)), False)}."])
    if report.outcomes:
        yield from diff_text.outcome_totals(report.outcomes)
    effects = dict.fromkeys(filter(None, (_effect(report, witness) for witness in report.witnesses)))
    yield from (Line([effect]) for effect in list(effects)[:_MOST_NAMED])
    if report.turned:
        yield Line([f"The result of {counted(len(report.turned), 'scenario')} changes."])
    warnings = [(change.entry.citation, text) for change in report.changes for text in change.warnings]
    for cite, text in warnings[:_MOST_NAMED]:
        yield Line([Span("warning", "Warning"), f" for {cite}: {text}."])
    if edited and not report.outcomes and not report.search and not report.proof:
        options = Span("code", "--witness"), " or ", Span("code", "--events")
        yield Line(["No orders were compared. ", *options, " says whose outcomes change."])


def _effect(report: Report, witness: Witness) -> str | None:
    order, parted = next(iter(witness.trial.partings().items()))
    event = next((e for e in witness.trial.events if isinstance(e, NewOrder | Quote) and e.id == order), None)
    if event is None:
        return None
    whose, idle = "A market maker's quote", "it stands in the book"
    if isinstance(event, NewOrder):
        whose = f"A {event.capacity.replace('_', '-')}'s {'complex ' * bool(event.legs)}order to {event.side}"
        idle = "nothing happens"
    fates = (f"{describe(replace(one, reason=None))}, under {one.rule}" if one else idle for one in parted)
    sides = " ".join(f"{label.capitalize()}: {fate}." for label, fate in zip(report.labels, fates, strict=True))
    return f"{whose} can fare differently. {sides}"


def _tabled(report: Report, witness: Witness) -> Iterator[Block]:
    trial = witness.trial
    yield Heading(diff_text.witness_title(witness))
    yield from diff_text.cause_blocks(report.labels, witness)
    steps = action_steps(trial.events, trial.glossary)
    yield Table(("Step", "What is sent"), [(str(at), step) for at, step in enumerate(steps, 1)], ("Step",))
    yield from diff_text.parting_blocks(report.labels, trial)

"""A comparison in words. Without `detail`, long lists are cut short."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby
from operator import attrgetter
from typing import TYPE_CHECKING, get_args

from ruletrace.diagnostic import counted
from ruletrace.engine.decisions import Decision
from ruletrace.engine.events import Quote
from ruletrace.price import Price, format_price
from ruletrace.review.diff.changes import Change, words_differ
from ruletrace.review.diff.diff_report import Report
from ruletrace.review.diff.effects import Cause
from ruletrace.review.diff.logic import Edit
from ruletrace.review.diff.outcomes import Outcome, Outcomes, Total
from ruletrace.review.diff.provision_changes import ProvisionChange
from ruletrace.review.diff.scenarios import Kind, Rewrite, ScenarioChange
from ruletrace.review.document import Block, Heading, Line, Listing, Span, Table, redline, with_code
from ruletrace.review.witness.bench import Trial
from ruletrace.review.witness.files import Witness
from ruletrace.review.witness.search import Search
from ruletrace.scenarios.action_drafts import action_steps
from ruletrace.streams.writers.decision_phrases import clock_time, describe, describe_legs

if TYPE_CHECKING:
    from ruletrace.review.proof.rulebook_proof import Proof

_FEW = 6
_PARTIES = {
    "customer": "Customers",
    "professional": "Professionals",
    "broker_dealer": "Broker-dealers",
    "firm": "Firms",
    "market_maker": "Market makers",
}
_FATES = {
    "accept": "accepted",
    "reject": "refused",
    "rest": "rests",
    "reprice": "repriced",
    "replace": "replaced",
    "fill": "trades",
    "cancel": "cancelled",
    "route": "routed",
    "auction_start": "auctioned",
    "auction_end": "auction ends",
}


def told(report: Report, detail: bool) -> Iterator[Block]:
    return (block for blocks in parts(report, detail).values() for block in blocks)


def parts(report: Report, detail: bool) -> dict[str, list[Block]]:
    """By title, in order."""
    if not report.differs and not report.outcomes and not report.search and not report.proof:
        return {}
    # Whoever gives events is asking about trades, and should not have to scroll past the text to see them.
    in_full = detail or not report.outcomes
    paragraphs = (_paragraph(change, report.several_venues, detail) for change in report.changes if in_full)
    found = {
        "opening": _opening(report, in_full),
        "Paragraphs": (block for blocks in paragraphs for block in blocks),
        "Scenarios": _scenario_changes(report, detail) if in_full else (),
        "Reach": _reach(report, detail),
        "Outcomes": _outcomes(report, report.outcomes, detail) if report.outcomes else (),
        "Proof": _proof(report, report.proof) if report.proof else (),
        "Search": _search(report, report.search) if report.search else (),
        "Witnesses": witnesses(report, report.witnesses),
    }
    return {title: list(blocks) for title, blocks in found.items()}


def _opening(report: Report, has_redlines: bool) -> Iterator[Block]:
    yield Heading(report.title, 1)
    yield Line([_tally(report.changes)])
    if kinds := Counter(change.kind for change in report.scenario_changes):
        unread = kinds.pop("unreadable", 0)
        each = ", ".join(f"{kinds[kind]:,} {kind}" for kind in get_args(Kind) if kinds[kind])
        yield from [Line([f"{counted(kinds.total(), 'scenario')}: {each}."])] * bool(kinds)
        yield from [Line([Span("warning", f"{counted(unread, 'feature file')} could not be compared.")])] * bool(unread)
    yield from [Line([f"The exhibit is in {report.exhibit}."])] * bool(report.exhibit)
    if has_redlines and (wordless := sum(one.text_changed and not one.official for one in report.changes)):
        lacking = f"The official text of {counted(wordless, 'paragraph')} is not at hand."
        yield Line([f"{lacking} A redline marked Summary is of the rulebook's own words, and not the rule's."])
        if any(one.text_changed and not words_differ(*one.texts) for one in report.changes):
            yield Line(with_code("`--filings DIR` shows the words."))


def _scenario_changes(report: Report, detail: bool) -> Iterator[Block]:
    for (venue, cite), group in groupby(report.scenario_changes, attrgetter("scenario.venue", "scenario.citation")):
        yield Heading(f"Scenarios of {cite or 'no paragraph'}" + f" in {venue}" * report.several_venues)
        yield from _scenarios(list(group), detail)


def _tally(changes: Sequence[Change]) -> str:
    kinds = Counter(change.kind for change in changes)
    each = ", ".join(f"{kinds[kind]} {kind}" for kind in ("added", "removed", "amended", "renumbered") if kinds[kind])
    warned = sum(len(change.warnings) for change in changes)
    if not changes:
        return "No paragraph differs."
    unseen = sum(len(change.not_modelled) for change in changes)
    counts = [each, *[f"{counted(unseen, 'provision')} not modelled"] * bool(unseen)]
    counts += [counted(warned, "warning")] * bool(warned)
    return f"{counted(len(changes), 'paragraph')}: {'; '.join(counts)}."


def _paragraph(change: Change, name_venue: bool, detail: bool) -> Iterator[Block]:
    venue, citation, topic = change.entry.name
    kind = f"renumbered from {change.was}" if change.kind == "renumbered" else change.kind
    kind += f", against {change.was}" if change.was and change.kind == "amended" else ""
    yield Heading(f"{citation}{f' ({topic})' if topic else ''}{f' in {venue}' if name_venue else ''}: {kind}")
    if change.text_changed and words_differ(*change.texts):
        yield Line([*["Summary:"] * change.is_of_summaries, *redline(*change.texts)])
    elif change.text_changed and change.old and change.new:
        yield Line(["The official text changed, and its summary did not."])
    if change.heir_to:
        yield Line([f"It is closest to the earlier {change.heir_to}."])
    if detail or (change.old and change.new):
        yield from edit_blocks(change, detail)
        yield from (_remark(remark, detail) for remark in change.remarks)
    # Where a paragraph is rewritten whole, its redline says enough.
    yield from (_provision(one) for one in change.provisions if detail or one.warning or len(change.provisions) < 3)
    for side, one in change.not_modelled:
        yield Line([f"Not modelled{', before the change' * (side == 'old')}: {one.says} {one.why_not}"])
    if change.warning:
        yield Line([Span("warning", f"Warning: {change.warning}.")])


def _provision(one: ProvisionChange) -> Line:
    name = f"Provision {one.number}" if one.number else f"The earlier provision {one.was}"
    what = "the text changed" if one.number and one.was else "it is new" if one.number else "it is removed"
    what += ", with its logic" if one.logic_changed else ", and no entry says which logic is its own"
    told = Span("warning", f"{one.warning}.") if one.warning else f"{what}."
    return Line([f"{name} ({one.says}): ", told])


def edit_blocks(change: Change, detail: bool) -> Iterator[Block]:
    for within, edits in groupby(change.edits, attrgetter("within")):
        if within:
            yield Line(["In ", Span("code", within), ":"])
        yield from (_edit(edit, detail) for edit in edits)


def _edit(edit: Edit, detail: bool) -> Block:
    text = edit.old or edit.new or ""
    replaced = edit.old and edit.new and edit.old != edit.new
    long = edit.within is None or "\n" in f"{edit.old}{edit.new}"
    if long and (replaced or (detail and edit.old != edit.new)):
        signed = (("-", edit.old), ("+", edit.new))
        return Listing([f"{sign} {line}" for sign, text in signed for line in (text or "").splitlines()])
    if replaced:
        return Line([Span("code", text), " becomes ", Span("code", edit.new or "")], 1)
    first, more, _ = text.partition("\n")
    verb = "moves " if edit.old == edit.new else "drops " if edit.old else "adds "
    spans: list[Span | str] = [verb if edit.within else verb.capitalize(), Span("code", first + " ..." * bool(more))]
    return Line(spans, bool(edit.within))


def _remark(remark: Edit, detail: bool) -> Line:
    if remark.old and remark.new:
        return Line([f"Changes {remark.within}:", *redline(remark.old, remark.new)])
    text = remark.old or remark.new or ""
    told = f": {text}" if detail or " " not in text else ""
    return Line([f"{'Drops' if remark.old else 'Adds'} {remark.within}{told}"])


def _scenarios(changes: Sequence[ScenarioChange], detail: bool) -> Iterator[Block]:
    """One paragraph's. An edit that several inherit, from a background or a tag, is told once."""
    changed = [change for change in changes if change.kind == "changed"]
    sharing = Counter(edit for change in changed for edit in change.edits if edit.within in ("tags", "background"))
    for edit in (edit for edit, count in sharing.items() if count > 1):
        yield Line([f"Changes the {edit.within} of {counted(sharing[edit], 'scenario')}:"])
        yield _rewritten([edit], detail)
    for kind in get_args(Kind):
        group = [change for change in changes if change.kind == kind]
        shown = group if detail or kind in ("changed", "unreadable") else group[:_FEW]
        for change in shown:
            own = [edit for edit in change.edits if kind != "changed" or sharing[edit] < 2]
            if own or kind != "changed" or change.was or change.was_named or detail:
                earlier = f", from {change.was}" * bool(change.was)
                earlier += f', once "{change.was_named}"' * bool(change.was_named)
                yield Line([f"{kind.capitalize()}{earlier}: {change.scenario.name}"])
            if own and (detail or kind == "changed"):
                yield _rewritten(own, detail)
        if more := len(group) - len(shown):
            yield Line([f"{kind.capitalize()}: {more:,} more, which ", Span("code", "--detail"), " lists."])


def _rewritten(edits: Sequence[Rewrite], detail: bool) -> Listing:
    lines = []
    for edit in edits:
        label = {"background": "Background: ", "examples": "Examples: "}.get(edit.within, "")
        for sign, texts in (("-", edit.old), ("+", edit.new)):
            shown = texts if detail or len(texts) <= _FEW else [*texts[:4], f"and {len(texts) - 4:,} more lines"]
            lines += [f"{sign} {label}{text}" for text in shown]
    return Listing(lines)


def _reach(report: Report, detail: bool) -> Iterator[Block]:
    if not report.users:
        return
    yield Heading("Reach")
    for venue, rings in report.users.items():
        label = f"In {venue}, used by " if len(report.users) > 1 else "Used by "
        further = [cite for ring in rings[1:] for cite in ring]
        beyond = listed(further, True) if detail else f"{len(further)} more"
        direct = listed(rings[0], detail) if rings else "no other paragraph"
        yield Line([label + direct + (f"; and through those by {beyond}." if further else ".")])
    for passes_now, label in zip((False, True), report.labels, strict=True):
        group = [turned.scenario for turned in report.turned or () if turned.passes_now == passes_now]
        when = f"under the {label} rules" if label in ("old", "new") else f"{label} the change"
        if counts := Counter(str(scenario.citation) for scenario in group):
            cites = listed([f"{cite} ({count})" for cite, count in counts.most_common()], detail)
            hold = "holds" if len(group) == 1 else "hold"
            yield Line([f"{counted(len(group), 'scenario')} {hold} only {when}: {cites}."])
        if detail or (len(group) <= _FEW and not report.outcomes):
            yield from (Line([f"{scenario.citation}: {scenario.title}"], 1) for scenario in group)
    if report.turned is None and (report.search or report.proof):
        yield Line(["The scenarios were not run. ", Span("code", "--detail"), " runs them too."])
    elif report.turned == []:
        yield Line([Span("warning", "No scenario's result changes.")])


def listed(items: Sequence[str], detail: bool) -> str:
    return ", ".join(items) if detail or len(items) <= _FEW else f"{', '.join(items[:4])} and {len(items) - 4} more"


def _outcomes(report: Report, outcomes: Outcomes, detail: bool) -> Iterator[Block]:
    yield Heading("Outcomes")
    yield from outcome_totals(outcomes)
    yield from _differences(report, outcomes, detail)


def outcome_totals(outcomes: Outcomes) -> Iterator[Block]:
    differing = outcomes.differing
    first = sum(outcome.follows is None for outcome in differing)
    replayed = f"{counted(outcomes.events, 'event')}, with {counted(outcomes.orders, 'order')}"
    if not differing:
        yield Line([f"On {replayed}, no order's outcome differs."])
    else:
        split = f"{first:,} at first hand, {len(differing) - first:,} as knock-on effects"
        noun = "order or quote" if len(differing) == 1 else "orders or quotes"
        yield Line([f"On {replayed}, the outcome differs for {len(differing):,} {noun}: {split}."])
    for capacity in sorted(outcomes.totals, key=[*_PARTIES, "unknown"].index):
        if sentence := _moved(outcomes.totals[capacity]):
            yield Line([f"{_PARTIES.get(capacity, 'Others')} {sentence}."])
    for message, more in sorted(outcomes.messages.items()):
        if more:
            noun = " message." if abs(more) == 1 else " messages."
            yield Line([f"The exchange sends {_more_or_fewer(more)} ", Span("code", message), noun])


def _differences(report: Report, outcomes: Outcomes, detail: bool) -> Iterator[Block]:
    differing = outcomes.differing
    if declared := outcomes.declared:
        cut = f" These are the first {_FEW}." * (not detail and len(declared) > _FEW)
        yield Line([f"Decisions about no one order differ at {counted(len(declared), 'event')}.{cut}"])
        yield from (side_by_side(report.labels, *sides) for sides in (declared if detail else declared[:_FEW]))
    causes: dict[Cause, list[Outcome]] = defaultdict(list)
    for outcome in differing:
        causes[outcome.cause].append(outcome)
    ranked = sorted(causes.values(), key=lambda group: -len(group))
    if ranked:
        yield Heading("By cause")
        headings = ("First", "Knock-on", *(label[:1].upper() + label[1:] for label in report.labels), "For example")
        yield Table(headings, list(map(_cause_row, ranked if detail else ranked[:_FEW])), headings[:2])
    if ranked and not detail:
        left_out = f"{counted(len(ranked) - _FEW, 'smaller cause')} left out. " if len(ranked) > _FEW else ""
        yield Line([left_out, Span("code", "--detail"), " lists every cause, order and paragraph."])
    for outcome in differing if detail else ():
        origin = f"follows from {outcome.follows}" if outcome.follows else "a first divergence"
        yield Heading(f"Order {outcome.order}: {origin}")
        yield side_by_side(report.labels, outcome.old, outcome.new)


def _cause_row(group: list[Outcome]) -> list[str]:
    first = [outcome for outcome in group if outcome.follows is None]
    fates = [f"{_FATES.get(side[0], side[0])}, {side[1]}" if side else "nothing" for side in group[0].cause]
    return [f"{len(first):,}", f"{len(group) - len(first):,}", *fates, first[0].order]


def _moved(total: Total) -> str:
    sizes = (("contract", total.contracts), ("share", total.shares))
    parts = [f"trade {_more_or_fewer(more)} {unit}{'s' * (abs(more) != 1)}" for unit, more in sizes if more]
    sums: list[tuple[str, Price]] = [("pay", total.paid), ("are paid", total.received)]
    parts += [f"{verb} {_dollars(more)} {'more' if more > 0 else 'less'}" for verb, more in sums if more]
    return " and ".join(filter(None, [", ".join(parts[:-1]), *parts[-1:]]))


def _more_or_fewer(more: int) -> str:
    return f"{abs(more):,} {'more' if more > 0 else 'fewer'}"


def _dollars(amount: Price) -> str:
    whole, _, decimals = format_price(amount).lstrip("-").partition(".")
    return f"${int(whole):,}.{decimals}" if whole.isdigit() else f"${whole}"


def side_by_side(labels: tuple[str, str], old: Sequence[Decision], new: Sequence[Decision]) -> Table:
    rows = []
    for label, decisions, others in zip(labels, (old, new), (new, old), strict=True):
        legs = {(d.time, d.order, d.price): describe_legs(d) for d in others if d.type == "fill"}
        lines = []
        for d in decisions:
            lines.append([clock_time(d), d.order or "", d.rule, describe(d)])
            # At one net price, the legs may be all that differs.
            if (own := describe_legs(d)) != legs.get((d.time, d.order, d.price), own):
                lines += [["", "", "", f"  {leg}"] for leg in own]
        lines = lines or [["", "", "", "nothing"]]
        rows += [[label if at == 0 else "", *line] for at, line in enumerate(lines)]
    return Table(("Rules", "Time", "Order", "Paragraph", "What happened"), rows)


def _proof(report: Report, proof: "Proof") -> Iterator[Block]:
    yield Heading(f"Proof: {proof.verdict.replace('_', ' ')}")
    yield Line([proof.meaning])
    yield from (Line(with_code(f"{reason[:1].upper()}{reason[1:]}."), 1) for reason in proof.reasons[:_FEW])
    if proof.verdict != "same":
        cites: dict[str, list[str]] = defaultdict(list)
        for change in report.changes:
            cites[proof.of(change).replace("_", " ")].append(change.entry.citation)
        for verdict, own in cites.items() if report.changes[1:] else ():
            yield Line([f"Each taken alone, {verdict}: {', '.join(dict.fromkeys(own))}."])


def _search(report: Report, search: Search) -> Iterator[Block]:
    if report.witnesses and not search.cut_short:
        return
    yield Heading("Witnesses")
    if not report.witnesses:
        yield Line(
            [f"none found in {search.tries:,} tries" + ("" if report.changed else ": the logic has not changed")]
        )
    if report.changed:
        covered = f"replayed {counted(search.seeds, 'scenario')}, " + (
            f"not all that {' and '.join(search.unfinished)} has" if search.unfinished else "all that there are"
        )
        covered += f", and {counted(search.tries - search.seeds, 'variation')}"
        late = f"The search ran out of time. It had {covered}." if search.cut_short else f"The search {covered}."
        late += " That is no proof that the sides are the same: `--prove` looks for one." * (not report.witnesses)
        yield Line(with_code(late + " `--seconds` gives it longer." * bool(search.cut_short)))


def witnesses(report: Report, some: Sequence[Witness]) -> Iterator[Block]:
    return (block for witness in some for block in witness_blocks(report.labels, witness))


def witness_title(witness: Witness) -> str:
    files = f"{' and '.join(map(str, witness.streams))}, " * bool(witness.streams)
    return f"Witness: {files}{counted(len(witness.trial.events), 'event')}"


def witness_blocks(labels: tuple[str, str], witness: Witness) -> Iterator[Block]:
    yield Heading(witness_title(witness))
    yield from example_blocks(labels, witness.trial)
    yield from cause_blocks(labels, witness)


def cause_blocks(labels: tuple[str, str], witness: Witness) -> Iterator[Block]:
    if culprit := witness.culprit:
        change = culprit.change
        lead = "Cause: " if culprit.confirmed else "No one paragraph was shown to be the cause. The likeliest: "
        kind = change.kind if change.kind in ("added", "removed") else "amended"
        yield Line([lead, Span("strong", change.entry.citation), f", {kind}. In summary: {change.entry.text}"])
        for label, reasons in zip(labels, culprit.reasons, strict=True):
            if reasons:
                yield Line(with_code(f"{label[:1].upper()}{label[1:]}: {'; '.join(reasons)}."), 1)


def example_blocks(labels: tuple[str, str], trial: Trial) -> Iterator[Block]:
    yield from (Line([step], 1) for step in action_steps(trial.events, trial.glossary))
    yield from parting_blocks(labels, trial)


def parting_blocks(labels: tuple[str, str], trial: Trial) -> Iterator[Block]:
    yield side_by_side(labels, *trial.after_parting())
    quotes = {event.id for event in trial.events if isinstance(event, Quote)}
    if any(order in quotes and not all(parted) for order, parted in trial.partings().items()):
        yield Line(["A quote that is taken into the book gets no decision."])

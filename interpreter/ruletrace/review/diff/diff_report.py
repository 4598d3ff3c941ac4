"""Everything that one comparison found."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

import msgspec

from ruletrace.diagnostic import Diagnostic, RuletraceError
from ruletrace.engine.edition import Edition
from ruletrace.engine.events import Event
from ruletrace.price import format_price
from ruletrace.review.diff import reach
from ruletrace.review.diff.changes import Change, OfficialText, rulebook_changes, substance
from ruletrace.review.diff.outcomes import Outcomes, compare_outcomes
from ruletrace.review.diff.scenarios import ScenarioChange, scenario_changes
from ruletrace.review.diff.sides import Comparison, Side, blaming
from ruletrace.review.document import redline
from ruletrace.review.witness.causes import culprits
from ruletrace.review.witness.files import Witness, write_witnesses
from ruletrace.review.witness.search import Search, find_witnesses
from ruletrace.rulebook.model import Clause
from ruletrace.rulebook.version import Version, every_version

if TYPE_CHECKING:
    from ruletrace.filing.importer import Paragraph
    from ruletrace.review.proof.rulebook_proof import Proof
    from ruletrace.workers.split import Split


@dataclass(slots=True)
class Report:
    """`users` has, for each venue, the paragraphs that use changed logic directly, then at each further remove."""

    title: str
    changes: list[Change]
    labels: tuple[str, str] = ("old", "new")
    warnings: list[Diagnostic] = field(default_factory=list)
    several_venues: bool = False
    scenario_changes: list[ScenarioChange] = field(default_factory=list)
    users: dict[str, list[list[str]]] = field(default_factory=dict)
    turned: list[reach.Turned] | None = None
    outcomes: Outcomes | None = None
    exhibit: Path | None = None
    proof: "Proof | None" = None
    search: Search | None = None
    witnesses: list[Witness] = field(default_factory=list)

    @property
    def changed(self) -> set[str]:
        return set().union(*reach.changed_logic(self.changes).values())

    @property
    def differs(self) -> bool:
        outcomes = self.outcomes or Outcomes()
        return bool(self.changes or self.scenario_changes or outcomes.differing or outcomes.declared)


def compare(comparison: Comparison, filings: tuple[Path, ...]) -> Report:
    """The text and the logic. Raises RuletraceError where either side's logic is faulty."""
    _compile(comparison)
    changes = rulebook_changes(comparison, _official_text(filings, comparison.kind == "rulebooks"))
    report = Report(comparison.title, changes, (comparison.old.label, comparison.new.label))
    report.several_venues = comparison.kind == "filing" and len(comparison.venues) > 1
    if comparison.kind == "rulebooks":
        report.several_venues = len(comparison.old.rulebook.venues | comparison.new.rulebook.venues) > 1
        report.scenario_changes, unread = scenario_changes(comparison)
        report.warnings += [*_unseen(comparison, changes), *unread]
    if comparison.kind != "rules":
        for venue in comparison.shared(reach.changed_logic(changes)):
            report.users[venue] = reach.users(comparison, venue, changes)
    return report


def add_scenarios(report: Report, comparison: Comparison) -> None:
    if report.users:
        report.turned, faults = reach.turned_scenarios(comparison, list(report.users))
        report.warnings += [fault for fault in faults if fault not in report.warnings]


def add_outcomes(
    report: Report,
    comparison: Comparison,
    events: Iterable[Event],
    settings: Mapping[str, str],
    name_files: bool,
    split: "Split | None" = None,
) -> None:
    _require_a_switch(comparison)
    report.outcomes = compare_outcomes(comparison, events, settings, name_files, split)
    report.warnings += report.outcomes.warnings


def add_witnesses(report: Report, comparison: Comparison, folder: Path, seed: int, seconds: float) -> None:
    _require_a_switch(comparison)
    folder.mkdir(parents=True, exist_ok=True)
    report.search = find_witnesses(comparison, report.changes, seed, seconds)
    report.witnesses = write_witnesses(report.search.witnesses, comparison, _edited(report), folder)
    add_culprits(report, comparison)
    if report.search.fault:
        fault = report.search.fault.diagnostics[0]
        message = f"the search met an error on one side only, {fault.message}"
        report.warnings.append(Diagnostic(message, fault.place, fault.paragraph))


def add_proof(report: Report, comparison: Comparison, folder: Path | None, seed: int, seconds: float) -> None:
    from ruletrace.review.proof.rulebook_proof import proof_of

    proof = proof_of(comparison, report.changes, seed, seconds)
    trials = [found.trial for found in proof.streams]
    report.witnesses = [Witness(trial, (), Path()) for trial in trials]
    if folder:
        folder.mkdir(parents=True, exist_ok=True)
        report.witnesses = write_witnesses(trials, comparison, _edited(report), folder)
    add_culprits(report, comparison)
    report.proof = proof.blaming(w.culprit.change for w in report.witnesses if w.culprit and w.culprit.confirmed)


def _edited(report: Report) -> set[str]:
    return {change.new.citation for change in report.changes if change.new and change.edits}


def add_culprits(report: Report, comparison: Comparison) -> None:
    """Between two rules everything differs, so no one paragraph is to blame."""
    if comparison.kind != "rules":
        found = culprits(comparison, report.changes, [witness.trial for witness in report.witnesses])
        report.witnesses = [replace(one, culprit=why) for one, why in zip(report.witnesses, found, strict=True)]


def add_official_exhibit(report: Report, path: Path, comparison: Comparison, filings: tuple[Path, ...]) -> None:
    from ruletrace.review.diff.exhibit_paragraphs import paragraphs_of

    official = _official_text(filings, comparison.kind == "rulebooks")
    paragraphs, left_out, warnings = paragraphs_of(comparison, report.changes, official, filings)
    report.warnings += warnings
    add_exhibit(report, path, paragraphs, left_out)


def add_exhibit(report: Report, path: Path, paragraphs: "Sequence[Paragraph]", left_out: Sequence[str] = ()) -> None:
    from ruletrace.filing.exhibit import write_exhibit

    report.warnings += write_exhibit(path, paragraphs, left_out)
    report.exhibit = path


def as_json(report: Report) -> dict[str, Any]:
    outcomes = report.outcomes or Outcomes()
    result: dict[str, Any] = {
        "paragraphs": list(map(_paragraph, report.changes)),
        "used_by": [{"venue": v, "citation": c} for v, rings in report.users.items() for ring in rings for c in ring],
        "scenarios": [
            {
                "citation": turned.scenario.citation,
                "name": turned.scenario.title,
                "file": turned.scenario.place.file,
                "line": turned.scenario.place.line,
                "passes": "new" if turned.passes_now else "old",
            }
            for turned in report.turned or ()
        ],
        "scenario_changes": list(map(_scenario_change, report.scenario_changes)),
        "outcomes": [
            {"order": o.order, "capacity": o.capacity, "follows": o.follows, "old": o.old, "new": o.new}
            for o in outcomes.differing
        ]
        + [{"order": None, "capacity": None, "follows": None, "old": o, "new": n} for o, n in outcomes.declared],
        "totals": [
            {"capacity": capacity, "contracts": t.contracts, "shares": t.shares}
            | {"paid": format_price(t.paid), "received": format_price(t.received)}
            for capacity, t in sorted(outcomes.totals.items())
        ],
    }
    if (report.search or report.proof) and report.users and report.turned is None:
        result["scenarios"] = None
    if report.search:
        result["tries"] = report.search.tries
        search = report.search
        result["search"] = {"scenarios": search.seeds, "out_of_time": search.cut_short, "unfinished": search.unfinished}
        result["witnesses"] = list(map(_witness, report.witnesses))
    if proof := report.proof:
        result["proof"] = {"verdict": proof.verdict, "bounds": proof.bounds, "reasons": proof.reasons}
        result["proof"]["streams"] = [found.source for found in proof.streams]
        result["witnesses"] = [_witness(one) for one in report.witnesses if one.streams]
        for row, change in zip(result["paragraphs"], report.changes, strict=True):
            row["proof"] = proof.of(change)
    plain: dict[str, Any] = msgspec.to_builtins(result)
    return plain


def _witness(witness: Witness) -> dict[str, Any]:
    cause: dict[str, Any] | None = None
    if one := witness.culprit:
        cause = {"citation": one.change.entry.citation, "confirmed": one.confirmed}
        cause |= {"old": one.reasons[0], "new": one.reasons[1]}
    return {"events": list(map(str, witness.streams)), "scenario": str(witness.scenario), "cause": cause}


def _paragraph(change: Change) -> dict[str, Any]:
    venue, citation, topic = change.entry.name
    return {
        "citation": citation,
        "venue": venue,
        "topic": topic,
        "change": change.kind,
        "was": change.was,
        "text_changed": change.text_changed,
        "logic_changed": bool(change.edits),
        "redline": [{"mark": mark, "text": text} for mark, text in redline(*change.texts)],
        "redline_of": "summary" if change.is_of_summaries else "text",
        "edits": [edit.as_json() for edit in (*change.edits, *change.remarks)],
        "provisions": [asdict(one) | {"warning": one.warning} for one in change.provisions],
        "warning": change.warning,
        "not_modelled": [{"side": side, "says": one.says, "reason": one.why_not} for side, one in change.not_modelled],
    }


def _scenario_change(change: ScenarioChange) -> dict[str, Any]:
    scenario = change.scenario
    return {
        "citation": scenario.citation,
        "venue": scenario.venue,
        "name": scenario.name,
        "change": change.kind,
        "was": change.was,
        "was_named": change.was_named,
        "file": scenario.place.file,
        "line": scenario.place.line or None,
        "edits": [edit._asdict() for edit in change.edits],
    }


def _compile(comparison: Comparison) -> None:
    """Logic that cannot be parsed would otherwise look removed, or pass unseen."""
    sides = comparison.old, comparison.new
    for venue in comparison.venues:
        if _logic(comparison.old, venue) != _logic(comparison.new, venue):
            for side in (side for side in sides if venue in side.rulebook.venues):
                with blaming(side.where):
                    side.edition.program(venue)


def _logic(side: Side, venue: str) -> list[object]:
    with blaming(side.where):
        clauses = side.clauses([venue])
    return [(c.cite, c.logic and c.logic.text, [(p.name, p.type, p.default) for p in c.parameters]) for c in clauses]


def _official_text(filings: tuple[Path, ...], drafts: bool = False) -> OfficialText:
    """A draft may give a citation to other words than the filing did, so there the fingerprint must agree."""
    if not filings:
        return lambda clause, version: None
    from ruletrace.review.trace.official import Official

    books: dict[Path, Official] = {}
    undone: Callable[[Version, str], frozenset[str]] = cache(Version.undone)

    def text(clause: Clause, version: Version) -> str | None:
        root = version.rulebook.root
        if root not in books:
            books[root] = Official(version.rulebook, filings)
        prints = books[root].fingerprints(clause) if drafts else None
        if prints and prints.source != clause.source:
            return None
        wordings = books[root].in_force([clause], undone(version, clause.venue))
        return wordings[0].text if wordings else None

    return text


def _unseen(comparison: Comparison, changes: list[Change]) -> list[Diagnostic]:
    """An edit to a clause that is not in force in the compared version would otherwise pass in silence."""
    told = {entry.clause.place for c in changes for entry in (c.old, c.new) if entry and entry.clause}
    warnings = []
    books = comparison.old.rulebook, comparison.new.rulebook
    for venue in comparison.shared(comparison.venues):
        in_force = {c.place for side in (comparison.old, comparison.new) for c in side.clauses([venue])}
        ours, theirs = (
            [substance(c) for c in side.rulebook.venues[venue].clauses if not side.edition.version.has(c)]
            for side in (comparison.old, comparison.new)
        )
        # Comparing a version has both its sides checked, which is slow.
        for version in every_version(books[1], venue) if ours != theirs else ():
            old, new = (Side("", Edition(Version(b, version.before & b.filings.keys()))) for b in books)
            for change in rulebook_changes(Comparison("rulebooks", "", old, new, (venue,)), _official_text(())):
                clause = change.entry.clause
                if clause and clause.place not in told | in_force:
                    told.add(clause.place)
                    options = " ".join(f"--before {filing}" for filing in sorted(version.before))
                    hint = f"`{options}` compares it" if options else "leave out `--before` and `--as-of` to compare it"
                    message = "this clause differs too, but is not in force in the version compared"
                    warnings.append(Diagnostic(message, clause.place, clause.cite, hint))
    return warnings


def _require_a_switch(comparison: Comparison) -> None:
    old, new = comparison.old, comparison.new
    if comparison.kind == "rules" and not (old.class_terms and new.class_terms):
        message = f"no term of a class moves it from {old.rule} to {new.rule}, so their outcomes cannot be compared"
        raise RuletraceError(Diagnostic(message, help="leave out `--events` and `--witness`"))

"""All that `prove` finds in a rulebook, and the same in words."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from ruletrace.diagnostic import Place, counted
from ruletrace.engine.edition import Edition
from ruletrace.review.document import Block, Heading, Line, Span, Table, with_code
from ruletrace.review.proof.guarantee_proofs import Assurance, assurances
from ruletrace.review.proof.idle_logic import Flaw, flaws_in
from ruletrace.scenarios.action_drafts import action_steps
from ruletrace.streams.writers.decision_phrases import clock_time, describe
from ruletrace.streams.writers.event_writer import event_lines
from ruletrace.wholefile import write_all

BOUNDS = "every stream of events, with any number of legs and orders, any prices, and each parameter within its bounds"
_TITLES = {
    "never_holds": "Conditions that can never hold",
    "shadowed": "Overrides that never give the value",
    "overlap": "Overrides that may meet, where only their order decides",
    "unread": "Not checked",
}


@dataclass(frozen=True)
class Assured:
    """Each flaw is with its venue. `elsewhere` counts the guarantees of other versions, which were not looked at."""

    guarantees: list[Assurance]
    flaws: list[tuple[str, Flaw]]
    elsewhere: int

    @property
    def has_finding(self) -> bool:
        is_unmet = any(one.verdict not in ("proved", "checked") for one in self.guarantees)
        return is_unmet or any(flaw.kind in ("never_holds", "shadowed") for _, flaw in self.flaws)


def assured(edition: Edition, citation: str | None, seconds: float, seed: int) -> Assured:
    """An inherited guarantee is proved again, since an added clause can break it."""
    version, guarantees, flaws = edition.version, [], dict[tuple[Place, str], tuple[str, Flaw]]()
    for venue in version.rulebook.venues:
        clauses = [one for one in version.clauses(venue) if citation is None or one.is_under(citation)]
        guarantees += assurances(edition, venue, clauses, seconds, seed)
        own = [one.cite for one in clauses if one.logic and not one.inherited]
        parameters = [one for clause in version.clauses(venue) for one in clause.parameters]
        for flaw in flaws_in(edition.tree(venue), own, parameters, seconds) if own else ():
            flaws.setdefault((flaw.place, flaw.message), (venue, flaw))
    stated = sum(len(c.guarantees) for c in version.rulebook.clauses if citation is None or c.is_under(citation))
    return Assured(guarantees, list(flaws.values()), stated - len(guarantees))


def bounds_of(one: Assurance) -> str:
    streams, times = counted(one.streams, "stream"), counted(one.times, "time")
    late = " The time ran out." * one.ran_out
    return {
        "proved": f"For {BOUNDS}." + " No stream that was run met its premise." * (not one.times),
        "checked": f"Not proved. It applied {times} in {streams}, and always held.{late}",
        "broken": "A stream breaks it.",
        "never_applies": "Its premise can never hold, so it guarantees nothing.",
        "not_checked": f"Not proved, and none of {streams} met its premise.{late}",
    }[one.verdict]


def write_breaches(found: Assured, folder: Path) -> dict[int, Path]:
    """By each guarantee's place in the list."""
    trials = {at: one.breach for at, one in enumerate(found.guarantees) if one.breach}
    names = {at: Path(f"breach-{number}.jsonl") for number, at in enumerate(trials, 1)}
    folder.mkdir(parents=True, exist_ok=True)
    write_all(folder, {names[at]: "".join(event_lines(t.events, t.glossary)).encode() for at, t in trials.items()})
    return {at: folder / name for at, name in names.items()}


def breach_blocks(one: Assurance) -> Iterator[Block]:
    if trial := one.breach:
        yield from (Line([step], 1) for step in action_steps(trial.events, trial.glossary))
        rows = [[clock_time(made), made.order or "", made.rule, describe(made)] for made in trial.new]
        yield Table(("Time", "Order", "Paragraph", "What happened"), rows)


def told(found: Assured, files: dict[int, Path]) -> Iterator[Block]:
    venue = None
    for at, one in enumerate(found.guarantees):
        yield from [Heading(f"Guarantees in {one.clause.venue}")] * (one.clause.venue != venue)
        venue, verdict = one.clause.venue, one.verdict.replace("_", " ")
        style = Span("strong" if one.verdict in ("proved", "checked") else "warning", verdict)
        yield Line([style, f": {one.clause.cite}. {one.guarantee.says}"])
        if one.verdict != "proved" or not one.times:
            yield Line([bounds_of(one) + (f" It is in {files[at]}." if at in files else "")], 1)
        yield from breach_blocks(one)
    for kind, title in _TITLES.items():
        own = [flaw for _, flaw in found.flaws if flaw.kind == kind]
        yield from [Heading(title)] * bool(own)
        yield from (Line(with_code(f"{flaw.at.passage.cite}: {flaw.message} ({flaw.place})")) for flaw in own)
    counts = Counter(one.verdict.replace("_", " ") for one in found.guarantees)
    each = ", ".join(f"{count} {verdict}" for verdict, count in counts.most_common())
    yield Heading(counted(counts.total(), "guarantee") + f": {each}" * bool(each))
    yield from [Line([f"A proof is for {BOUNDS}."])] * bool(counts["proved"])
    if found.elsewhere:
        yield Line(with_code(f"{found.elsewhere} more, in other versions, were not looked at: `--before` chooses one."))
    kinds = Counter(flaw.kind for _, flaw in found.flaws)
    idle = f"{counted(kinds['never_holds'], 'condition')} that can never hold"
    hidden = f"{counted(kinds['shadowed'], 'override')} that can never give the value"
    yield Line([f"Found {idle}, {hidden}, and {counted(kinds['overlap'], 'pair')} of overrides that may meet."])


def as_json(found: Assured, files: dict[int, Path]) -> dict[str, object]:
    guarantees = [
        {"citation": one.clause.cite, "venue": one.clause.venue, "says": one.guarantee.says, "verdict": one.verdict}
        | {"bounds": bounds_of(one), "streams": one.streams, "times": one.times}
        | {"steps": one.breach and action_steps(one.breach.events, one.breach.glossary)}
        | {"events": str(files[at]) if at in files else None}
        for at, one in enumerate(found.guarantees)
    ]
    findings = [
        {"kind": flaw.kind, "citation": flaw.at.passage.cite, "venue": venue, "message": flaw.message}
        | {"file": flaw.place.file, "line": flaw.place.line}
        for venue, flaw in found.flaws
    ]
    return {"guarantees": guarantees, "findings": findings, "in_other_versions": found.elsewhere}

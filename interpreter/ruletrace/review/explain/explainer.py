"""From events and an order's id to its explanation."""

from collections.abc import Callable, Generator, Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from difflib import get_close_matches
from functools import partial
from itertools import islice
from tempfile import TemporaryFile

from ruletrace import citation
from ruletrace.clock import clock_face
from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, counted, nearest, quoted
from ruletrace.engine.edition import Edition
from ruletrace.engine.events import Event
from ruletrace.review.alternatives.contact import is_reached, open_readings
from ruletrace.review.diff.effects import Parting
from ruletrace.review.explain.account import Account, Explanation
from ruletrace.review.explain.assumptions import footings
from ruletrace.review.explain.counterfactuals import Change, Window, partings, silenced
from ruletrace.review.explain.inquiry import Inquiry
from ruletrace.review.explain.order_story import Story
from ruletrace.review.explain.recorder import Recorder
from ruletrace.review.explain.saved_input import Spool, ids_in
from ruletrace.review.explain.sentences import tell
from ruletrace.review.explain.why_not import answer
from ruletrace.review.index import known_citation
from ruletrace.rulebook.model import Clause, Reading
from ruletrace.rulebook.version import Version
from ruletrace.streams.writers.decision_phrases import describe, describe_legs

_IDS_AT_ONCE = 10_000
_Replay = Callable[[Window, Story, Sequence[Change]], list[Parting | RuletraceError | None]]


def explain(
    edition: Edition,
    events: Iterable[Event],
    order: str,
    *,
    why_not: str | None,
    everything: bool,
    settings: Mapping[str, str],
    name_files: bool,
    watch: Callable[[Iterator[Event]], Generator[Event, None, None]],
    warn: Callable[..., None],
) -> Explanation:
    """`watch` sees the events on their way into the engine, to show progress. `everything` is `--all`."""
    version = edition.version
    cite = None if why_not is None else known_citation(version.rulebook, why_not)
    with TemporaryFile() as store:
        spool = Spool(events, store)
        ids = spool.linked_to(order)
        named = list(spool.naming(ids))
        if not named:
            hint = nearest(order, _closest_ids(order, spool)) or "give the `id` of an order, a quote or a cross"
            raise RuletraceError(Diagnostic(f"no order in the input has the id {quoted(order)}", help=hint))
        terms = edition, settings, name_files, ids
        recorder = Inquiry(*terms, spool, cite) if cite else Recorder(*terms)
        with closing(watch(iter(spool))) as watched:
            window = recorder.follow(watched, named)
        warn(*recorder.warnings())
        # An id that only a refused replace proposed is explained by the order that would have taken it.
        stories = [story for story in recorder.stories if order in story.ids] or recorder.stories
        replay = partial(partings, edition, spool, settings)
        accounts = [_account(story, recorder, version, window, replay, everything) for story in stories]
    if isinstance(recorder, Inquiry):
        for account, story in zip(accounts, stories, strict=True):
            account.why_not = answer(story, recorder, version)
    return Explanation(order, accounts)


def _account(
    story: Story, recorder: Recorder, version: Version, window: Window, replay: _Replay, everything: bool
) -> Account:
    """What bore on the order is found by running its events again without each exception, and under each reading."""
    clauses = version.clauses(story.venue)
    readings, unchecked = _reached(version, story.venue, recorder.met)
    noted = {entry.at: None for entry in story.entries if entry.at and entry.sort == "exception" and not everything}
    exceptions = {at: silenced(c, at) for at in noted for c in clauses if c.place == at.passage.place}
    found = replay(window, story, [*exceptions.values(), *readings])
    idle = {at for at, parted in zip(exceptions, found, strict=False) if parted is None}
    story.entries = [e for e in story.entries if e.sort != "exception" or e.at not in idle or e.position >= window.end]
    changing = {}
    for (_, reading), parted in zip(readings, found[len(exceptions) :], strict=True):
        if isinstance(parted, RuletraceError):
            unchecked.append(f"The other side of {reading.id} stopped with an error.")
        elif parted:
            changing[reading.id] = _instead(parted)
    account = tell(story, version, footings(story, clauses, changing, recorder.read, everything), everything)
    if readings and (window.start or window.end < window.needed):
        span = f"events {window.start + 1:,} to {window.end:,}"
        span += " only" + ", which end before its story does" * (window.end < window.needed)
        unchecked.append(f"Other readings were tried on {span}; `readings --events` tries them on all.")
    behind = {cite for entry in story.entries for cite in entry.cites}
    if idle_ones := sum(not one.rewrites for clause in clauses if clause.cite in behind for one in clause.readings):
        unchecked.append(f"{counted(idle_ones, 'reading')} of the paragraphs behind it cannot be run; see `--all`.")
    account.not_checked = unchecked
    return account


def _reached(version: Version, venue: str, met: set[Place]) -> tuple[list[tuple[Clause, Reading]], list[str]]:
    """The readings that could have made a difference, and a sentence for each that cannot be taken."""
    rules = {citation.rule_of(clause.cite) for clause in version.clauses(venue) if clause.place in met}
    reached, refused = [], []
    for clause, reading in open_readings(version, venue):
        try:
            if citation.rule_of(clause.cite) in rules and is_reached(version, venue, reading, met):
                reached.append((clause, reading))
        except RuletraceError as error:
            refused.append(f"{reading.id} was not tried: {error.diagnostics[0].message}.")
    return reached, refused


def _instead(parted: Parting) -> str:
    if parted.new:
        return f"{clock_face(parted.new.time)} {', '.join([describe(parted.new), *describe_legs(parted.new)])}"
    assert parted.old
    return f"nothing, in place of: {describe(parted.old)}"


def _closest_ids(order: str, events: Iterable[Event]) -> list[str]:
    """A batch at a time, so that a long day's ids are never all in memory."""
    ids = (id for event in events for id in ids_in(event))
    best: list[str] = []
    while batch := set(islice(ids, _IDS_AT_ONCE)):
        best = get_close_matches(order[:200], batch.union(best), n=1)
    return best

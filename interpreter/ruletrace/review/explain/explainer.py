"""From events and an order's id to its explanation."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from difflib import get_close_matches
from itertools import islice
from tempfile import TemporaryFile

from ruletrace import citation
from ruletrace.diagnostic import Diagnostic, RuletraceError, nearest, quoted
from ruletrace.engine.edition import Edition
from ruletrace.engine.events import Event
from ruletrace.review.explain.account import Explanation
from ruletrace.review.explain.inquiry import Inquiry
from ruletrace.review.explain.recorder import Recorder
from ruletrace.review.explain.saved_input import Spool, ids_in
from ruletrace.review.explain.sentences import tell
from ruletrace.review.explain.why_not import answer
from ruletrace.rulebook.model import Rulebook

_IDS_AT_ONCE = 10_000


def explain(
    edition: Edition,
    events: Iterable[Event],
    order: str,
    *,
    why_not: str | None,
    settings: Mapping[str, str],
    name_files: bool,
    watch: Callable[[Iterator[Event]], Iterable[Event]],
    warn: Callable[..., None],
) -> Explanation:
    """`watch` sees the events on their way into the engine, to show progress."""
    version = edition.version
    cite = None if why_not is None else _known_citation(why_not, version.rulebook)
    with TemporaryFile() as store:
        spool = Spool(events, store)
        ids = spool.linked_to(order)
        last_named = max((at for at, event in enumerate(spool) if not ids.isdisjoint(ids_in(event))), default=None)
        if last_named is None:
            hint = nearest(order, _closest_ids(order, spool)) or "give the `id` of an order, a quote or a cross"
            raise RuletraceError(Diagnostic(f"no order in the input has the id {quoted(order)}", help=hint))
        terms = edition, settings, name_files, ids
        recorder = Inquiry(*terms, spool, cite) if cite else Recorder(*terms)
        recorder.follow(watch(iter(spool)), last_named)
    warn(*recorder.warnings())
    stories = [story for story in recorder.stories if order in story.ids]
    # An id that only a refused replace proposed is explained by the order that would have taken it.
    stories = stories or recorder.stories
    accounts = [tell(story, version) for story in stories]
    if isinstance(recorder, Inquiry):
        for account, story in zip(accounts, stories, strict=True):
            account.why_not = answer(story, recorder, version)
    return Explanation(order, accounts)


def _known_citation(text: str, rulebook: Rulebook) -> str:
    known = {cite for venue in rulebook.venues.values() for cite in venue.cites}
    cite = citation.normalise(text)
    if cite is None or not any(citation.within(one, cite) for one in known):
        raise RuletraceError(Diagnostic(f"unknown citation {quoted(text)}", help=nearest(cite or text, known)))
    return cite


def _closest_ids(order: str, events: Iterable[Event]) -> list[str]:
    """A batch at a time, so that a long day's ids are never all in memory."""
    ids = (id for event in events for id in ids_in(event))
    best: list[str] = []
    while batch := set(islice(ids, _IDS_AT_ONCE)):
        best = get_close_matches(order[:200], batch.union(best), n=1)
    return best

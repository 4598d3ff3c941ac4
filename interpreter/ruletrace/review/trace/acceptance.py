"""Records that clauses have been brought up to date with their official text."""

from collections.abc import Iterable, Iterator, Sequence
from difflib import SequenceMatcher

from ruletrace.diagnostic import Diagnostic, RuletraceError, printable, quoted
from ruletrace.filing.fingerprint import fingerprint
from ruletrace.filing.provisions import provisions_of
from ruletrace.review.index import known_citation
from ruletrace.review.trace.official import Fingerprints, Official
from ruletrace.rulebook.clause_editor import Edit, Marks, set_fields
from ruletrace.rulebook.model import Clause, Rulebook


def accept(rulebook: Rulebook, official: Official | None, citations: Iterable[str]) -> int:
    """Gives the number of clauses changed. Raises RuletraceError with nothing written."""
    edits: list[Edit] = []
    for typed in citations:
        citation = known_citation(rulebook, typed)
        clauses = [c for c in rulebook.own_clauses if c.is_under(citation)]
        if not clauses:
            raise RuletraceError(Diagnostic(f"{quoted(citation)} is inherited", help="accept it where it is written"))
        inline = [clause for clause in clauses if clause.format > 1 and clause.text]
        if official is None:
            # A drifted clause's `text` is the old one.
            if not inline or any(clause.drifted or clause.source_before for clause in inline):
                raise RuletraceError(Diagnostic("`--accept` needs the official texts", help="add `--filings DIR`"))
            clauses = inline
        elif absent := [filing for filing in official.absent if any(c.venue == filing.venue for c in clauses)]:
            raise RuletraceError(*map(official.absence, absent))
        elif not inline and not any(official.wordings(c) or c.source or c.drifted for c in clauses):
            raise RuletraceError(Diagnostic(f"no filing has {quoted(citation)}, so there is no text to accept"))
        edits += [edit for clause in clauses for edit in _edits(clause, official)]
    set_fields(rulebook.root, edits := list({(edit.clause.place, edit.key): edit for edit in edits}.values()))
    return len({edit.clause.place for edit in edits})


def add_provisions(rulebook: Rulebook, official: Official | None) -> int:
    """To each clause that needs some and has none, unless its text has drifted. Gives the number of such clauses."""
    edits = []
    for clause in (c for c in rulebook.own_clauses if c.format > 1 and c.is_official and not c.provisions):
        texts = [wording.text for wording in official.wordings(clause)] if official else []
        marks = _marks(clause, texts or [clause.text or ""])
        if marks and not clause.drifted and not (official and official.drift(clause)):
            edits.append(Edit(clause, "provisions", marks))
    set_fields(rulebook.root, edits)
    return len(edits)


def _edits(clause: Clause, official: Official | None) -> Iterator[Edit]:
    texts = [wording.text for wording in official.wordings(clause)] if official else []
    wanted = official.fingerprints(clause) if official else None
    if clause.format > 1 and clause.text and not texts:
        texts, wanted = [clause.text], Fingerprints(fingerprint(clause.text), {})
    if wanted and clause.text and clause.source == wanted.source and not _is_among(clause.text, texts):
        hint = "add the filing that proposes them, or take `text` out"
        raise RuletraceError(Diagnostic("its `text` has words that no filing has yet", clause.place, clause.cite, hint))
    if clause.provisions and not wanted:
        hint = "remove the clause or its `provisions`, or give it the citation that the paragraph now has"
        raise RuletraceError(Diagnostic("no filing has this paragraph", clause.place, clause.cite, hint))
    values = {
        "source": wanted.source if wanted else None,
        "source_before": wanted.source_before or None if wanted else None,
        "drifted": None,
    }
    if clause.format > 1 and clause.text and fingerprint(clause.text) != fingerprint(texts[-1]):
        values["text"] = printable(texts[-1])
    yield from (Edit(clause, key, value) for key, value in values.items() if (getattr(clause, key) or None) != value)
    if clause.format > 1 and (marks := _marks(clause, texts)):
        yield Edit(clause, "provisions", marks)


def _is_among(text: str, texts: Sequence[str]) -> bool:
    return fingerprint(text) in map(fingerprint, texts)


def _marks(clause: Clause, texts: Sequence[str]) -> Marks | None:
    """The fingerprints that its `provisions` should have, if they do not. `texts` are its wordings, oldest first.

    An entry passes to a changed provision only where nothing was added beside it. Any other gets a new, empty entry.
    """
    wordings = [[*map(fingerprint, provisions_of(text))] for text in reversed(texts)]
    if not clause.provisions and all(len(marks) < 2 for marks in wordings):
        return None
    known = {mark for marks in wordings for mark in marks}
    entries: Marks = [(at, list(provision.sources)) for at, provision in enumerate(clause.provisions)]
    for marks in wordings:
        held = [next((mark for mark in sources if mark in marks), "") for _, sources in entries]
        for _, start, end, first, last in reversed(SequenceMatcher(None, held, marks, False).get_opcodes()):
            if held[start:end] == (new := marks[first:last]):
                continue
            free = [sources for at, sources in entries[start:end] if at is None or not known.issuperset(sources)]
            if len(free) != len(new):
                entries[end:end] = [(None, [mark]) for mark in new]
                continue
            for sources, mark in zip(free, new, strict=True):
                sources.append(mark)
    # An entry whose provision has gone keeps its fingerprint, and is a gap until someone has dealt with its logic.
    entries = [(at, [mark for mark in sources if mark in known] or sources) for at, sources in entries]
    return None if [tuple(sources) for _, sources in entries] == [p.sources for p in clause.provisions] else entries

"""`ruletrace sign`: record that someone has read a paragraph."""

from datetime import UTC, datetime
from pathlib import Path

import click

from ruletrace.citation import normalise
from ruletrace.cli.options import filings_option, load_version, require_own, rulebook_option
from ruletrace.diagnostic import Diagnostic, RuletraceError, printable, quoted


@click.command("sign")
@click.argument("citation", nargs=-1, required=True, metavar="CITATION...")
@click.option("--by", required=True, metavar="NAME", help="Who read it.")
@rulebook_option
@filings_option
def command(citation: tuple[str, ...], by: str, rulebook: Path | None, filings: tuple[Path, ...]) -> None:
    """Record that someone has read these paragraphs and their sub-paragraphs, in every version.

    The signature goes stale when the paragraph's text, logic or scenarios change.
    """
    from ruletrace.review.trace.entry import GAPS, Entry, in_words
    from ruletrace.review.trace.findings import label
    from ruletrace.review.trace.matrix import Matrix
    from ruletrace.review.trace.signatures import sign

    if not by.strip() or printable(by) != by or "\n" in by:
        raise RuletraceError(Diagnostic("`--by` needs a name, on one line"))
    require_own(rulebook, "`sign`")
    matrix = Matrix(load_version(rulebook).rulebook, filings)
    found: dict[object, Entry] = {}
    # One citation may have been typed with spaces.
    for wanted in map(matrix.citation, citation if all(map(normalise, citation)) else [" ".join(citation)]):
        if not (own := [entry for entry in matrix.entries(wanted) if entry.clauses and entry.status != "inherited"]):
            raise RuletraceError(Diagnostic(f"this rulebook has no clause of its own for {quoted(wanted)}"))
        found |= {(entry.venue, entry.citation, entry.before): entry for entry in own}
    entries = list(found.values())
    sign(matrix.rulebook.root, entries, by.strip(), datetime.now(UTC))
    for entry in entries:
        warning = f", which is {in_words(entry.status)}" * (entry.status in GAPS)
        click.echo(printable(f"signed {label(entry)} ({entry.venue}){warning}"))

"""`ruletrace upgrade`: move a rulebook to the latest format."""

from pathlib import Path

import click

from ruletrace.cli.options import filings_option, load_version, require_own, rulebook_option
from ruletrace.diagnostic import counted


@click.command("upgrade")
@rulebook_option
@filings_option
def command(rulebook: Path | None, filings: tuple[Path, ...]) -> None:
    """Move a rulebook's files from format 1 to format 2.

    No decision changes. Each provision of an official text that is at hand gets an entry to fill in. The status is 1
    if a file had to stay in format 1.
    """
    from ruletrace.review.migration import upgrade
    from ruletrace.review.trace.acceptance import add_provisions
    from ruletrace.review.trace.official import Official
    from ruletrace.rulebook.location import find_root
    from ruletrace.wholefile import mend

    require_own(rulebook, "`upgrade`")
    mend(find_root(rulebook))
    book = load_version(rulebook).rulebook
    # A text that cannot be read stops it before anything is written.
    official = Official(book, filings) if filings else None
    changed, held = upgrade(book)
    book = load_version(rulebook).rulebook
    listed = add_provisions(book, official and Official(book, filings))
    for warning in held:
        click.echo(warning.render("warning"), err=True)
    click.echo(f"{counted(changed, 'file')} upgraded; {counted(listed, 'clause')} given provisions to account for")
    if changed:
        click.echo("Features are held to a shape in format 2: `check` lists what they need.")
    if not filings and any(clause.source and not clause.text for clause in book.own_clauses):
        click.echo("Run it with `--filings DIR` to list the provisions of the official texts.")
    if held:
        click.get_current_context().exit(1)

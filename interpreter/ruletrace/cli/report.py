"""`ruletrace report`: the whole rulebook as a site, and whether a site still matches it."""

from importlib.metadata import version
from pathlib import Path

import click

from ruletrace.cli.options import filings_option, load_version, rulebook_option
from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, counted, printable

_FOLDER = click.Path(path_type=Path)


@click.command("report")
@click.option("-o", "--output", type=_FOLDER, metavar="DIR", help="Write the site there, in place of an earlier one.")
@click.option("--verify", type=_FOLDER, metavar="DIR", help="Say whether that site is unaltered and still matches.")
@click.option("--mutate", is_flag=True, help="Also break each clause in small ways, which its scenarios must notice.")
@rulebook_option
@filings_option
def command(
    output: Path | None, verify: Path | None, mutate: bool, rulebook: Path | None, filings: tuple[Path, ...]
) -> None:
    """Write the rulebook as a site that opens from disk.

    Every scenario is run. The status is 1 if the site shows a gap, or if `--verify` finds a difference.
    """
    if output and not verify:
        sound = _write(output, rulebook, filings, mutate)
    elif verify and not output and not mutate:
        sound = _verify(verify, rulebook, filings)
    else:
        hint = "`-o DIR` writes a site, with `--mutate` if you wish; `--verify DIR` checks one"
        raise RuletraceError(Diagnostic("`report` either writes a site or verifies one", help=hint))
    if not sound:
        click.get_current_context().exit(1)


def _write(folder: Path, given: Path | None, filings: tuple[Path, ...], mutate: bool) -> bool:
    from ruletrace.report.site.contents import Contents
    from ruletrace.report.site.folder import require_free, write_site
    from ruletrace.report.site.manifest import MANIFEST, manifest_of
    from ruletrace.report.site.pages import site_of
    from ruletrace.report.site.promises import guarantees_of
    from ruletrace.review.trace.findings import findings_of, named
    from ruletrace.review.trace.matrix import Matrix
    from ruletrace.review.trace.trace_text import totals
    from ruletrace.rulebook.location import find_root

    require_free(folder)
    _require_texts(filings)
    root = find_root(given)
    unread = manifest_of(root, (), [], mutate)
    rulebook = load_version(given).rulebook
    names = [name for filing in rulebook.own_filings for name in (filing.id, filing.file) if name]
    # Its stem also names its hints.
    names += [Path(filing.earlier_file).stem for filing in rulebook.own_filings if filing.earlier_file]
    manifest = manifest_of(root, filings, names, mutate)
    matrix = Matrix(rulebook, filings)
    findings = findings_of(matrix, None, mutate)
    contents = Contents(matrix, findings)
    guarantees = guarantees_of(contents, manifest)
    site = site_of(contents, manifest, guarantees)
    # The hashes would otherwise vouch for files that were not the ones run.
    afterwards = manifest_of(root, filings, manifest.filings, mutate)
    if afterwards != manifest or unread.inputs.items() - manifest.inputs.items():
        raise RuletraceError(Diagnostic("the rulebook changed while its site was being made", help="run it again"))
    manifest = manifest.of_site(site)
    write_site(folder, site | {MANIFEST: manifest.encoded()})
    lines = [f"Not modelled: {named(e, p)}: {p.reason}" for e, p in findings.provisions if p.standing == "not_modelled"]
    lines.append(f"Open {folder / 'index.html'}")
    # Only `trace` has that option.
    lines += [line for line in totals(findings) if "--accept" not in line]
    failed = [f"Guarantee failed: {one.citation}. {one.says}" for one in guarantees if one.has_failed]
    click.echo("\n".join(map(printable, [*lines, *failed, f"Fingerprint: {manifest.fingerprint}"])))
    return not findings.has_gap and not failed


def _verify(folder: Path, given: Path | None, filings: tuple[Path, ...]) -> bool:
    from ruletrace.report.site.manifest import verdict_on
    from ruletrace.rulebook.location import find_root

    _require_texts(filings)
    manifest, found, resaved = verdict_on(folder, find_root(given), filings)
    for line in found:
        click.echo(printable(line))
    if resaved:
        click.echo(f"Only the line ends or byte-order mark differ in {counted(len(resaved), 'file')} of the site.")
    if manifest and manifest.filings and not filings:
        click.echo("The official texts were not compared: that needs `--filings DIR`.")
    if manifest and manifest.version != version("ruletrace"):
        click.echo(printable(f"The site was made by ruletrace {manifest.version}, and this is {version('ruletrace')}."))
    if found or not manifest:
        click.echo(f"The site does not match: {counted(len(found), 'difference')}.")
        return False
    state = "unaltered apart from that" if resaved else "unaltered"
    click.echo(f"The site is {state}, and matches the rulebook.\nFingerprint: {manifest.fingerprint}")
    return True


def _require_texts(filings: tuple[Path, ...]) -> None:
    for folder in filings:
        if not folder.is_dir():
            raise RuletraceError(Diagnostic("the official texts must be in a folder", Place(str(folder))))

"""`ruletrace prove`: whether the rulebook's guarantees hold for every input."""

import datetime
import json
from pathlib import Path

import click

from ruletrace.cli.options import format_option, load_version, rulebook_option, version_options


@click.command("prove")
@click.argument("citation", nargs=-1, metavar="[CITATION]")
@click.option("--witness", type=click.Path(path_type=Path), metavar="DIR", help="Write each stream that breaks one.")
@click.option("--seed", type=int, default=0, help="The seed of the streams that are generated. Default: 0.")
@click.option("--seconds", type=click.FloatRange(0, 86_400), default=30, help="The limit for each. Default: 30.")
@rulebook_option
@version_options
@format_option("json")
def command(
    citation: tuple[str, ...],
    witness: Path | None,
    seed: int,
    seconds: float,
    rulebook: Path | None,
    before: tuple[str, ...],
    as_of: datetime.date | None,
    output_format: str,
) -> None:
    """Prove each guarantee, or find a stream that breaks it.

    It also looks for conditions that can never hold, and overrides that never apply. CITATION narrows it to one
    paragraph and its sub-paragraphs. The status is 1 if there is a finding.
    """
    from ruletrace.review.proof.extra import require_solver

    require_solver()
    from ruletrace.engine.edition import Edition
    from ruletrace.review.document import as_text
    from ruletrace.review.index import known_citation
    from ruletrace.review.proof.rulebook_assurance import as_json, assured, told, write_breaches

    version = load_version(rulebook, before, as_of)
    paragraph = known_citation(version.rulebook, " ".join(citation)) if citation else None
    found = assured(Edition(version), paragraph, seconds, seed)
    files = write_breaches(found, witness) if witness else {}
    if output_format == "json":
        click.echo(json.dumps(as_json(found, files), indent=2))
    else:
        click.echo("\n".join(as_text(told(found, files))))
    if found.has_finding:
        click.get_current_context().exit(1)

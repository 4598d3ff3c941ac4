"""`ruletrace init`: writes a small rulebook to start one's own from."""

import shlex
from pathlib import Path

import click

from ruletrace.diagnostic import printable


@click.command("init")
@click.argument("folder", type=click.Path(path_type=Path), metavar="DIR")
@click.option("--extends", metavar="VENUE", help="Build on that bundled venue, with no rules of your own yet.")
def command(folder: Path, extends: str | None) -> None:
    """Write a small working rulebook to start your own from.

    It is for a made-up venue, and has features and an example stream. Nothing in DIR is overwritten.
    """
    from ruletrace.rulebook.starter_copy import write_starter

    files = write_starter(folder, extends)
    # A relative name that starts with a dash would read as an option of `cd`.
    target = f"./{folder}" if str(folder).startswith("-") else str(folder)
    commands = [f"cd {shlex.quote(target)}"] if folder.resolve() != Path.cwd() else []
    commands += ["ruletrace check"] if extends else ["ruletrace check", "ruletrace test"]
    commands += [f"ruletrace run {file.as_posix()}" for file in files if file.suffix == ".jsonl"]
    lines = [f"Wrote a rulebook in {folder}:", *(f"  {file.as_posix()}" for file in files)]
    lines += ["", "Next:", *(f"  {line}" for line in commands)]
    click.echo("\n".join(map(printable, lines)))

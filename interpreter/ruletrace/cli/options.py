"""The options that several commands share, and what they stand for."""

import datetime
from collections import Counter, deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

from ruletrace.diagnostic import Diagnostic, RuletraceError, counted, nearest, quoted
from ruletrace.streams.problems import Problems

# The rulebook and the engine are imported where they are used, so that `--help` does not wait for them.
if TYPE_CHECKING:
    from ruletrace.engine.edition import Edition
    from ruletrace.engine.events import Event
    from ruletrace.engine.glossary import Glossary
    from ruletrace.rulebook.version import Version
    from ruletrace.streams.fix import Names
    from ruletrace.streams.observed import Observed

_Command = TypeVar("_Command", bound=Callable[..., Any])


@dataclass(frozen=True, slots=True)
class Reading:
    """What `--column`, `--sort` and `--skip-bad` ask for."""

    columns: dict[str, str] = field(default_factory=dict)
    sort: bool = False
    problems: Problems = field(default_factory=Problems)

    @property
    def is_plain(self) -> bool:
        return not (self.columns or self.sort or self.problems.skip_bad)


@dataclass(frozen=True, slots=True)
class Inputs:
    """The events to run, as the command line gave them. A file named `-` is standard input."""

    files: tuple[str, ...]
    venue: str | None
    date: datetime.date | None
    settings: dict[str, str]
    reading: Reading = field(default_factory=Reading)
    glossary: "Glossary | None" = None

    def under(self, glossary: "Glossary") -> "Inputs":
        """To be read with the words that a rulebook declares. It must come before any reading."""
        return replace(self, glossary=glossary)

    @property
    def name_files(self) -> bool:
        """With several files, a line number alone does not say where an event came from."""
        return len(self.files) > 1

    def events(self, fix_names: "Names | None" = None) -> Iterator["Event"]:
        from ruletrace.streams.readers.inputs import read_events

        assert self.glossary
        how: dict[str, Any] = {"columns": self.reading.columns, "sort": self.reading.sort, "fix_names": fix_names}
        return read_events(
            self.files, self.venue, self.date, glossary=self.glossary, problems=self.reading.problems, **how
        )

    def observed(self, path: str, date: datetime.date, left_out: Counter[str] | None = None) -> Iterator["Observed"]:
        """What a system did with these events, read with the same options."""
        from ruletrace.streams.readers.observed_reader import read_observed

        reading = self.reading
        return read_observed(path, date, reading.problems, reading.columns, self._fix_names, left_out, self.glossary)

    def reading_options(self) -> dict[str, str]:
        """The value of each, or an empty one where it was not given."""
        columns = "; ".join(f"{heading}={name}" for heading, name in self.reading.columns.items())
        flags = {"sort": "yes" * self.reading.sort, "skip-bad": "yes" * self.reading.problems.skip_bad}
        return {"venue": self.venue or "", "date": str(self.date or ""), "column": columns, **flags}

    def _fix_names(self) -> "Names | None":
        """The ids of the orders in FIX logs. It takes a second reading, which a pipe does not allow."""
        from ruletrace.streams.fix import Names
        from ruletrace.streams.readers.inputs import is_live

        if is_live(self.files):
            return None
        deque(self.events(names := Names()), maxlen=0)
        return names


def _last_rulebook(_context: click.Context, _option: click.Parameter, folders: tuple[Path, ...]) -> Path | None:
    if len(folders) > 1:
        message = f"`--rulebook` was given more than once, and only the last, {quoted(folders[-1])}, is used"
        hint = "to build one rulebook on another, write `extends:` in its `rules/rulebook.yaml`"
        click.echo(Diagnostic(message, help=hint).render("warning"), err=True)
    return folders[-1] if folders else None


def _keep_readings(context: click.Context, _option: click.Parameter, ids: tuple[str, ...]) -> None:
    context.meta["readings"] = ids


def chosen_readings() -> tuple[str, ...]:
    """What `--reading` named."""
    context = click.get_current_context(silent=True)
    return tuple(context.meta["readings"]) if context else ()


def rulebook_option(command: _Command) -> _Command:
    """Passes `rulebook: Path | None`. `load_version` applies `--reading`."""
    about = "Take the other side of that reading. May be repeated."
    reading = click.option(
        "--reading", "readings", multiple=True, metavar="ID", expose_value=False, callback=_keep_readings, help=about
    )
    return _folder_option(reading(command))


_folder_option = click.option(
    "--rulebook",
    type=click.Path(path_type=Path),
    multiple=True,
    callback=_last_rulebook,
    metavar="DIR",
    help="A folder holding rules/ and features/. Default: this folder if it is one, else the bundled rulebook.",
)

# Passes `filings: tuple[Path, ...]`.
filings_option = click.option(
    "--filings",
    type=click.Path(path_type=Path),
    multiple=True,
    envvar="RULETRACE_FILINGS",
    metavar="DIR",
    help="A folder of the official texts, each named for its filing. May be repeated. Also RULETRACE_FILINGS.",
)


class _Filing(click.types.StringParamType):
    """`test --against` sets the variable, so that `run` can itself be put under test."""

    name = "filing"
    envvar_list_splitter = ","


def version_options(command: _Command) -> _Command:
    """Passes `before: tuple[str, ...]` and `as_of: date | None`."""
    about = "Undo that filing. May be repeated. Also RULETRACE_BEFORE."
    before = click.option("--before", multiple=True, type=_Filing(), envvar="RULETRACE_BEFORE", help=about)
    as_of = click.option("--as-of", metavar="DATE", callback=_date, help="Use the rulebook in force on that day.")
    return before(as_of(command))


def format_option(*others: str, help: str = "Default: text.") -> Callable[[_Command], _Command]:
    """Passes `output_format: str`, which is `text` or one of the others."""
    return click.option("--format", "output_format", type=click.Choice(["text", *others]), default="text", help=help)


def replay_options(command: _Command) -> _Command:
    """Passes `venue: str | None`, `date: date | None` and `settings: dict[str, str]`."""
    venue = click.option("--venue", metavar="NAME", help="The venue, for input with no `day` event.")
    date = click.option("--date", metavar="DATE", callback=_date, help="The date, for input that gives none.")
    about = "A parameter; wins over a `set` event. May be repeated."
    settings = click.option("--set", "settings", multiple=True, metavar="NAME=VALUE", callback=_settings, help=about)
    return venue(date(settings(command)))


def reading_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """Passes `reading: Reading`, and ends with status 1 if a line was skipped."""
    about = "The field that a table's column holds, or `ignore`. May be repeated."

    @click.option("--column", "columns", multiple=True, metavar="NAME=FIELD", callback=_settings, help=about)
    @click.option("--sort", is_flag=True, help="Put the events in time order first.")
    @click.option("--skip-bad", is_flag=True, help="Go on past bad lines, list them and end with status 1.")
    @wraps(command)
    def with_reading(*args: Any, columns: dict[str, str], sort: bool, skip_bad: bool, **others: Any) -> None:
        problems = Problems(skip_bad, lambda diagnostic, severity: click.echo(diagnostic.render(severity), err=True))
        try:
            command(*args, reading=Reading(columns, sort, problems), **others)
        finally:
            if problems.skipped:
                click.echo(f"{counted(problems.skipped, 'bad line')} skipped", err=True)
        if problems.skipped:
            click.get_current_context().exit(1)

    return with_reading


def input_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """Passes `inputs: Inputs`."""

    @click.argument("files", nargs=-1, type=click.Path(readable=False, allow_dash=True), metavar="FILE...")
    @click.option("--example", metavar="NAME", help="Read a bundled example, such as `auction`.")
    @replay_options
    @reading_options
    @wraps(command)
    def with_inputs(
        *args: Any,
        files: tuple[str, ...],
        example: str | None,
        venue: str | None,
        date: datetime.date | None,
        settings: dict[str, str],
        reading: Reading,
        **others: Any,
    ) -> Any:
        if example is not None:
            files = (str(_example(example)), *files)
        if not files:
            hint = "name a file, or `-` for standard input, or try `--example auction`"
            raise RuletraceError(Diagnostic("no events to read", help=hint))
        return command(*args, inputs=Inputs(files, venue, date, settings, reading), **others)

    return with_inputs


def load_version(rulebook: Path | None, before: tuple[str, ...] = (), as_of: datetime.date | None = None) -> "Version":
    from ruletrace.rulebook.loader import load_rulebook
    from ruletrace.rulebook.location import find_root
    from ruletrace.rulebook.other_side import taking
    from ruletrace.rulebook.version import Version

    version = Version(taking(load_rulebook(find_root(rulebook)), chosen_readings()), before=before, as_of=as_of)
    for name in chosen_readings():
        clause = version.rulebook.readings[name][0]
        # A command with no `--before` covers every version.
        if click.get_current_context().params.get("before") is not None and not version.has(clause):
            hint = f"add `--before {clause.until}`" if clause.until else "it belongs to another version"
            message = f"the paragraph of {quoted(name)} is not in force, so that reading changes nothing"
            click.echo(Diagnostic(message, paragraph=clause.cite, help=hint).render("warning"), err=True)
    return version


def require_own(rulebook: Path | None, doer: str) -> None:
    """The bundled rulebook is changed only if it is named, or is the current folder."""
    from ruletrace.rulebook.location import find_root

    if rulebook is None and find_root(None) != Path.cwd():
        hint = "run it in your own rulebook's folder, or name that with `--rulebook DIR`"
        raise RuletraceError(Diagnostic(f"{doer} would change the bundled rulebook", help=hint))


def load_edition(rulebook: Path | None, before: tuple[str, ...] = (), as_of: datetime.date | None = None) -> "Edition":
    from ruletrace.engine.edition import Edition

    return Edition(load_version(rulebook, before, as_of), tuned=True)


def _example(name: str) -> Path:
    from ruletrace.rulebook.location import bundled_root

    examples = {path.stem: path for path in sorted((bundled_root() / "examples").glob("*.jsonl"))}
    if name not in examples:
        hint = nearest(name, examples) or f"the examples are {', '.join(map(quoted, examples))}"
        raise RuletraceError(Diagnostic(f"unknown example {quoted(name)}", help=hint))
    return examples[name]


def _date(_context: click.Context, option: click.Parameter, text: str | None) -> datetime.date | None:
    try:
        return None if text is None else datetime.date.fromisoformat(text)
    except ValueError:
        message = f"`{option.opts[0]}`: {quoted(text)} is not a date such as `2026-03-02`"
        raise RuletraceError(Diagnostic(message)) from None


def _settings(_context: click.Context, option: click.Parameter, pairs: tuple[str, ...]) -> dict[str, str]:
    settings = {}
    for pair in pairs:
        name, _, value = (part.strip() for part in pair.partition("="))
        if not name or not value:
            raise RuletraceError(Diagnostic(f"`{option.opts[0]}`: {quoted(pair)} is not of the form {option.metavar}"))
        settings[name] = value
    return settings

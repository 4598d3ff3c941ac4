"""The `ruletrace` program: finds the command, and turns every way of stopping into an exit status."""

import errno
import gc
import os
import signal
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from importlib import import_module
from keyword import iskeyword
from typing import Any

import click

from ruletrace.cli.output import Outlet, OutputLost, guarded
from ruletrace.diagnostic import Diagnostic, RuletraceError
from ruletrace.wholefile import stops_handled

_COMMANDS = (
    "run",
    "explain",
    "show",
    "check",
    "test",
    "trace",
    "prove",
    "sign",
    "readings",
    "diff",
    "import",
    "audit",
    "report",
    "init",
    "upgrade",
)
# These two share a module.
_LOOKUPS = ("vocabulary", "steps")

_BAD_INPUT = 2
# What a shell reports for a program that SIGINT or SIGPIPE ended. Status 1 would read as a finding.
_INTERRUPTED = 130
_PIPE_CLOSED = 141


class _Program(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return [*_COMMANDS, *_LOOKUPS]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        """Each command is imported only when it is asked for, so that none pays for another's libraries."""
        if cmd_name not in self.list_commands(ctx):
            return None
        module, name = ("lookup", cmd_name) if cmd_name in _LOOKUPS else (cmd_name, "command")
        command: click.Command = getattr(import_module(f"ruletrace.cli.{module}{'_' * iskeyword(module)}"), name)
        return command

    def main(self, *args: Any, **options: Any) -> Any:
        # No command makes cycles fast enough to be worth searching for as often as Python does.
        gc.set_threshold(100_000)
        with guarded("stdout", 1) as results, guarded("stderr", 2) as errors, _tidy_end(results, errors):
            try:
                with suppress(OutputLost), _plain_warnings():
                    return super().main(*args, **options)
            except SystemExit as end:
                if not results.failure or end.code in (_BAD_INPUT, _INTERRUPTED):
                    raise
            finally:
                if results.failure and not results.reader_has_gone:
                    reason = "it is closed" if results.failure.errno == errno.EBADF else _reason(results.failure)
                    click.echo(Diagnostic(f"cannot write to standard output: {reason}").render(), err=True)
            sys.exit(_PIPE_CLOSED if results.reader_has_gone else _BAD_INPUT)

    def make_context(self, *args: Any, **options: Any) -> click.Context:
        with _statuses():
            return super().make_context(*args, **options)

    def invoke(self, ctx: click.Context) -> Any:
        with _statuses():
            return super().invoke(ctx)


@contextmanager
def _statuses() -> Iterator[None]:
    try:
        try:
            yield
        finally:
            # Results come before any error. The outlet remembers if they were lost.
            with suppress(OutputLost):
                sys.stdout.flush()
        return
    except KeyboardInterrupt:
        raise click.exceptions.Exit(_INTERRUPTED) from None
    except RuletraceError as error:
        message = str(error)
    except MemoryError:
        hint = "look for list forms or loops inside each other in the rules, or split the input"
        message = Diagnostic("there is not enough memory for this", help=hint).render()
    except OSError as error:
        message = Diagnostic(_reason(error) + (f": `{error.filename}`" if error.filename else "")).render()
    click.echo(message, err=True)
    raise click.exceptions.Exit(_BAD_INPUT)


def _reason(error: OSError) -> str:
    return (error.strerror or str(error)).lower()


@contextmanager
def _tidy_end(*outlets: Outlet) -> Iterator[None]:
    """SIGTERM and SIGHUP unwind as Ctrl-C does, which removes temporary files, and then end the process as usual."""
    process, ending = os.getpid(), list[int]()

    def stop(number: int) -> None:
        if number != signal.SIGINT:
            # A second signal does not wait, nor does a forked child, and nothing waits for a slow reader.
            signal.signal(number, signal.SIG_DFL)
            if os.getpid() != process:
                signal.raise_signal(number)
            ending.append(number)
            for outlet in outlets:
                outlet.failure = BrokenPipeError(errno.EPIPE, "")
        raise KeyboardInterrupt

    try:
        with stops_handled(stop):
            yield
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)
    finally:
        if ending:
            signal.raise_signal(ending[0])


@contextmanager
def _plain_warnings() -> Iterator[None]:
    """Python's warnings are shown like the program's own, once each."""
    show = cache(lambda text: click.echo(Diagnostic(text).render("warning"), err=True))
    with warnings.catch_warnings():
        warnings.showwarning = lambda message, *_, **__: show(str(message))
        yield


@click.group(cls=_Program, name="ruletrace", context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="ruletrace", message="ruletrace %(version)s")
def main() -> None:
    """An exchange rulebook that runs: every decision cites its paragraph.

    Exit status: 0 nothing wrong, 1 a finding, 2 bad input or usage.
    """

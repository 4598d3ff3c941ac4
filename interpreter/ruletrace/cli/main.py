"""The `ruletrace` program: finds the command, and turns every way of stopping into an exit status."""

import errno
import gc
import io
import os
import sys
from contextlib import suppress
from importlib import import_module
from keyword import iskeyword
from typing import Any

import click

from ruletrace.diagnostic import Diagnostic, RuletraceError

_COMMANDS = ("run", "explain", "show", "check", "test", "trace", "diff", "import", "audit", "report", "init")

_BAD_INPUT = 2
# What a shell reports for a program that SIGINT or SIGPIPE ended. Status 1 would read as a finding.
_INTERRUPTED = 130
_PIPE_CLOSED = 141


class _Program(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        """Each command is imported only when it is asked for, so that none pays for another's libraries."""
        if cmd_name not in _COMMANDS:
            return None
        module = f"{cmd_name}_" if iskeyword(cmd_name) else cmd_name
        command: click.Command = import_module(f"ruletrace.cli.{module}").command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        _write_utf8()
        # No command makes cycles fast enough to be worth searching for as often as Python does.
        gc.set_threshold(100_000)
        try:
            try:
                return super().invoke(ctx)
            finally:
                # Results come before any error, and a closed pipe shows up here and not at exit.
                sys.stdout.flush()
        except RuletraceError as error:
            click.echo(str(error), err=True)
            ctx.exit(_BAD_INPUT)
        except MemoryError:
            hint = "look for list forms or loops inside each other in the rules, or split the input"
            click.echo(Diagnostic("there is not enough memory for this", help=hint).render(), err=True)
            ctx.exit(_BAD_INPUT)
        except KeyboardInterrupt:
            ctx.exit(_INTERRUPTED)
        except OSError as error:
            _drop_output()
            if error.errno == errno.EPIPE:
                ctx.exit(_PIPE_CLOSED)
            about = f": `{error.filename}`" if error.filename else ""
            click.echo(Diagnostic(f"{(error.strerror or str(error)).lower()}{about}").render(), err=True)
            ctx.exit(_BAD_INPUT)


def _write_utf8() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")


def _drop_output() -> None:
    """Python flushes standard output again as it exits, and would print a second failure."""
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


@click.group(cls=_Program, name="ruletrace", context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="ruletrace", message="ruletrace %(version)s")
def main() -> None:
    """An exchange rulebook that runs: every decision cites its paragraph.

    Exit status: 0 nothing wrong, 1 a finding, 2 bad input or usage.
    """

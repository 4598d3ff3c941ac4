"""An exchange rulebook that runs. The names here are the public API; every other module is private."""

from importlib import import_module
from typing import TYPE_CHECKING

__all__ = ["Decision", "Exchange", "Rulebook", "RuletraceError", "load_rulebook", "run"]

if TYPE_CHECKING:
    from ruletrace.api import Decision, Exchange, Rulebook, RuletraceError, load_rulebook, run
else:

    def __getattr__(name: str) -> object:
        # Every command imports this file, and most need only part of the package.
        if name in __all__:
            return getattr(import_module("ruletrace.api"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})

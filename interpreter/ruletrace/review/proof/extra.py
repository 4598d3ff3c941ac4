"""Whether the solver is installed. Every other module here needs it."""

from importlib.util import find_spec

from ruletrace.diagnostic import Diagnostic, RuletraceError

HOW_TO_GET_IT = 'run `pip install ".[prove]"` in a checkout of ruletrace, or `pip install z3-solver`'


def has_solver() -> bool:
    return find_spec("z3") is not None


def require_solver() -> None:
    if not has_solver():
        raise RuletraceError(Diagnostic(f"proofs need Z3: {HOW_TO_GET_IT}"))

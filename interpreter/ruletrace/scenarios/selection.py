"""The scenarios that a feature's path, and a line of it, stand for."""

from pathlib import Path

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, nearest, quoted
from ruletrace.scenarios.features import Node, Scenario, children, feature_paths, read_feature


def scenarios_at(root: Path, given: Path, line: int = 0) -> list[Scenario]:
    """The path is from here, from the rulebook or from its `features/`. A line above all rules means the whole file."""
    known = {(root / "features" / path).resolve(): path for path in feature_paths(root)}
    tried = (base / given for base in (Path(), root, root / "features"))
    if not (path := next((known[one.resolve()] for one in tried if one.resolve() in known), None)):
        hint = nearest(given.as_posix(), [f"features/{path}" for path in known.values()])
        raise RuletraceError(Diagnostic(f"{quoted(str(given))} is not a feature of this rulebook", help=hint))
    feature = read_feature(root, path)
    if line > len(feature.lines) - (not feature.lines[-1]):
        raise RuletraceError(Diagnostic(f"the file has no line {line}", Place(f"features/{path}")))
    scenarios = list(feature.scenarios())
    if rule := _holding(children(feature.tree, "rule"), line):
        block = _holding(children(rule, "scenario"), line)
        names = {one["name"] for one in ([block] if block else children(rule, "scenario"))}
        scenarios = [one for one in scenarios if one.name in names]
    return [one for one in scenarios if one.example and one.place.line == line] or scenarios


def _holding(nodes: list[Node], line: int) -> Node | None:
    """A block starts at its first tag."""
    return next((node for node in reversed(nodes) if (node["tags"] or [node])[0]["location"]["line"] <= line), None)

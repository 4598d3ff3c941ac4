"""What a page must add if it is to stand alone: its paragraphs in words, what they assume, and its sources."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from importlib.metadata import version as installed

from ruletrace.review.document import Block, Line, Span
from ruletrace.rulebook.file_layout import fingerprint
from ruletrace.rulebook.model import Clause, Parameter, Reading
from ruletrace.rulebook.parameters import format_value
from ruletrace.rulebook.version import Version


def in_full(clauses: Iterable[Clause], settled: Collection[str]) -> Iterator[Block]:
    """`settled` are the parameters that were given a value."""
    for clause in clauses:
        yield Line([Span("strong", clause.cite), f", on {clause.topic}." if clause.topic else "", f" {clause.summary}"])
        yield from [Line(["Its text: ", clause.text], 1)] if clause.text else ()
        yield from [assumed_rule(clause.assumed)] if clause.assumed else ()
        yield from map(assumed_default, assumed_defaults(clause, settled))
        yield from map(our_reading, clause.readings)


def assumed_defaults(clause: Clause, settled: Collection[str]) -> list[Parameter]:
    return [one for one in clause.parameters if one.assumed and one.default is not None and one.name not in settled]


def assumed_rule(reason: str) -> Line:
    return Line([Span("warning", "Assumed rule."), f" {reason}"], 1)


def assumed_default(one: Parameter) -> Line:
    assert one.default is not None
    value = f" For the {one.name.replace('_', ' ')} we take {format_value(one.type, one.default)}, under "
    return Line([Span("warning", "Assumed value."), value, Span("strong", one.cite), f". {one.source}"], 1)


def our_reading(one: Reading) -> Line:
    return Line([Span("warning", "Our reading."), f" {one.question} {one.choice} The other reading: {one.other}"], 1)


def provenance(version: Version, digests: Mapping[str, str], parameters: str, options: str = "") -> dict[str, str]:
    terms = [f"as of {version.as_of}"] * bool(version.as_of) + [f"before {filing}" for filing in sorted(version.before)]
    digest = fingerprint(version.rulebook.root)
    return {
        **{f"Input {name}": f"SHA-256 {value}" for name, value in sorted(digests.items())},
        "Rulebook": f"SHA-256 {digest}, {' and '.join(terms) or 'with every filing applied'}",
        "Readings taken the other way": ", ".join(version.rulebook.taken) or "none",
        "Parameters": parameters or "none",
        **({"Options": options} if options else {}),
        "Product": f"ruletrace {installed('ruletrace')}",
    }

"""An explanation as it is reported. The fields are those of the JSON output."""

from msgspec import Struct

from ruletrace.engine.decisions import Decision


class Line(Struct, kw_only=True, omit_defaults=True):
    """`kind` is `decision` or `note`, and `marks` are the numbers of what it rested on."""

    time: str
    kind: str
    text: str
    rule: str
    line: int
    file: str | None = None
    details: list[str]
    marks: list[int]
    count: int
    contra: list[str] = []
    decision: Decision | None = None
    provision: int | None = None


class Choice(Struct):
    question: str
    choice: str
    other: str
    id: str
    # What the other side would first do differently to this order.
    instead: str | None = None


class Default(Struct):
    name: str
    value: str
    source: str


class Footing(Struct):
    """What is ours, and not the text's, in one paragraph."""

    mark: int
    rule: str
    assumed: list[str]
    parameters: list[Default]
    readings: list[Choice]


class Failure(Struct):
    """`order` is the order that the clause had in hand, where that was another. `roots` are what settled it."""

    time: str
    count: int
    order: str | None
    values: dict[str, str]
    roots: list[str]


class FailedCondition(Struct):
    rule: str
    condition: str
    occasion: str
    file: str
    line: int
    tests: int
    failed: int
    failures: list[Failure]


class WhyNot(Struct):
    """`verdict` is `applied`, `failed`, `not_reached` or `no_logic`."""

    citation: str
    verdict: str
    findings: list[str]
    conditions: list[FailedCondition]
    standard_form: str | None = None


class Account(Struct, omit_defaults=True):
    ids: list[str]
    venue: str
    heading: str
    lines: list[Line]
    status: str
    standing: str
    rested_on: list[Footing]
    summary: str = ""
    not_checked: list[str] = []
    why_not: WhyNot | None = None


class Explanation(Struct):
    order: str
    stories: list[Account]

"""A paragraph as one sheet to read and sign: its text, its worked examples, and what in them is ours."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from pathlib import PurePosixPath

from ruletrace.citation import rule_of
from ruletrace.diagnostic import counted
from ruletrace.review.document import Block, Heading, Line, Span, Table
from ruletrace.review.index import Index, Paragraph
from ruletrace.review.trace.entry import Entry, in_words
from ruletrace.review.trace.matrix import Matrix
from ruletrace.review.trace.provision_status import Traced
from ruletrace.review.trace.signatures import fingerprints_of
from ruletrace.rulebook.model import Clause
from ruletrace.rulebook.parameters import format_value
from ruletrace.scenarios.features import ASSUMED_TAG, EDGE_TAG, Scenario, Step, children, read_feature, readings_named
from ruletrace.scenarios.story import FIRST_DAY

_CONVENTIONS = (
    f"Unless it says otherwise, an example starts at 10:00 on {FIRST_DAY.day} {FIRST_DAY:%B %Y}, with the class open "
    "and no orders, and time stands still. “Here” is this exchange and “away” is the others. A market here is one "
    "market maker's quote, for 10 on each side. An order that is waiting is open, but not in the book. A negative "
    "price is a credit. An outcome is put forward as the text's own unless it is marked, or its setting or its "
    "working says that it is ours."
)


def sheet(matrix: Matrix, index: Index, title: str, paragraphs: Sequence[Paragraph]) -> Iterator[Block]:
    entries = [matrix.entry(index, one) for one in paragraphs if one.clauses]
    yield from (Heading(title, 1), Line([_CONVENTIONS]))
    yield from _titled("What leads in to it", _lead_in(matrix, index, paragraphs[0]))
    told: dict[str, str] = {}
    for entry in entries:
        yield from _Paragraph(matrix, index, entry, told).blocks()
    yield Heading("Signature")
    yield Line(
        [Span("code", "ruletrace sign"), " records these fingerprints, and goes stale when one of them changes."]
    )
    marks = [(entry, fingerprints_of(entry)) for entry in entries]
    rows = [[e.citation, in_words(e.status), one.text, one.logic, one.scenarios, e.review] for e, one in marks]
    yield Table(["Paragraph", "Status", "Text", "Logic", "Scenarios", "Review"], rows)
    yield Line([f"Read by {'_' * 36} on {'_' * 16}"])


def _lead_in(matrix: Matrix, index: Index, paragraph: Paragraph) -> Iterator[Block]:
    """A sub-paragraph is often half a sentence."""
    for above in index.paragraphs(paragraph.venue).values():
        if paragraph.citation in above.sub_paragraphs and above.citation != rule_of(above.citation):
            undone = index.version.undone(above.venue)
            official = [one.text for one in matrix.official.in_force(above.clauses, undone)] if matrix.official else []
            texts = official or [one.text or f"In our words: {one.summary}" for one in above.clauses]
            yield from (_plain(f"{above.citation}: {text}") for text in texts if text)


class _Paragraph:
    def __init__(self, matrix: Matrix, index: Index, entry: Entry, told: dict[str, str]) -> None:
        """`told` has each setting that the sheet has given, with the paragraph that it stands under."""
        self._rulebook, self._features, self._index = matrix.rulebook, matrix.features, index
        self._entry, self._told, self._readings = entry, told, matrix.rulebook.readings
        self._failed = {result.scenario.heading for result in entry.results if not result.passed}
        self._blocks: dict[object, list[Scenario]] = {}
        for one in entry.paragraph.scenarios if entry.paragraph else ():
            self._blocks.setdefault(one.heading, []).append(one)

    def blocks(self) -> Iterator[Block]:
        entry = self._entry
        yield Heading(entry.citation + f", before {entry.before}" * bool(entry.before))
        signers = "".join(f" Signed by {one.by} at {one.at}." for one in entry.signatures if entry.review == "signed")
        status = ": ".join(filter(None, (in_words(entry.status).capitalize(), entry.reason))).rstrip(".")
        yield Line([f"{status}.{signers}"])
        yield from self._text()
        said: list[Block] = []
        worked = [runs for runs in self._blocks.values() if EDGE_TAG not in runs[0].tags and not runs[0].example]
        for (setting, version), alike in groupby(worked, lambda runs: (self._setting(runs[0]), _version(runs[0]))):
            said += [*setting, Heading(f"Worked examples{version}", 3)]
            said += (block for runs in alike for block in self._example(runs))
        yield from said
        ours = [*self._assumed(worked), *self._chosen({*re.findall(r"[a-z0-9-]+", repr(said))})]
        yield from _titled("Ours, and not the text's", map(_plain, ours))
        edges = (runs for runs in self._blocks.values() if runs not in worked)
        yield from _titled("Edges", (Line([f"· {runs[0].name}", *self._marks(runs)]) for runs in edges))

    def _text(self) -> Iterator[Block]:
        entry = self._entry
        if any(one.text for one in entry.provisions):
            yield Heading("Official text" if entry.official else "Text, as the rule file gives it", 3)
            yield from map(_provision, entry.provisions)
        elif entry.official:
            yield from _titled("Official text", (_plain(one.text) for one in entry.official))
        else:
            lack = "there is no official text" if entry.is_assumed else "the official text needs --filings"
            yield from _titled(f"In our own words: {lack}", (_plain(c.text or c.summary) for c in entry.clauses))
            yield from map(_provision, entry.provisions if len(entry.provisions) > 1 else ())

    def _setting(self, scenario: Scenario) -> list[Block]:
        """The feature's part is given once a sheet."""
        assert scenario.heading
        feature = read_feature(self._rulebook.root, PurePosixPath(scenario.place.file).relative_to("features"))
        rules = children(feature.tree, "rule")
        rule = next(one for one in reversed(rules) if one["location"]["line"] < scenario.heading.line)
        shared = [step for step in scenario.steps if step.place.line < rules[0]["location"]["line"]]
        own = [step for step in scenario.steps[len(shared) :] if step.place.line < scenario.heading.line]
        blocks = [*_prose(feature.tree["description"]), *_steps(shared)]
        first = self._told.setdefault(scenario.place.file, self._entry.citation)
        if blocks and first != self._entry.citation:
            blocks = [Line([f"As for {first}."])]
        return list(_titled(f"Setting{_version(scenario)}", [*blocks, *_prose(rule["description"]), *_steps(own)]))

    def _example(self, runs: list[Scenario]) -> Iterator[Block]:
        scenario = runs[0]
        assert scenario.heading
        yield Heading(scenario.name, 4)
        if marks := self._marks(runs):
            yield Line(marks)
        yield from _prose(scenario.description)
        yield from _steps(step for step in scenario.steps if step.place.line > scenario.heading.line)

    def _marks(self, runs: list[Scenario]) -> list[Span | str]:
        tags = runs[0].tags
        named = map(self._readings.get, readings_named(tags))
        ours = [f"our answer to “{pair[1].question}”" for pair in named if pair]
        ours += ["our assumption"] * (ASSUMED_TAG in tags)
        notes = [f"Rests on {', and '.join(dict.fromkeys(ours))}"] * bool(ours) + ["FAILS"] * (
            runs[0].heading in self._failed
        )
        marks: list[Span | str] = [Span("warning", f" [{note}]") for note in notes]
        rows = len({run.example for run in runs})
        marks += [f" ({counted(rows, 'row')})"] * (rows > 1)
        return marks + [f" (only{_version(runs[0])})"] * (EDGE_TAG in tags and bool(_version(runs[0])))

    def _assumed(self, worked: list[list[Scenario]]) -> Iterator[str]:
        """With the supporting rules that had a hand in a worked example, other than by letting its orders in."""
        entry, shown = self._entry, {run for runs in worked for run in runs}
        for clause in entry.clauses:
            yield from _assumptions(clause)
        decisions = [one for result in entry.results if result.scenario in shown for one in result.decisions]
        assumed = {clause.cite for clause in self._rulebook.venues[entry.venue].clauses if clause.assumed}
        for cite in sorted({one.rule for one in decisions} & assumed - {entry.citation}):
            if types := sorted({one.type for one in decisions if one.rule == cite} - {"accept"}):
                yield f"We have no text of {cite}, and assume what it decides in these examples: {', '.join(types)}."
        read = {name for one in shown for name in self._features.run(one)[1].parameters}
        others = (c for c in self._index.version.clauses(entry.venue) if c not in entry.clauses)
        for one in (one for clause in others for one in clause.parameters if one.assumed and one.name in read):
            yield f"The {one.name.replace('_', ' ')} of {one.cite} is not in the text, so its value here is ours."

    def _chosen(self, words: set[str]) -> Iterator[str]:
        """Its own readings, and those of other paragraphs that its scenarios name in a tag or in `words`."""
        own = [(clause, reading) for clause in self._entry.clauses for reading in clause.readings]
        ids = {*words, *readings_named(tag for runs in self._blocks.values() for tag in runs[0].tags)}
        others = sorted(ids & self._readings.keys() - {reading.id for _, reading in own})
        for clause, one in (*own, *(self._readings[id] for id in others)):
            where = f", in {clause.cite}" * (clause not in self._entry.clauses)
            yield f"{one.question} Our choice: {one.choice} The other: {one.other} (Reading {one.id}{where})"


def _version(scenario: Scenario) -> str:
    """Nothing for one that is written for the current rules."""
    undone = [filing for filing in scenario.before if filing != scenario.also]
    return f" before the filing {' and '.join(undone)}" * bool(undone)


def _assumptions(clause: Clause) -> Iterator[str]:
    yield from [f"Assumed, without the official text. {clause.assumed}"] * bool(clause.assumed)
    for one in clause.parameters:
        if one.assumed and one.default is not None:
            yield f"Assumed value: {one.name.replace('_', ' ')} is {format_value(one.type, one.default)}. {one.source}"
    yield from (
        f"The figure {figure} is in only one of the text and our logic. {why}" for figure, why in clause.figures.items()
    )


def _provision(one: Traced) -> Line:
    words = one.text or (one.provision.says if one.provision else "")
    reason = "no scenario can notice some small changes to its logic" if one.standing == "excused" else one.reason
    aside = f" [{in_words(one.standing).capitalize()}: {reason}]"
    is_plain = one.standing in ("tested", "restates")
    return Line([f"{one.number}. {words}", *([] if is_plain else [Span("warning", aside)])])


def _steps(steps: Iterable[Step]) -> Iterator[Block]:
    for step in steps:
        yield Line([Span("strong", step.keyword), f" {step.text}"], 1)
        if step.table:
            yield Table(step.table[0], step.table[1:], depth=2)


def _prose(description: str) -> list[Block]:
    return [_plain(part) for part in description.split("\n\n") if part.strip()]


def _plain(text: str) -> Line:
    return Line([" ".join(text.split())])


def _titled(title: str, blocks: Iterable[Block]) -> Iterator[Block]:
    if body := list(blocks):
        yield from (Heading(title, 3), *body)

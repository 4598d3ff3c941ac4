"""Decides what a filing adds to a venue's clauses and which of them it touches, and words the new files."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import yaml

from ruletrace.diagnostic import printable
from ruletrace.filing.fingerprint import fingerprint
from ruletrace.filing.importer import Paragraph
from ruletrace.filing.paragraph_pairs import Change
from ruletrace.filing.provisions import provisions_of
from ruletrace.language.source import FORMAT
from ruletrace.rulebook.clause_editor import UNACCOUNTED
from ruletrace.rulebook.model import Clause, Venue

Skeleton = dict[str, Any]


def plan(changes: Sequence[Change], filing: str, venue: Venue) -> tuple[list[Skeleton], list[tuple[Clause, Change]]]:
    """The clauses to add, and those of the venue's that the filing touches."""
    clauses, cited = venue.clauses, venue.cites
    current = defaultdict(list)
    for clause in clauses:
        if clause.until is None:
            current[clause.cite].append(clause)
    # A second import must not undo the work of bringing clauses up to date.
    again = any(filing in (c.since, c.until, c.drifted, c.was and c.was.until, *c.source_before) for c in clauses)
    vacated = {change.earlier.citation for change in changes if change.earlier and change.paragraph.was}
    skeletons: list[Skeleton] = []
    touched = []
    taken = {(citation, side) for citation in cited for side in ("before", "after")}
    for change in changes:
        citation = (change.earlier or change.paragraph).citation
        held = [] if change.kind == "added" and citation in vacated else current[citation]
        if again and not cited.isdisjoint((citation, change.paragraph.citation)):
            continue
        touched += [(clause, change) for clause in held if _is_behind(clause, change)]
        if not held:
            skeletons += _skeletons(change, filing, taken)
    return skeletons, touched


def _is_behind(clause: Clause, change: Change) -> bool:
    if change.kind == "removed" or change.paragraph.was:
        return True
    # A plain text marks no change, and a copy may have lost its underlining: only a fingerprint shows those.
    if clause.source:
        return clause.source != fingerprint(change.paragraph.text)
    return change.kind != "unchanged"


def _skeletons(change: Change, filing: str, taken: set[tuple[str, str]]) -> Iterator[Skeleton]:
    later, earlier = change.paragraph, change.earlier
    versions: list[tuple[list[Paragraph], Skeleton]]
    if earlier is None:
        versions = [([later], {"since" if change.kind == "added" else "until": filing})]
    elif change.kind == "amended":
        versions = [([earlier], {"until": filing}), ([later], {"since": filing})]
    else:
        versions = [([later, earlier], {"was": {"cite": later.was, "until": filing}} if later.was else {})]
    for paragraphs, fields in versions:
        paragraph = paragraphs[0]
        claims = {(each.citation, each.version) for each in paragraphs}
        # The clause that holds the citation stays in force until a person has dealt with it.
        topic = {} if taken.isdisjoint(claims) else {"topic": f"line {paragraph.line} of {filing}"}
        taken |= claims
        provisions = [{"source": fingerprint(one), "says": UNACCOUNTED} for one in provisions_of(paragraph.text)]
        yield {
            "cite": paragraph.citation,
            **topic,
            **fields,
            "summary": "Not encoded yet.",
            "source": fingerprint(paragraph.text),
            **({"text": printable(paragraph.text)} if paragraph.text else {}),
            **({"provisions": provisions} if len(provisions) > 1 else {}),
        }


def as_yaml(fields: dict[str, Any]) -> str:
    return yaml.dump({"format": FORMAT, **fields}, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=110)


def as_feature(rule: str, skeletons: Iterable[Skeleton]) -> str:
    lines = [f"Feature: {rule}"]
    for skeleton in skeletons:
        lines += ["", f"  @before:{skeleton['until']}"] if "until" in skeleton else [""]
        lines += [f"  Rule: {skeleton['cite']}", "    No scenario yet."]
    return "\n".join(lines) + "\n"


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        """Lists are indented under their key, as in the files that people write."""
        super().increase_indent(flow, False)

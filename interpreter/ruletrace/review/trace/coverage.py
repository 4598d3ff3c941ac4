"""Lays a clause's provisions against each wording of its official text, with the checks that need no trust."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ruletrace.diagnostic import quoted
from ruletrace.filing import provisions as prose
from ruletrace.filing.figures import figures_in
from ruletrace.filing.fingerprint import fingerprint
from ruletrace.review.trace import figure_check
from ruletrace.review.trace.provision_status import Traced
from ruletrace.rulebook.model import Clause

_ACCEPT = "`--accept` adds one"


@dataclass(frozen=True, slots=True)
class Coverage:
    """`by_text` has the provisions of each wording, and under None the clause's own list, where no text is at hand.

    `complaints` are gaps, and `remarks` are not.
    """

    by_text: dict[str | None, list[Traced]]
    complaints: tuple[str, ...]
    remarks: tuple[str, ...] = ()


def coverage_of(clause: Clause, traced: list[Traced], texts: Sequence[str], titles: Sequence[str]) -> Coverage:
    """`titles` are those of its scenarios."""
    if not texts:
        return Coverage({None: traced}, tuple(_gaps(clause, traced)))
    laid = {text: list(_laid(clause, traced, prose.provisions_of(text))) for text in texts}
    unencoded = {f: w for rows in laid.values() for row in rows for f, w in _unencoded(row).items()}
    by_text: dict[str | None, list[Traced]] = {text: list(_checked(clause, rows)) for text, rows in laid.items()}
    complaints = [gap for rows in reversed(by_text.values()) for gap in _gaps(clause, rows)]
    found = {id(row.provision) for rows in laid.values() for row in rows}
    for one in traced:
        if clause.provisions and id(one.provision) not in found:
            complaints.append(f"no provision of its text has the fingerprint of entry {one.number}, in that order")
    # Where a filing only reworded the paragraph, the same logic answers to each wording.
    in_texts = [figures_in(text) for text in texts]
    complaints += [one for in_text in in_texts for one in figure_check.complaints(clause, in_text, unencoded)]
    remarks = tuple(figure_check.outdated(clause, in_texts[-1], titles))
    return Coverage(by_text, tuple(dict.fromkeys(complaints)), remarks)


def unclaimed(text: str, reason: str) -> list[Traced]:
    return [Traced(None, None, "gap", reason, number=n, text=one) for n, one in enumerate(prose.provisions_of(text), 1)]


def _gaps(clause: Clause, rows: list[Traced]) -> Iterator[str]:
    for row in rows:
        if row.standing == "gap":
            yield f"provision {row.number}: {row.reason}" if clause.provisions or len(rows) > 1 else str(row.reason)


def _laid(clause: Clause, traced: list[Traced], texts: list[str]) -> Iterator[Traced]:
    waiting = traced
    for number, text in enumerate(texts, 1):
        mark = fingerprint(text)
        at = next((at for at, one in enumerate(waiting) if one.provision and mark in one.provision.sources), None)
        if not clause.provisions and (len(texts) == 1 or traced[0].standing == "not_modelled"):
            yield replace(traced[0], number=number, text=text)
        elif clause.provisions and at is not None:
            yield replace(waiting[at], number=number, text=text)
            waiting = waiting[at + 1 :]
        else:
            reason = f"no entry under `provisions` has its fingerprint, {mark}; {_ACCEPT}"
            yield Traced(clause, None, "gap", reason, number=number, text=text)


def _unencoded(row: Traced) -> figure_check.Figures:
    if row.standing == "not_modelled":
        return {}
    return figure_check.lacking(figures_in(row.text or ""), dict.fromkeys(row.figures, ""))


def _checked(clause: Clause, rows: list[Traced]) -> Iterator[Traced]:
    explained = figure_check.explained(clause)
    for row, following in zip(rows, [*(str(row.text) for row in rows[1:]), ""], strict=False):
        text, way = str(row.text), row.provision and row.provision.way
        if clause.kind == "heading" and (prose.obliges(text) or not prose.leads_in(text, following)):
            row = row.as_gap("its text obliges, permits or defines, so it is no `heading`")
        if way == "introduces" and not prose.leads_in(text, following):
            row = row.as_gap("its text says something of its own, and does not only lead in to others")
        if way == "restates" and prose.is_proviso(text) and not prose.refers(text):
            row = row.as_gap("a proviso that refers to no other paragraph cannot restate one")
        if way == "limits" and not prose.denies(text):
            row = row.as_gap("its text denies nothing, so it needs `logic` and not `limits`")
        if words := " and ".join(map(quoted, figure_check.lacking(_unencoded(row), explained).values())):
            row = row.as_gap(f"its text has {words}, which its logic does not, and `figures` does not explain")
        yield row

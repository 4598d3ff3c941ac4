"""Builds the clauses of a checked rule file, with the checks that a schema cannot state."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path

from ruletrace import citation
from ruletrace.diagnostic import nearest, quoted
from ruletrace.language.declarations import PLACEHOLDER
from ruletrace.language.source import FORMAT, Source
from ruletrace.price import Exact
from ruletrace.rulebook.model import (
    Borrowing,
    Chart,
    Clause,
    Guarantee,
    Parameter,
    Reading,
    Renumbering,
    Rewrite,
    Unkillable,
)
from ruletrace.rulebook.parameters import parse_value
from ruletrace.rulebook.provision_reader import provisions_in
from ruletrace.rulebook.yaml_document import Document, Route

_MOST_GAPS = 3
_INHERITED = ("since", "until", "assumed")


@dataclass(frozen=True, slots=True)
class ClauseReader:
    """`path` is relative to `rules/`. `filings` is None where the list of filings could not be read."""

    document: Document
    path: Path
    filings: Collection[str] | None

    def clauses(self) -> list[Clause]:
        """The sound clauses. Faults are recorded in the document."""
        for key in ("since", "until"):
            self._check_filing((key,))
        return [clause for route in self.document.items("clauses") if (clause := self._clause(route))]

    def _clause(self, route: Route) -> Clause | None:
        document = self.document
        origins = {key: (*route, key) if (*route, key) in document.values else (key,) for key in _INHERITED}
        cite, earlier_cite = self._own_citation((*route, "cite")), self._citation((*route, "was", "cite"))
        for mention in ((*route, "since"), (*route, "until"), (*route, "was", "until"), (*route, "drifted")):
            self._check_filing(mention)
        source_before = self._earlier_sources((*route, "source_before"))
        since, until, assumed = (self._text(*origins[key]) or None for key in _INHERITED)
        self._check_versions(route, since, until)
        logic = self._logic((*route, "logic"))
        same_as = self._borrowing((*route, "same_as"), bool(logic))
        parameters = tuple(self._parameter(inner, cite) for inner in document.items(*route, "parameters"))
        readings = tuple(self._reading(inner, cite) for inner in document.items(*route, "readings"))
        provisions, guarantees = provisions_in(document, route), self._guarantees((*route, "guarantees"))
        figures = {name: self._text(*route, "figures", name) for name in document.get_new(*route, "figures") or ()}
        phrases = dict(self._phrase((*route, "phrases"), said) for said in document.get_new(*route, "phrases") or ())
        defines = tuple(" ".join(str(term).split()) for term in document.get_new(*route, "defines") or ())
        if not all(map(document.is_sound, (route, *origins.values()))):
            return None
        return Clause(
            venue=self.path.parts[0],
            cite=cite,
            topic=self._text(*route, "topic") or None,
            kind=document.get(*route, "kind") or "operative",
            summary=self._text(*route, "summary"),
            text=self._text(*route, "text") or None,
            assumed=assumed,
            since=since,
            until=until,
            was=Renumbering(earlier_cite, self._text(*route, "was", "until")) if earlier_cite else None,
            source=self._text(*route, "source") or None,
            logic=logic,
            parameters=parameters,
            readings=readings,
            path=self.path,
            place=document.place(*route, "cite"),
            same_as=same_as,
            drifted=self._text(*route, "drifted") or None,
            source_before=source_before,
            unkillable=tuple(map(self._unkillable, document.items(*route, "unkillable"))),
            provisions=provisions,
            figures=figures,
            phrases=phrases,
            defines=defines,
            chart=self._chart((*route, "chart")),
            guarantees=guarantees,
            format=self._format,
        )

    def _guarantees(self, route: Route) -> tuple[Guarantee, ...]:
        self.document.get_new(*route)
        stated = ((self._text(*one, "says"), self._logic((*one, "logic"))) for one in self.document.items(*route))
        return tuple(Guarantee(says, logic) for says, logic in stated if logic)

    def _text(self, *route: str | int) -> str:
        return str(self.document.get(*route) or "").strip()

    def _phrase(self, route: Route, said: str) -> tuple[str, str]:
        meant = " ".join(self._text(*route, said).split())
        gaps, words = PLACEHOLDER.findall(said), PLACEHOLDER.split(said)[::2]
        if (
            len(set(gaps)) < len(gaps)
            or len(gaps) > _MOST_GAPS
            or not all(map(str.isidentifier, gaps))
            or not all(map(str.strip, words[1:-1] or ["".join(words)]))
        ):
            hint = f"it may have up to {_MOST_GAPS} gaps, with different names and words between them"
            self.document.refuse((*route, said), "this phrase cannot be told apart in a step", hint)
        elif odd := sorted(set(gaps) ^ set(PLACEHOLDER.findall(meant))):
            self.document.refuse((*route, said), f"`{{{odd[0]}}}` must stand in both the phrase and its meaning")
        return " ".join(said.split()), meant

    def _citation(self, route: Route) -> str:
        text = self._text(*route)
        cite = citation.normalise(text)
        if text and not cite:
            hint = f"write it like `{self.path.parent.name}(a)(1)`"
            self.document.refuse(route, f"{quoted(text)} is not a citation", hint)
        return cite or ""

    def _own_citation(self, route: Route) -> str:
        cite, folder = self._citation(route), self.path.parent.name
        if cite and not (citation.may_head(folder) and citation.within(cite, folder)):
            rule = citation.rule_of(cite)
            hint = f"correct the citation, or move the clause to `rules/{self.path.parts[0]}/{rule}/`"
            self.document.refuse(route, f"{quoted(cite)} is not a paragraph of this folder's rule, {folder}", hint)
        return cite

    def _earlier_sources(self, route: Route) -> dict[str, str]:
        sources = {name: self._text(*route, name) for name in self.document.get(*route) or ()}
        for name in sources:
            self._check_filing((*route, name), name)
        return sources

    def _check_filing(self, route: Route, name: str | None = None) -> None:
        name = name or self._text(*route)
        if name and self.filings is not None and name not in self.filings:
            hint = nearest(name, self.filings) or "list it in `rules/filings.yaml`"
            self.document.refuse(route, f"unknown filing {quoted(name)}", hint)

    def _check_versions(self, route: Route, since: str | None, until: str | None) -> None:
        if since and since == until:
            message = f"this clause is never in force: it is both `since` and `until` {quoted(since)}"
            hint = "a clause takes `since` and `until` from the top of its file unless it has its own"
            self.document.refuse((*route, "until"), message, hint, self.document.place(*route))
        renumbered = self._text(*route, "was", "until")
        if renumbered in (since, until):
            change = "add" if renumbered == since else "remove"
            message = f"{quoted(renumbered)} cannot both {change} and renumber this clause"
            hint = "use `was` where only the number changes; otherwise write two clauses, one `until` and one `since`"
            self.document.refuse((*route, "was", "until"), message, hint)

    def _logic(self, route: Route) -> Source | None:
        document = self.document
        text = document.get(*route)
        if text is None:
            return None
        span = document.values[route]
        if not span.literal_block:
            hint = "write `logic: |` and put the logic on indented lines below it"
            document.refuse(route, "`logic` must be a literal block", hint)
            return None
        # The block starts on the line after its `|`, and lacks only its indentation.
        offset, line = next((offset, line) for offset, line in enumerate(text.split("\n")) if line.strip())
        indent = len(document.lines[span.line + 1 + offset]) - len(line)
        return Source(text, document.file, span.line + 2, indent, self._format)

    @property
    def _format(self) -> int:
        return 1 if self.document.get("format") == 1 else FORMAT

    def _borrowing(self, route: Route, has_logic: bool) -> Borrowing | None:
        cite = self._citation((*route, "cite"))
        if not cite:
            return None
        if has_logic:
            self.document.refuse(route, "a clause has `logic` or `same_as`, not both", "remove one of them")
        venue, topic = self._text(*route, "venue") or self.path.parts[0], self._text(*route, "topic") or None
        return Borrowing(venue, cite, topic, self.document.place(*route, "cite"))

    def _parameter(self, route: Route, cite: str) -> Parameter:
        document = self.document
        default, least, most = (self._value(route, key) for key in ("default", "least", "most"))
        if least is not None and most is not None and least > most:
            self._refuse_order(route, "least", "above", "most")
        elif default is not None and least is not None and default < least:
            self._refuse_order(route, "default", "below", "least")
        elif default is not None and most is not None and default > most:
            self._refuse_order(route, "default", "above", "most")
        return Parameter(
            name=self._text(*route, "name"),
            type=document.get(*route, "type"),
            default=default,
            least=least,
            most=most,
            assumed=bool(document.get(*route, "assumed")),
            source=self._text(*route, "source"),
            cite=cite,
            place=document.place(*route, "name"),
        )

    def _value(self, route: Route, key: str) -> Exact | None:
        kind, text = self._text(*route, "type"), self._text(*route, key)
        try:
            return parse_value(kind, text) if kind and text else None
        except ValueError as error:
            hint = f"leave `{key}` out if there is none" if text.lower() == "none" else f"the parameter is a {kind}"
            self.document.refuse((*route, key), f"{quoted(text)} {error}", hint)
            return None

    def _refuse_order(self, route: Route, key: str, relation: str, bound: str) -> None:
        message = f"`{key}` is {relation} `{bound}`, which is {self._text(*route, bound)}"
        self.document.refuse((*route, key), message, "correct one of the two")

    def _reading(self, route: Route, cite: str) -> Reading:
        document = self.document
        question, choice, other = (self._text(*route, key) for key in ("question", "choice", "other"))
        keys = ("id", "other_logic", "does_not_run", "excludes")
        name, runs, why_not, excludes = (document.get_new(*route, key) for key in keys)
        if runs and why_not:
            document.refuse((*route, "does_not_run"), "a reading has `other_logic` or `does_not_run`, not both")
        if runs and not name:
            document.refuse((*route, "id"), "`id` is missing", "`--reading` needs one", document.place(*route))
        # One that cannot be chosen needs an id only to be listed under.
        digest = sha256(ascii((self.path.as_posix(), question, self._text(*route[:2], "until"))).encode()).hexdigest()
        name = name or "-".join([*re.findall(r"\w+", cite.lower()), digest[:4]])
        rewrites = tuple(map(self._rewrite, document.items(*route, "other_logic")))
        why_not = None if runs else why_not or "No logic has been written for it."
        scenario, place = self._text(*route, "scenario") or None, document.place(*route)
        return Reading(question, choice, other, scenario, place, name, rewrites, why_not, tuple(excludes or ()))

    def _rewrite(self, route: Route) -> Rewrite:
        given = {key for key in ("replace", "with", "remove", "logic") if (*route, key) in self.document.values}
        if given not in ({"replace", "with"}, {"remove"}, {"logic"}):
            self.document.refuse(route, "a change has `replace` and `with`, or `remove`, or `logic`")
        old = self._text(*route, "replace") or self._text(*route, "remove") or None
        new = self._text(*route, "with") or self._text(*route, "logic")
        return Rewrite(self._citation((*route, "in")) or None, old, new, self.document.place(*route))

    def _chart(self, route: Route) -> Chart | None:
        name, bid, offer, midpoint = (self._text(*route, key) for key in ("name", "bid", "offer", "midpoint"))
        return Chart(name, bid, offer, midpoint or None, self.document.place(*route)) if bid else None

    def _unkillable(self, route: Route) -> Unkillable:
        mutant, reason = self._text(*route, "mutant"), self._text(*route, "reason")
        return Unkillable(mutant, reason, self.document.place(*route, "mutant"))

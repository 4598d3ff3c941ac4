"""Every file of the site, from the templates."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from importlib.resources import files
from typing import Any, TypeAlias

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape

from ruletrace.citation import parts, rule_of
from ruletrace.diagnostic import Diagnostic, counted, printable, quoted
from ruletrace.engine.edition import Edition
from ruletrace.report.html_blocks import Linker, as_html, with_code_marked
from ruletrace.report.pictures import picture
from ruletrace.report.pictures.key_decision import Difference, Moments
from ruletrace.report.provision_view import in_version, is_laid_out, lines_within, quoted_lines, scenario_names
from ruletrace.report.site import addresses, spreadsheets
from ruletrace.report.site.contents import Contents, Rule, Run, gist, outlines, rests_on_assumption, standing_as, worst
from ruletrace.report.site.contrasts import examples_of
from ruletrace.report.site.filings import amendment_of
from ruletrace.report.site.linked_logic import logic_lines
from ruletrace.report.site.linked_text import with_terms_linked
from ruletrace.report.site.manifest import Manifest
from ruletrace.report.site.promises import Promise, surprises_of
from ruletrace.report.site.search_index import search_index
from ruletrace.report.site.versions import absent_from, fate_of, holding, versions_by_row, way_to
from ruletrace.review.index import left_out
from ruletrace.review.process_pool import shared_out
from ruletrace.review.step_parts import Step, written
from ruletrace.review.trace.entry import GAPS, Entry, in_words
from ruletrace.review.witness.bench import Trial
from ruletrace.review.word_list import declared_words
from ruletrace.rulebook.model import Filing
from ruletrace.rulebook.parameters import format_value
from ruletrace.rulebook.version import Version
from ruletrace.streams.writers.event_writer import event_lines

Files: TypeAlias = dict[str, bytes]

_ASSETS = ("site.css", "pages.css", "pictures.css", "site.js", "search.js")
_MENU = ("index", "filings", "matrix", "readings", "assumptions", "words", "guarantees", "findings", "evidence")
_JOBS_FOR_A_PROCESS = 20
_ODD_SPACE = re.compile(r"[^\S\n]")


def site_of(contents: Contents, manifest: Manifest, guarantees: list[Promise]) -> Files:
    """All but the manifest, by path."""
    press = _Press(contents, manifest, guarantees)
    jobs: list[Callable[[], Files]] = [partial(press.filing, filing) for filing in contents.filings]
    jobs += [press.lists, *(partial(press.rule, rule) for rule in contents.every_rule())]
    jobs += [partial(press.steps, rule, steps) for rule, steps in contents.steps.values()]
    jobs += [partial(press.scenarios, entry, pages, runs) for entry, pages in contents.scenario_pages for runs in pages]
    site = {f"assets/{name}": (files("ruletrace.report") / "assets" / name).read_bytes() for name in _ASSETS}
    for made in shared_out(lambda job: job(), jobs, _JOBS_FOR_A_PROCESS):
        site |= made
    return site


class _Press:
    def __init__(self, contents: Contents, manifest: Manifest, guarantees: list[Promise]) -> None:
        self._contents = contents
        self._templates = Environment(
            loader=PackageLoader(__package__),
            autoescape=True,
            undefined=StrictUndefined,
            finalize=_shown,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            auto_reload=False,
        )
        helpers: list[Callable[..., object]] = [as_html, counted, format_value, gist, in_words, left_out, outlines]
        helpers += [parts, rule_of, standing_as, worst, rests_on_assumption, with_terms_linked]
        helpers += [in_version, is_laid_out, lines_within, quoted_lines, scenario_names]
        self._templates.filters |= {"plain": lambda text: _text(text).replace("`", ""), "verbatim": _verbatim}
        self._templates.globals |= {helper.__name__: helper for helper in helpers}
        self._templates.globals |= {
            helper.__name__: partial(helper, contents) for helper in (logic_lines, way_to, absent_from, fate_of)
        }
        self._templates.globals |= {"addresses": addresses, "contents": contents, "manifest": manifest, "GAPS": GAPS}
        self._templates.globals |= {"findings": contents.findings, "linker": self._linker, "holding": holding}
        self._templates.globals |= {"guarantees": guarantees, "surprises": surprises_of(contents), "MENU": _MENU}
        self._templates.globals["examples"] = examples_of(contents.rulebook, contents.findings, manifest)

    def lists(self) -> Files:
        contents = self._contents
        clauses = {c.place: (e, c) for e in reversed(contents.findings.entries) for c in e.clauses}
        figures = {
            "statuses": Counter(run.status for run in contents.runs.values()),
            "defaults": [(e, p) for e, c in reversed(clauses.values()) for p in c.parameters if p.assumed],
            "words": list(declared_words(Edition(Version(contents.rulebook)))),
            "faults": list(map(self._without_folder, contents.findings.faults)),
            "versions": versions_by_row(contents),
        }
        rows = spreadsheets.matrix_rows(contents)
        made = {"matrix.csv": spreadsheets.as_csv(rows), "matrix.xlsx": spreadsheets.as_xlsx(rows)}
        made["assets/search-index.js"] = search_index(contents).encode()
        for name in (*_MENU, "search"):
            made |= self._page(f"{name}.html", name, **figures)
        return made

    def rule(self, rule: Rule) -> Files:
        return self._page(rule.page, "rule", rule=rule, versions=self._contents.versions_of(rule))

    def steps(self, rule: Rule, steps: list[Step]) -> Files:
        clauses = {clause.place: clause for clause in rule.index.version.clauses(rule.venue.name)}
        page = addresses.steps_page(rule.venue.name, rule.undone)
        return self._page(page, "steps", rule=rule, steps=steps, clauses=clauses, written=written)

    def scenarios(self, entry: Entry, pages: list[list[Run]], runs: list[Run]) -> Files:
        page, contents = runs[0].page, self._contents

        def drawn(run: Run) -> Markup:
            assert run.result
            edition = contents.matrix.index(Version(contents.rulebook, run.scenario.before)).edition
            link = self._linker(page, entry.venue, run.scenario.before)
            focus = Moments(run.scenario.citation, run.scenario.moments)
            return picture(run.result.events, run.result.decisions, edition, link=link, focus=focus)

        return self._page(page, "scenarios", entry=entry, pages=pages, runs=runs, drawn=drawn)

    def filing(self, filing: Filing) -> Files:
        page, amendment = addresses.filing_page(filing.id), amendment_of(self._contents, filing)
        editions = amendment.comparison.old.edition, amendment.comparison.new.edition

        def drawn(trial: Trial) -> Iterator[Markup]:
            for edition, decisions, first in zip(
                editions, (trial.old, trial.new), trial.first_difference(), strict=True
            ):
                link = self._linker(page, trial.venue, edition.version.before)
                yield picture(trial.events, decisions, edition, link=link, focus=Difference(first))

        folder = page.rpartition("/")[0]
        streams = {
            f"{folder}/{one.streams[0]}": "".join(event_lines(one.trial.events, editions[1].glossary)).encode()
            for one in amendment.report.witnesses
        }
        return streams | self._page(page, "filing", filing=filing, amendment=amendment, drawn=drawn)

    def _linker(self, page: str, venue: str, before: Iterable[str | None] = (), earlier: str = "") -> Linker:
        """In the rows of a table that are led by "before", a citation is of the version before `earlier`."""

        def link(text: str, lead: str = "") -> str | None:
            address = self._contents.address(venue, text, [earlier] if lead == "before" else before)
            return Markup('<a href="{}">{}</a>').format(addresses.way_up(page) + address, text) if address else None

        return link

    def _without_folder(self, fault: Diagnostic) -> Diagnostic:
        """The site is sent to others, and must not depend on where its author keeps the texts."""
        official = self._contents.matrix.official
        for filing in official.absent if official else ():
            if official and fault == official.absence(filing):
                return Diagnostic(f"the official text of {quoted(filing.id)} was not supplied")
        return fault

    def _page(self, page: str, template: str, **values: Any) -> Files:
        html = self._templates.get_template(f"{template}.html").render(page=page, up=addresses.way_up(page), **values)
        return {page: html.encode()}


def _shown(value: object) -> Markup:
    """What stands between two backticks is code."""
    return value if isinstance(value, Markup) else Markup("\n".join(map(with_code_marked, _text(value).split("\n"))))


def _verbatim(value: object) -> Markup:
    return escape(_text(value))


def _text(value: object) -> str:
    """Escaping leaves control characters, and those that reverse a line would let a text pass for another."""
    return "\n".join(map(printable, _ODD_SPACE.sub(" ", str(value)).split("\n")))

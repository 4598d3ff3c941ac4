"""Every file of the site, from the templates."""

import re
from collections import Counter
from collections.abc import Callable
from functools import partial
from importlib.resources import files
from typing import Any, TypeAlias

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from ruletrace.citation import parts, rule_of
from ruletrace.diagnostic import Diagnostic, counted, printable, quoted
from ruletrace.engine.edition import Edition
from ruletrace.report.html_blocks import as_html
from ruletrace.report.pictures import picture
from ruletrace.report.provision_view import in_version, is_laid_out, lines_within, quoted_lines, scenario_names
from ruletrace.report.site import addresses, spreadsheets
from ruletrace.report.site.contents import Contents, Rule, Run, gist, outlines, standing_as, worst
from ruletrace.report.site.contrasts import examples_of
from ruletrace.report.site.filings import amendment_of
from ruletrace.report.site.linked_logic import logic_lines
from ruletrace.report.site.manifest import Manifest
from ruletrace.report.site.promises import Promise, surprises_of
from ruletrace.report.site.search_index import search_index
from ruletrace.review.index import left_out
from ruletrace.review.process_pool import shared_out
from ruletrace.review.step_parts import Step, written
from ruletrace.review.trace.entry import GAPS, Entry, in_words
from ruletrace.review.word_list import declared_words
from ruletrace.rulebook.model import Filing
from ruletrace.rulebook.parameters import format_value
from ruletrace.rulebook.version import Version
from ruletrace.streams.writers.event_writer import event_lines

Files: TypeAlias = dict[str, bytes]

_ASSETS = ("site.css", "pages.css", "pictures.css", "site.js")
_LISTS = ("index", "matrix", "readings", "assumptions", "words", "guarantees", "findings", "evidence", "search")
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
        helpers += [
            parts,
            rule_of,
            standing_as,
            worst,
            in_version,
            is_laid_out,
            lines_within,
            quoted_lines,
            scenario_names,
        ]
        self._templates.globals |= {helper.__name__: helper for helper in helpers}
        self._templates.globals |= {"addresses": addresses, "contents": contents, "manifest": manifest, "GAPS": GAPS}
        self._templates.globals |= {"findings": contents.findings, "logic_lines": partial(logic_lines, contents)}
        self._templates.globals |= {"guarantees": guarantees, "surprises": surprises_of(contents)}
        self._templates.globals["examples"] = examples_of(contents.rulebook, contents.findings, manifest)

    def lists(self) -> Files:
        contents = self._contents
        clauses = {c.place: (e, c) for e in reversed(contents.findings.entries) for c in e.clauses}
        figures = {
            "statuses": Counter(run.status for run in contents.runs.values()),
            "defaults": [(e, p) for e, c in reversed(clauses.values()) for p in c.parameters if p.assumed],
            "words": list(declared_words(Edition(Version(contents.rulebook)))),
            "faults": list(map(self._without_folder, contents.findings.faults)),
        }
        rows = spreadsheets.matrix_rows(contents)
        made = {"matrix.csv": spreadsheets.as_csv(rows), "matrix.xlsx": spreadsheets.as_xlsx(rows)}
        made["assets/search-index.js"] = search_index(contents).encode()
        for name in _LISTS:
            made |= self._page(f"{name}.html", name, **figures)
        return made

    def rule(self, rule: Rule) -> Files:
        return self._page(rule.page, "rule", rule=rule, versions=self._contents.rules[rule.venue.name][rule.number])

    def steps(self, rule: Rule, steps: list[Step]) -> Files:
        clauses = {clause.place: clause for clause in rule.index.version.clauses(rule.venue.name)}
        page = addresses.steps_page(rule.venue.name, rule.undone)
        return self._page(page, "steps", rule=rule, steps=steps, clauses=clauses, written=written)

    def scenarios(self, entry: Entry, pages: list[list[Run]], runs: list[Run]) -> Files:
        page, contents = runs[0].page, self._contents

        def drawn(run: Run) -> Markup:
            assert run.result
            edition = contents.matrix.index(Version(contents.rulebook, run.scenario.before)).edition
            link = self._linker(page, entry.venue, edition)
            return picture(run.result.events, run.result.decisions, edition, link=link, paragraph=run.scenario.citation)

        return self._page(page, "scenarios", entry=entry, pages=pages, runs=runs, drawn=drawn)

    def filing(self, filing: Filing) -> Files:
        page, amendment = addresses.filing_page(filing.id), amendment_of(self._contents, filing)
        old, new = amendment.comparison.old.edition, amendment.comparison.new.edition
        made, pictures = {}, []
        for witness, _ in amendment.witnesses:
            trial = witness.trial
            venue = getattr(trial.events[0], "venue", filing.venue)
            stream = "".join(event_lines(trial.events, new.glossary))
            made[f"{page.rpartition('/')[0]}/{witness.streams[0]}"] = stream.encode()
            pictures.append(
                [
                    picture(trial.events, decisions, edition, link=self._linker(page, venue, edition))
                    for edition, decisions in ((old, trial.old), (new, trial.new))
                ]
            )
        return made | self._page(page, "filing", filing=filing, amendment=amendment, pictures=pictures)

    def _linker(self, page: str, venue: str, edition: Edition) -> Callable[[str], str]:
        def link(cite: str) -> str:
            address = self._contents.address(venue, cite, edition.version.before)
            return Markup('<a href="{}">{}</a>').format(addresses.way_up(page) + address, cite) if address else cite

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


def _shown(value: object) -> object:
    """Escaping leaves control characters, and those that reverse a line would let a text pass for another."""
    if isinstance(value, Markup):
        return value
    return "\n".join(map(printable, _ODD_SPACE.sub(" ", str(value)).split("\n")))

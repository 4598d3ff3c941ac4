"""Where each page stands in the site, and each paragraph on its page."""

import re
from hashlib import sha256

from ruletrace.citation import parts, rule_of
from ruletrace.review.step_parts import Step
from ruletrace.rulebook.model import Clause

_LONGEST = 48
# Windows keeps these names for devices, whatever follows the dot.
_DEVICE = re.compile(r"con|prn|aux|nul|(com|lpt)\d")


def slug(name: str) -> str:
    """A name that any file system and any address can hold. Names that differ only in case stay apart."""
    plain = "-".join(re.findall("[a-z0-9]+", name.lower()))[:_LONGEST]
    if plain == name and not _DEVICE.fullmatch(plain):
        return name
    return f"{plain}_{sha256(name.encode(errors='backslashreplace')).hexdigest()[:8]}"


def rule_page(venue: str, rule: str, before: str | None = None) -> str:
    """A rule number has only digits, letters, dots and hyphens."""
    return f"rules/{slug(venue)}/{f'before-{slug(before)}/' if before else ''}{rule}.html"


def steps_page(venue: str, before: str | None = None) -> str:
    """A rule number starts with a digit, so no rule has this name."""
    return rule_page(venue, "steps", before)


def scenario_page(venue: str, citation: str, before: str | None, number: int) -> str:
    folder = rule_page(venue, rule_of(citation), before).removeprefix("rules/").removesuffix(".html")
    return f"scenarios/{folder}/{slug(''.join(parts(citation)[1:]) or 'rule')}-{number}.html"


def filing_page(filing: str) -> str:
    return f"filings/{slug(filing)}/index.html"


def anchor(citation: str) -> str:
    """With no brackets, since mail programs drop one that ends an address."""
    return citation.replace("(", "-").replace(")", "")


def absence_anchor(citation: str, before: str | None) -> str:
    """For a paragraph of that version, on the page of one that lacks it."""
    return f"no-{anchor(citation)}" + (f"_{slug(before)}" if before else "")


def clause_anchor(clause: Clause) -> str:
    return anchor(clause.cite) + (f"_{slug(clause.topic)}" if clause.topic else "")


def step_anchor(step: Step) -> str:
    return slug(f"{step.function.kind}-" + re.sub(r"[][]", "", step.name).replace(" ", "-"))


def way_up(page: str) -> str:
    return "../" * page.count("/")

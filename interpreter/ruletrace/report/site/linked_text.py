"""A paragraph's words, with each term that another paragraph of its rule defines linked to that one."""

import re

from markupsafe import Markup

from ruletrace.diagnostic import printable
from ruletrace.report.html_blocks import with_code_marked
from ruletrace.report.site.addresses import anchor
from ruletrace.report.site.contents import Rule, gist


def with_terms_linked(rule: Rule, citation: str, text: str) -> Markup:
    """Only a term's first use is a link. Where one term starts another, the longer is meant."""
    owners = {term: entry for entry in reversed(rule.entries) for clause in entry.clauses for term in clause.defines}
    terms = "|".join(map(re.escape, sorted(owners, key=len, reverse=True)))
    pieces = re.split(rf"(?<![\w-])({terms})(s?)(?![\w-])", " ".join(text.split())) if owners else [text]
    html, linked = with_code_marked(pieces[0]), set()
    for term, ending, rest in zip(pieces[1::3], pieces[2::3], pieces[3::3], strict=True):
        owner, words = owners[term], with_code_marked(term + ending)
        if term not in linked and owner.citation != citation:
            title = f"Defined in {owner.citation}. {gist(owner)}".replace("`", "")
            link = Markup('<a class="term" href="#{}" title="{}">').format(anchor(owner.citation), printable(title))
            words = f"{link}{words}</a>"
        linked.add(term)
        html += words + with_code_marked(rest)
    return Markup(html)

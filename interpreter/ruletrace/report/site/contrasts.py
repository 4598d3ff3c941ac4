"""For each reading, the smallest stream on which its sides part."""

from ruletrace.cache import cached, package_digest
from ruletrace.report.site.manifest import Manifest
from ruletrace.review.alternatives.two_sides import LABELS, Alternatives
from ruletrace.review.diff.diff_text import example_blocks
from ruletrace.review.document import Block
from ruletrace.review.process_pool import shared_out
from ruletrace.review.trace.findings import Findings
from ruletrace.rulebook.model import Rulebook

_READINGS_FOR_A_PROCESS = 10


def examples_of(rulebook: Rulebook, findings: Findings, manifest: Manifest) -> dict[str, list[Block]]:
    """By id. It is empty for one whose scenario tells the sides apart by no decision."""
    ids = [reading.id for _, reading in findings.readings if reading.rewrites]
    alternatives = Alternatives(rulebook)

    def example(id: str) -> list[Block]:
        trial = alternatives.example(id)
        return list(example_blocks(LABELS, trial)) if trial else []

    key = ascii((package_digest(), "examples", manifest.rulebook_inputs, rulebook.taken, ids))
    return cached(key, lambda: dict(zip(ids, shared_out(example, ids, _READINGS_FOR_A_PROCESS), strict=True)))

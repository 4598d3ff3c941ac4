"""Shares a version's blocks out among the rules that they stand under, and drops what belongs to none."""

from dataclasses import dataclass, field

from ruletrace.citation import rule_of
from ruletrace.diagnostic import Diagnostic
from ruletrace.filing import headings
from ruletrace.filing.blocks import ENDS_SENTENCE, Block
from ruletrace.filing.redline import Redline

NAME_IT = "name it with `--rule NUMBER`"


@dataclass(slots=True)
class Section:
    """One heading and what follows it. `divides` is true of a chapter or the like, which groups other rules."""

    rule: str
    start: int
    divides: bool = False
    is_footer: bool = False
    blocks: list[Block] = field(default_factory=list)

    @property
    def first_numbered(self) -> Block | None:
        return next((block for block in self.blocks if block.kind == "numbered"), None)


def sections_of(blocks: list[Block], rule: str | None, redline: Redline, doubts: list[Diagnostic]) -> list[Section]:
    sections = [Section(rule or "", 0)]
    in_history = False
    blocks = _without_titles(blocks)
    for block, below in zip(blocks, [*blocks[1:], None], strict=False):
        if block.kind == "heading" and (heading := headings.rule_heading(block.pieces[0].rstrip())):
            # A web page names the neighbouring rules, in capitals, below the history notes.
            footer = (in_history or sections[-1].is_footer) and block.text[0].isdigit() and block.text.isupper()
            # Each item of supplementary material may repeat its rule's number.
            if not (heading.number == sections[-1].rule and sections[1:] and below and below.text.startswith(".")):
                sections.append(Section(heading.number, block.at[0], heading.divides, footer))
        elif block.kind == "history" and not in_history:
            doubts.append(redline.doubt(block.at[0], "the notes that start here are not read as part of the rule"))
        in_history = block.kind == "history" or (in_history and block.kind == "text")
        if not in_history and block.kind not in ("heading", "source"):
            sections[-1].blocks.append(block)
    front, *headed = (section for section in sections if section.first_numbered or not section.is_footer)
    # A heading such as "Rule 9" may stand over rules 9.1, 9.2 and so on.
    chapters = {section.rule.partition(".")[0] for section in headed if "." in rule_of(section.rule)}
    for section in headed:
        section.divides |= section.rule.rstrip("-ABCDEFGHIJKLMNOPQRSTUVWXYZ") in chapters
    if rule and all(section.rule not in (rule, rule_of(rule)) for section in headed):
        unnamed = [section for section in headed if section.divides and section.first_numbered]
        for section in unnamed:
            section.rule, section.divides = rule, False
        if front.first_numbered or not headed:
            return [_without_front_matter(front), *headed]
        if not unnamed:
            message = f"rule {rule} was named, but the file's own headings are followed"
            doubts.append(redline.doubt(headed[0].start, message))
    elif first := front.first_numbered:
        doubts.append(redline.doubt(first.at[0], "this stands under no rule's heading, and is left out", help=NAME_IT))
    return headed


def _without_titles(blocks: list[Block]) -> list[Block]:
    """A title with no text under it names a group of rules; it is no part of the paragraph above."""
    kept: list[Block] = []
    for index in reversed(range(len(blocks))):
        block, above = blocks[index], blocks[index - 1]
        bare = bool(kept) and kept[-1].kind in ("heading", "omission")
        finished = above.kind not in ("numbered", "text") or ENDS_SENTENCE.search(above.tail)
        apart = finished or (above.kind == "text" and headings.is_title(above.text))
        if not (block.kind == "text" and bare and apart and headings.is_title(block.text)):
            kept.append(block)
    return kept[::-1]


def _without_front_matter(section: Section) -> Section:
    first = next((at for at, block in enumerate(section.blocks) if block.kind == "numbered"), len(section.blocks))
    section.blocks[:first] = [
        block
        for block in section.blocks[:first]
        if not (headings.is_legend(block.text) or headings.is_title(block.text.rstrip("0123456789 ")))
    ]
    return section

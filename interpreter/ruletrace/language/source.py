"""A clause's logic as text, with what is needed to point into the file that holds it."""

import re
from dataclasses import dataclass

from ruletrace.diagnostic import Place

FORMAT = 2


@dataclass(frozen=True, slots=True)
class Source:
    """`line` is the file line of the text's first line, and `indent` the columns that the file puts before each.

    `format` is that of the file. Format 1 has fewer keywords and no literal dates.
    """

    text: str
    file: str
    line: int
    indent: int
    format: int = FORMAT

    def place(self, start: int, end: int) -> Place:
        """Where the characters from `start` to `end` of the text stand in the file."""
        start = min(start, len(self.text.rstrip()))
        line_start = self.text.rfind("\n", 0, start) + 1
        excerpt = " " * self.indent + self.text[line_start:].partition("\n")[0]
        line = self.line + self.text.count("\n", 0, start)
        return Place(self.file, line, self.indent + start - line_start + 1, max(1, end - start), excerpt)


def words_pattern(words: str) -> re.Pattern[str] | None:
    """Finds those words in logic, however they are spaced. `...` stands for words left out."""
    patterns = []
    for stretch in map(str.strip, words.split("...")):
        if not stretch:
            return None
        before, after = r"(?<!\w)" * stretch[0].isalnum(), r"(?!\w|\.\d)" * stretch[-1].isalnum()
        patterns.append(before + r"\s+".join(map(re.escape, stretch.split())) + after)
    # Each gap is settled at its first fit, so that many gaps cannot take exponential time.
    return re.compile(patterns[0] + "".join(f"(?>.*?{pattern})" for pattern in patterns[1:]), re.DOTALL)

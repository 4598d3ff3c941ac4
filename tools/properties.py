"""Run a stream of events and check what must hold of any run. Exits 1 on a breach, and 2 on bad input."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from bundled_words import read_events
from checker.report import Report
from checker.transcript import check, transcribe
from ruletrace.diagnostic import RuletraceError
from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.rulebook.location import find_root
from ruletrace.rulebook.version import Version


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", metavar="FILE")
    parser.add_argument("--before", action="append", default=[], metavar="FILING", help="undo a filing")
    parser.add_argument("--rulebook", type=Path, metavar="DIR", help="a folder holding rules/")
    options = parser.parse_args(arguments)
    try:
        version = Version(load_rulebook(find_root(options.rulebook)), before=options.before)
        report = check(version, transcribe(Engine(Edition(version), name_files=True), read_events(options.files)))
    except RuletraceError as error:
        print(error, file=sys.stderr)
        return 2
    _print(report)
    return 1 if report.breaches else 0


def _print(report: Report) -> None:
    for heading, counts in (("seen", report.seen), ("checked", report.checked)):
        print(f"{heading}:")
        for name, count in sorted(counts.items()):
            print(f"{count:>12,}  {name}")
    for breach in report.breaches:
        print(breach)
    print(f"breaches: {len(report.breaches):,}")


if __name__ == "__main__":
    sys.exit(main())

"""Measure speed, start-up and growth, and print Markdown tables. docs/speed.md gives the method."""

import argparse
import compileall
import sys
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory

import ruletrace
from benchmarks import crowds, days, price_checks, processes
from ruletrace.engine.edition import Edition
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.rulebook.location import find_root
from ruletrace.rulebook.version import Version

PARTS = ("days", "formats", "reviews", "start-up", "checks", "growth", "sizes", "audit", "crowds")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE", help="JSON Lines to time instead of seeded days")
    parser.add_argument("--only", action="append", choices=(*PARTS, "workers"), help="a part to run; may be repeated")
    parser.add_argument("--repeats", type=int, default=5, help="take the least of this many runs (default 5)")
    parser.add_argument("--workers", type=int, metavar="N", help="also time `run --workers N`")
    options = parser.parse_args()
    parts = options.only or (("days",) if options.files else PARTS)
    if options.repeats < 1:
        parser.error("--repeats must be at least 1")
    if "workers" in parts and not options.workers:
        parser.error("the part `workers` needs --workers")
    if "growth" in parts and len(options.files) not in (0, 2):
        parser.error("the part `growth` takes two files, the smaller first, or none")
    # As `pip install` leaves it.
    compileall.compile_dir(Path(ruletrace.__file__).parent, quiet=1)
    edition = Edition(Version(load_rulebook(find_root(None))), tuned=True)
    with TemporaryDirectory() as name:
        folder = Path(name)
        try:
            if options.workers or set(parts) != {"crowds"}:
                _table(("Work", "Measured"), _figures(options, parts, edition, folder))
            if "crowds" in parts:
                rows = (crowds.row(edition, crowd, folder) for crowd in crowds.crowds())
                _table(("µs an event, small crowd → whole crowd", *crowds.COLUMNS), rows)
        except ChildProcessError as error:
            print(f"error: {error}", file=sys.stderr)
            return 2
    return 0


def _figures(
    options: argparse.Namespace, parts: Sequence[str], edition: Edition, folder: Path
) -> Iterator[processes.Row]:
    @cache
    def complex_day(classes: int) -> Path:
        return days.write_day(folder / f"complex-{classes}.jsonl", "american-options", days.complex_day(classes))

    @cache
    def equities_day() -> Path:
        return days.write_day(folder / "equities.jsonl", "american-equities", days.equities_day())

    files, repeats = options.files, options.repeats
    if "days" in parts:
        for file in files:
            yield from processes.against_the_loop(f"`{file.name}`", file, repeats)
        if not files:
            yield from processes.against_the_loop("Complex-order day", complex_day(1), repeats)
            yield from processes.against_the_loop("Equities day", equities_day(), repeats)
    if "formats" in parts:
        yield from processes.other_formats(files[-1] if files else equities_day(), folder, repeats)
    for file in (files or [complex_day(1)]) if "reviews" in parts else ():
        yield from processes.reviews(file, folder, repeats)
    if "start-up" in parts:
        ten = days.write_day(folder / "ten.jsonl", "american-options", islice(days.complex_day(minutes=1), 9))
        yield from processes.start_up(ten, repeats)
        yield from processes.after_an_edit(ten, repeats)
    if "checks" in parts:
        yield from price_checks.rows(edition, folder, repeats)
    if "growth" in parts:
        small, large = files or (complex_day(1), complex_day(10))
        yield from processes.growth(small, large, repeats)
    if "sizes" in parts:
        yield from processes.ten_times(folder)
    if "audit" in parts:
        yield from processes.audit(files[-1] if files else complex_day(1), folder, repeats)
    if options.workers:
        yield from processes.speed_up(files[-1] if files else complex_day(10), options.workers, repeats)


def _table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    print(f"| {' | '.join(headings)} |\n{'|---' * len(headings)}|")
    for row in rows:
        print(f"| {' | '.join(row)} |", flush=True)
    print()


if __name__ == "__main__":
    sys.exit(main())

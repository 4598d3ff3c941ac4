"""Who has read each paragraph, and whether it is still as they read it."""

from collections.abc import Iterable
from dataclasses import asdict, replace
from datetime import datetime
from pathlib import Path

import yaml

from ruletrace.cache import digest
from ruletrace.diagnostic import Diagnostic, RuletraceError
from ruletrace.filing.fingerprint import fingerprint
from ruletrace.language.source import FORMAT
from ruletrace.review.trace.entry import Entry, Signature
from ruletrace.rulebook import schema, yaml_reader
from ruletrace.rulebook.model import Clause, Provision
from ruletrace.textfile import read_text
from ruletrace.wholefile import write_all

FILE = "signatures.yaml"


def read_signatures(root: Path) -> list[Signature]:
    if not (root / FILE).exists():
        return []
    document = yaml_reader.parse(read_text(root / FILE, FILE), FILE)
    schema.validate(document, "signaturesFile")
    if faults := document.faults():
        raise RuletraceError(*faults)
    return [Signature(**{key: str(value) for key, value in one.items()}) for one in document.data["signatures"]]


def sign(root: Path, entries: Iterable[Entry], by: str, when: datetime) -> None:
    """Earlier signatures stay, stale ones too: they are the record of who read what."""
    at = when.isoformat(timespec="seconds")
    added = "".join(
        "  " + line
        for entry in entries
        for line in yaml.safe_dump(
            [asdict(replace(fingerprints_of(entry), by=by, at=at))], sort_keys=False, allow_unicode=True
        ).splitlines(keepends=True)
    )
    earlier = read_signatures(root)
    text = read_text(root / FILE, FILE).rstrip("\n") + "\n" if earlier else f"format: {FORMAT}\nsignatures:\n"
    document = yaml_reader.parse(text + added, FILE)
    if document.faults() or document.data["signatures"][: len(earlier)] != [asdict(one) for one in earlier]:
        raise RuletraceError(Diagnostic(f"cannot add to {FILE} in this layout", help="keep the one that `sign` wrote"))
    write_all(root, {Path(FILE): (text + added).encode()})


def fingerprints_of(entry: Entry) -> Signature:
    """What would be signed now. Moving a clause or a scenario within its file changes nothing."""
    clauses = entry.clauses
    texts = [fingerprint(w.text) for w in entry.official] or [_text_of(clause, entry.before) for clause in clauses]
    # A provision's logic may stand in another paragraph, and so may an exception to it.
    lenders = dict.fromkeys(piece.clause for one in entry.provisions for piece in one.pieces)
    lenders |= dict.fromkeys(entry.paragraph.exceptions if entry.paragraph else ())
    logic = [*map(_account, clauses), *(c.logic and c.logic.text for c in lenders)]
    scenarios = sorted(
        ascii((s.title, s.before, sorted(s.tags), s.description, [(one.text, one.table) for one in s.steps]))
        for s in (entry.paragraph.scenarios if entry.paragraph else ())
    )
    text = texts[0] if len(texts) == 1 else _short(texts)
    return Signature(entry.citation, entry.venue, entry.version, "", "", text, _short(logic), _short(scenarios))


def _text_of(clause: Clause, before: str | None) -> str:
    if clause.drifted:
        return _short(clause.drifted)
    recorded = clause.source_before.get(before or "") or clause.source
    return fingerprint(clause.text) if clause.text else recorded or fingerprint("")


def _account(clause: Clause) -> object:
    """All that the clause says of itself, less where it stands."""
    parameters = [(p.name, p.type, p.default, p.least, p.most, p.assumed, p.source) for p in clause.parameters]
    readings = [(r.question, r.choice, r.other, r.scenario, r.rewrites, r.why_not) for r in clause.readings]
    excuses = [(one.mutant, one.reason) for one in clause.unkillable]
    words: tuple[object, ...]
    words = clause.kind, clause.summary, clause.assumed, readings, excuses, dict(clause.figures), clause.phrases
    # A signature from before a clause could have guarantees still stands for one that has none.
    words += tuple((one.says, one.logic.text) for one in clause.guarantees)
    return words, clause.logic and clause.logic.text, parameters, list(map(_provision, clause.provisions))


def _provision(one: Provision) -> object:
    quoted = [(quotation.cite, quotation.words) for quotation in one.quotations]
    return one.says, one.way, quoted, one.parameters, one.widened, [*map(str, one.targets)], one.why_not, one.scenarios


def _short(value: object) -> str:
    return digest([ascii(value).encode()])[:12]

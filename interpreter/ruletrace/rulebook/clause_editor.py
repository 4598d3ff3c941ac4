"""Changes fields of clauses in their files, or lists a filing, and leaves every other byte as it was."""

import json
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

import yaml

from ruletrace.citation import normalise
from ruletrace.diagnostic import Diagnostic, RuletraceError
from ruletrace.rulebook import yaml_reader
from ruletrace.rulebook.file_layout import shown
from ruletrace.rulebook.model import Clause
from ruletrace.textfile import read_exactly
from ruletrace.wholefile import write_all

# The entries of `provisions`: where each stands now, or None for a new one, and its fingerprints.
Marks: TypeAlias = list[tuple[int | None, list[str]]]
Value: TypeAlias = str | Mapping[str, str] | Marks | None

# A new field goes above these, so that it stays near the citation.
_LONG_FIELDS = ("logic", "provisions", "figures", "parameters", "guarantees", "readings", "unkillable")
UNACCOUNTED = "Not accounted for yet."
_PLAIN = re.compile(r"(?!(?i:true|false|null)$)[A-Za-z0-9][\w.()-]*")


class Edit(NamedTuple):
    """A value of None removes the field."""

    clause: Clause
    key: str
    value: Value


def set_fields(root: Path, edits: Iterable[Edit]) -> None:
    """Raises RuletraceError, with nothing written, where an edit cannot be made."""
    if files := edited_files(root, edits):
        write_all(root, files)


def edited_files(root: Path, edits: Iterable[Edit]) -> dict[Path, bytes]:
    """What each file that changes would hold, by its path from `root`.

    A clause may have been loaded before earlier edits moved it.
    """
    by_file: dict[Path, list[Edit]] = defaultdict(list)
    for edit in edits:
        by_file[edit.clause.path].append(edit)
    contents = {}
    for path, in_file in by_file.items():
        original, encoding = read_exactly(root / "rules" / path, shown(path))
        text = original.lstrip("\ufeff")
        mark = original.removesuffix(text)
        for edit in in_file:
            text = _edited(text, edit)
        if mark + text != original:
            contents["rules" / path] = (mark + text).encode(encoding)
    return contents


def with_filing(original: str, entry: dict[str, str]) -> str:
    """A sound list of filings with one more, and every other character as it was."""
    text = original.lstrip("\ufeff")
    listed = _node(text, "filings")
    written = yaml.safe_dump(entry, sort_keys=False, width=1000, default_flow_style=bool(listed.flow_style)).strip()
    if listed.flow_style:
        at = listed.value[-1].end_mark.index if listed.value else listed.start_mark.index + 1
        added = f", {written}" if listed.value else written
    else:
        at, line = _end(text, listed, whole_line=True), _break_to(text, listed)
        added = f"{line}- " + written.replace("\n", f"{line}  ")
    return original.removesuffix(text) + text[:at] + added + text[at:]


def _edited(text: str, edit: Edit) -> str:
    clause, key, value = edit
    wanted = _data(text, clause)
    position = _position(wanted, clause)
    fields = wanted["clauses"][position]
    if fields.get(key) == value:
        return text
    node = _node(text, "clauses").value[position]
    if isinstance(value, list):
        entries = [{"says": UNACCOUNTED} if at is None else fields[key][at] for at, _ in value]
        fields[key] = [
            {**one, "source": m[0] if len(m) == 1 else m} for one, (_, m) in zip(entries, value, strict=True)
        ]
        result = _with_marks(text, node, value)
    else:
        fields[key] = value
        if value is None:
            del fields[key]
        result = _spliced(text, node, key, value)
    with suppress(RuletraceError):
        if _data(result, clause) == wanted:
            return result
    hint = "write the clause with one `key: value` on each line, starting with `cite`"
    raise RuletraceError(Diagnostic(f"cannot change `{key}` in this layout", clause.place, clause.cite, hint))


def _data(text: str, clause: Clause) -> Any:
    document = yaml_reader.parse(re.sub("\r\n?", "\n", text), clause.place.file)
    if faults := document.faults():
        raise RuletraceError(*faults)
    return document.data


def _position(data: Any, clause: Clause) -> int:
    """Found by what tells clauses apart, since each edit moves the lines below it."""
    entries = data.get("clauses") if isinstance(data, dict) else None
    found = {at: entry for at, entry in enumerate(entries or ()) if isinstance(entry, dict) and _cites(entry, clause)}
    for key in ("topic", "since", "until"):
        alike = {at: e for at, e in found.items() if (e.get(key) or data.get(key)) == getattr(clause, key)}
        found = alike or found
    if len(found) != 1:
        message = "this clause is no longer in its file as it was read"
        raise RuletraceError(Diagnostic(message, clause.place, clause.cite, "run the command again"))
    return next(iter(found))


def _cites(entry: dict[str, Any], clause: Clause) -> bool:
    # In a version before its renumbering, a clause goes by its earlier citation.
    holder = entry.get("was") if clause.was and clause.was.cite == clause.cite else entry
    return isinstance(holder, dict) and normalise(str(holder.get("cite"))) == clause.cite


def _with_marks(text: str, clause: Any, marks: Marks) -> str:
    fields = {name.value: inner for name, inner in clause.value}
    listed: Any = fields.get("provisions")
    line = _break_to(text, clause.value[0][0])
    if listed:
        at, line, splices = len(text[: listed.start_mark.index].rstrip()), _break_to(text, listed), []
    else:
        # They follow the logic, which a reader wants first.
        before = [inner for name, inner in fields.items() if name not in ("readings", "unkillable")]
        at = _end(text, before[-1], whole_line=True)
        splices, line = [(at, at, f"{line}provisions:")], line + "  "
    for position, sources in marks:
        written = _written(sources[0]) if len(sources) == 1 else f"[{', '.join(map(_written, sources))}]"
        if position is None:
            splices.append((at, at, f"{line}- source: {written}{line}  says: {UNACCOUNTED}"))
        else:
            source = next(inner for name, inner in listed.value[position].value if name.value == "source")
            splices.append((source.start_mark.index, _end(text, source), written))
            at = _end(text, listed.value[position], whole_line=True)
    for start, end, new in reversed(splices):
        text = text[:start] + new + text[end:]
    return text


def _spliced(text: str, node: Any, key: str, value: str | Mapping[str, str] | None) -> str:
    pairs = node.value
    gap = ", " if node.flow_style else _break_to(text, pairs[0][0])
    names = [name.value for name, _ in pairs]
    if key not in names:
        at = next((at for at, name in enumerate(names) if at and name in _LONG_FIELDS), len(names))
        end = _end(text, pairs[at - 1][1], whole_line=not node.flow_style)
        return f"{text[:end]}{gap}{key}: {_written(value or '')}{text[end:]}"
    at = names.index(key)
    start, end = pairs[at][0].start_mark.index, _end(text, pairs[at][1])
    if value is not None:
        return f"{text[:start]}{key}: {_written(value)}{text[end:]}"
    if at == 0:
        return text[:start] + text[pairs[1][0].start_mark.index :]
    if node.flow_style:
        return text[: _end(text, pairs[at - 1][1])] + text[end:]
    if comment := re.match(r"[ \t]+(?=#)", text[end:]):
        return text[:start] + text[end + comment.end() :]
    return re.sub(r"(\r\n?|\n) *\Z", "", text[:start]) + text[_end(text, pairs[at][1], whole_line=True) :]


def _node(text: str, key: str) -> Any:
    top: Any = yaml.compose(text, yaml_reader.LOADER)
    return next(inner for name, inner in top.value if name.value == key)


def _break_to(text: str, node: Any) -> str:
    """A line break of the kind that the text uses, and the indentation that lines up with the node."""
    newline = found[0] if (found := re.search("\r\n?|\n", text)) else "\n"
    return newline + " " * int(node.start_mark.column)


def _end(text: str, node: Any, whole_line: bool = False) -> int:
    """Just after a value's last character. The parser's own mark for a block takes in the blank lines below it."""
    while isinstance(node, yaml.CollectionNode) and not node.flow_style:
        node = node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1]
    end = len(text[: node.end_mark.index].rstrip())
    return end + len(re.split("[\r\n]", text[end:], maxsplit=1)[0]) if whole_line else end


def _written(value: str | Mapping[str, str]) -> str:
    if not isinstance(value, str):
        return "{" + ", ".join(f"{_written(name)}: {_written(inner)}" for name, inner in value.items()) + "}"
    return value if value.isascii() and _PLAIN.fullmatch(value) else json.dumps(value)

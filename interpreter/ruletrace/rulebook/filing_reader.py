"""Builds the filings from a checked `filings.yaml`."""

from datetime import date

from ruletrace.diagnostic import quoted
from ruletrace.rulebook.model import Filing
from ruletrace.rulebook.yaml_document import Document, Route


def read_filings(document: Document) -> tuple[dict[str, Filing], set[str] | None]:
    """The sound filings by id, and every id, sound or not, unless damage to the file may hide some.

    Faults are recorded in the document.
    """
    ids = {document.get(*route, "id") for route in document.items("filings")}
    all_known = document.get("filings") is not None and None not in ids
    filings = {}
    lines: dict[str, int] = {}
    for route in document.items("filings"):
        name = document.get(*route, "id")
        if name in lines:
            hint = f"the first is on line {lines[name]}"
            document.refuse((*route, "id"), f"the filing {quoted(name)} is listed twice", hint)
        elif name:
            lines[name] = document.place(*route, "id").line
        approved, later_than = _date(document, (*route, "approved")), _date(document, (*route, "later_than"))
        if approved and later_than:
            hint = "`later_than` is for a filing whose approval date is not known"
            document.refuse((*route, "later_than"), "a filing cannot have both `approved` and `later_than`", hint)
        file, earlier_file = (document.get_new(*route, key) for key in ("file", "earlier_file"))
        if document.is_sound(route):
            title, venue, number = (document.get(*route, key) for key in ("title", "venue", "number"))
            filings[name] = Filing(name, title.strip(), venue, number, approved, later_than, file, earlier_file)
    return filings, ids if all_known else None


def _date(document: Document, route: Route) -> date | None:
    text = document.get(*route)
    try:
        return date.fromisoformat(text.strip()) if text else None
    except ValueError:
        document.refuse(route, f"there is no such day as {quoted(text)}", "the order is year, month, day")
        return None

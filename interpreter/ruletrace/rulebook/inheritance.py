"""Gives each venue the clauses and filings of the one that it extends."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, quoted
from ruletrace.rulebook.model import Clause, Filing, Rulebook, Venue
from ruletrace.rulebook.version import unknown_name


class Link(NamedTuple):
    """An `extends`. Without a `venue` it is the whole rulebook's; without a `rulebook` it stays in this one."""

    venue: str | None
    rulebook: str | None
    place: Place


@dataclass(frozen=True, slots=True)
class Inheritance:
    """`whole` is the rulebook's own link, `links` has the venues', and `bases` has what they name, as written."""

    whole: Link | None = None
    links: Mapping[str, Link] = field(default_factory=dict)
    bases: Mapping[str, Rulebook] = field(default_factory=dict)

    @property
    def venues(self) -> dict[str, Venue]:
        """Those that come with the rulebook that this one extends."""
        return self.bases[str(self.whole.rulebook)].venues if self.whole else {}

    def subjects(self, name: str) -> Mapping[str, str]:
        """What another rulebook says that the venue's inherited rules are about."""
        link = self.links.get(name) or self.whole
        base = self.bases.get(link.rulebook or "") if link else None
        venue = base.venues.get(link.venue or name) if base and link else None
        return venue.subjects if venue else {}

    def filings(self, own: Mapping[str, Filing]) -> dict[str, Filing]:
        """The bases' filings, each under the name that its venue has here, then the `own`."""
        found: dict[str, Filing] = {}
        links = [("", self.whole)] if self.whole else []
        for name, link in (*links, *self.links.items()):
            base = self.bases.get(link.rulebook or "")
            source = base.venues.get(link.venue or "") if base else None
            named = {filing for clause in (source.clauses if source else ()) for filing in clause.filings}
            for filing in base.filings.values() if base else ():
                if link.venue in (None, filing.venue) or filing.id in named:
                    venue = name if link.venue == filing.venue else filing.venue
                    earlier = found.setdefault(filing.id, replace(filing, venue=venue, inherited=link.rulebook))
                    if filing.id in own or replace(earlier, venue=filing.venue, inherited=filing.inherited) != filing:
                        message = f"{quoted(link.rulebook)} has a filing {quoted(filing.id)}, and that id is taken"
                        raise RuletraceError(Diagnostic(message, link.place, help="give the other filing another id"))
        return found | dict(own)

    def clauses(self, name: str, own: Mapping[str, list[Clause]], below: tuple[str, ...] = ()) -> list[Clause]:
        """The venue's inherited clauses, then its own. Raises RuletraceError where a link leads nowhere."""
        link = self.links.get(name) or (self.whole if name in self.venues else None)
        if link is None:
            return own[name]
        wanted, label = link.venue or name, link.rulebook
        if label is None and wanted in self.venues and (wanted == name or wanted not in own):
            label = self.whole and self.whole.rulebook
        known = self.bases[label].venues if label else {**self.venues, **own}
        if wanted not in known:
            raise RuletraceError(unknown_name("venue", wanted, known, link.place))
        if not label and wanted in (*below, name):
            circle = " extends ".join(map(quoted, (*below, name, wanted)))
            hint = "to extend another rulebook's venue, write `extends: {venue: NAME, rulebook: bundled}` or its path"
            raise RuletraceError(Diagnostic(f"a venue cannot extend itself: {circle}", link.place, help=hint))
        theirs = self.bases[label].venues[wanted].clauses if label else self.clauses(wanted, own, (*below, name))
        inherited = [replace(c, venue=name, inherited=label or wanted, depth=c.depth + 1) for c in theirs]
        return [*inherited, *(_renumbered(clause, inherited) for clause in own.get(name, ()))]


def _renumbered(clause: Clause, inherited: list[Clause]) -> Clause:
    """An override follows its paragraph to an earlier number. Otherwise both would be in force there."""
    earlier = (other.was for other in inherited if clause.overrides(other) and other.was and not other.until)
    was = clause.was or next((was for was in earlier if was.until not in (clause.since, clause.until)), None)
    return replace(clause, was=was)

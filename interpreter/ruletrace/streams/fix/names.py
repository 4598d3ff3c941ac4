"""Gives each order an id of its own, where a ClOrdID is unique only within its sender and MPID."""

from functools import lru_cache
from typing import NamedTuple

from ruletrace.diagnostic import quoted
from ruletrace.streams.problems import Malformed


class Owner(NamedTuple):
    """Either part is empty where the message does not give it."""

    sender: str
    mpid: str


# A log has few owners and many orders.
owner_of = lru_cache(maxsize=4096)(Owner)


class Names:
    """The first owner to use a ClOrdID keeps it bare, and a later one gets `MPID:ClOrdID`.

    One `Names` serves every log of a run. A name never changes, so a log can be read again.
    """

    def __init__(self) -> None:
        self._first: dict[str, Owner] = {}
        self._later: dict[str, dict[Owner, str]] = {}
        self._made: set[str] = set()

    def give(self, owner: Owner, id: str) -> str:
        if id not in self._made and self._first.setdefault(id, owner) == owner:
            return id
        later = self._later.setdefault(id, {})
        if owner not in later:
            name = f"{owner.mpid or owner.sender}:{id}"
            if self._is_taken(name):
                name = f"{owner.sender}:{owner.mpid}:{id}"
            while self._is_taken(name):
                name += "'"
            self._made.add(name)
            later[owner] = name
        return later[owner]

    def earlier(self, owner: Owner, id: str) -> str:
        """The order that a cancel or a replace means. Either may leave out the MPID, but none reaches another's."""
        if self._first.get(id) != owner and owner not in self._later.get(id, ()):
            own = [
                name
                for other, name in self._users(id).items()
                if other.sender == owner.sender and not (other.mpid and owner.mpid)
            ]
            if own:
                return _only(own, id, "give the MPID in tag 115")
        return self.give(owner, id)

    def reported(self, owner: Owner, id: str) -> str:
        """The order that a report means. A drop copy may go to a session other than the one that sent the order."""
        if self._first.get(id) == owner:
            return id
        users = self._users(id)
        if owner in users:
            return users[owner]
        possible = {other: name for other, name in users.items() if not owner.mpid or other.mpid in ("", owner.mpid)}
        if not possible:
            # It came in another format or not at all, and must not pass for another firm's order.
            return f"{owner.mpid}:{id}" if users else id
        same_mpid = [name for other, name in possible.items() if owner.mpid and other.mpid == owner.mpid]
        same_sender = [name for other, name in possible.items() if other.sender == owner.sender]
        hint = "a report names the sender in tag 50 or 56, and the MPID in tag 128 or 115"
        return _only(same_mpid or same_sender or list(possible.values()), id, hint)

    def has_sent(self, sender: str, id: str) -> bool:
        return any(owner.sender == sender for owner in self._users(id))

    def _users(self, id: str) -> dict[Owner, str]:
        return ({self._first[id]: id} if id in self._first else {}) | self._later.get(id, {})

    def _is_taken(self, name: str) -> bool:
        return name in self._first or name in self._made


def _only(names: list[str], id: str, help: str) -> str:
    if len(names) > 1:
        raise Malformed(f"the ClOrdID {quoted(id)} could be the order {quoted(names[0])} or {quoted(names[1])}", help)
    return names[0]

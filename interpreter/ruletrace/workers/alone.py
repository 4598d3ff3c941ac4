"""Goes on in one process, from the segment at which the classes turned out not to be independent."""

from collections.abc import Callable
from dataclasses import replace

from ruletrace.diagnostic import Diagnostic
from ruletrace.engine.decisions import Decision
from ruletrace.engine.engine import Engine
from ruletrace.engine.occasions import Entangled
from ruletrace.engine.player import Lens, Player
from ruletrace.workers.spool import Spool
from ruletrace.workers.tasks import Job


class Alone(Player):
    """It first catches up with the segments before `start`, whose decisions have been given out already."""

    def __init__(
        self, spool: Spool, start: int, job: Job, entangled: Entangled, warn: Callable[[Diagnostic], None]
    ) -> None:
        super().__init__(Engine(job.edition, job.settings, job.name_files), job.fresh_lens() or Lens())
        self._warn = warn
        # A fault will soon speak for itself. If none comes, the workers met a limit that one process does not.
        self._unexplained = entangled.reason is None
        if entangled.reason:
            self._tell(entangled.reason)
        for index in range(start):
            for event in spool.events(index):
                self.feed(event)

    def play_out(self) -> list[Decision]:
        decisions = super().play_out()
        if self._unexplained:
            self._tell(Diagnostic("the clauses came near the limit on turns for one event"))
        return decisions

    def _tell(self, reason: Diagnostic) -> None:
        self._warn(replace(reason, message=f"running on one process, because {reason.message}"))

"""Steps that move the clock."""

import datetime

from ruletrace.engine.events import Close
from ruletrace.scenarios.registry import Steps
from ruletrace.scenarios.story import Story

step = Steps("action")


@step(r"(?:another )?{duration} (?:more )?pass(?:es)?", "100 ms pass")
def wait(story: Story, duration: int) -> None:
    story.wait(duration)


@step(r"the (?:auction runs its|auctions run their) course", "the auction runs its course")
def play_out(story: Story) -> None:
    story.play_out()


@step(r"the day closes", "the day closes")
def close(story: Story) -> None:
    story.send(Close(time=story.now))


@step(r"the day {date} starts", "the day 2026-06-18 starts")
@step(r"the next day starts", "the next day starts")
def next_day(story: Story, date: datetime.date | None = None) -> None:
    story.next_day(date)

"""How steps are worded and told apart."""

import re
from pathlib import Path

import pytest

from bundled_words import GLOSSARY
from ruletrace.clock import SECOND
from ruletrace.engine.glossary import Glossary
from ruletrace.language.declarations import Message
from ruletrace.scenarios.step_lookup import definitions, understand

ROOT = Path(__file__).resolve().parents[2]
DEFINITIONS = definitions(GLOSSARY)


def test_the_documentation_shows_one_of_each_step():
    block = re.search(r"```gherkin\n(.*?)```", (ROOT / "docs/steps.md").read_text(), re.DOTALL)[1]
    shown = [line for line in block.splitlines() if line and not line.lstrip().startswith("|")]
    shared = definitions(Glossary([Message(name="rotational_quote", worded=("Rotational Quote",))]))
    assert shown == [f"{'When' if d.kind == 'action' else 'Then'} {d.example}" for d in shared]


@pytest.mark.parametrize("definition", DEFINITIONS, ids=lambda definition: definition.example)
def test_an_example_means_its_own_step_and_no_other(definition):
    assert [other for other in DEFINITIONS if other.pattern.fits(definition.example)] == [definition]


def test_a_delay_may_precede_any_action():
    call = understand(GLOSSARY, "action", "1.5 s later,  the sender cancels order C")
    assert (call.delay, call.definition.example) == (SECOND * 3 // 2, "the sender cancels order C")

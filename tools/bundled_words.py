"""The words that the bundled rulebook declares, for the tools and tests that read streams written with them."""

from functools import partial

from ruletrace.engine.glossary import glossary_of
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.rulebook.location import bundled_root
from ruletrace.streams.readers import inputs
from ruletrace.streams.record_forms import forms_of

GLOSSARY = glossary_of(load_rulebook(bundled_root()))
FORMS = forms_of(GLOSSARY)
read_events = partial(inputs.read_events, glossary=GLOSSARY)

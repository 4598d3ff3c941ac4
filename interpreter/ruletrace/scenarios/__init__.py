"""The Gherkin steps, once, for pytest-bdd and for the in-process runner."""

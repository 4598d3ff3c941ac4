"""The manual is true: its commands run, its output is real and its links resolve.

A page is followed from top to bottom in a copy of the rulebook.

- A command in an `sh` block ends with status 0, unless its comment starts `status N`.
- A `text` block straight after it holds lines of its output, in order. `...` stands for anything.
- A block that follows "`PATH`:" is saved there or, if it is a `diff`, applied there.
"""

import re
import shlex
import shutil
import subprocess
from contextlib import suppress
from pathlib import Path
from urllib.parse import unquote

import click
import pytest
from click.testing import CliRunner
from markdown_it import MarkdownIt

from ruletrace.cli.main import main
from ruletrace.diagnostic import RuletraceError
from ruletrace.rulebook.starter_copy import write_starter

ROOT = Path(__file__).parents[1]
GUIDES = ["README.md", "docs/compliance.md", "docs/regulators.md", "docs/drafters.md"]
REFERENCE = [name for path in sorted(ROOT.glob("docs/*.md")) if (name := f"docs/{path.name}") not in GUIDES]
PROGRAM = ("ruletrace", "tools/ruletrace")
# These would install the project, or run these tests again.
SET_UP = ("tools/test", "tools/setup", "pip", ".")


def tokens(page):
    return MarkdownIt().enable("table").parse((ROOT / page).read_text(encoding="utf-8"))


def spans(page, kind):
    return [span for token in tokens(page) for span in token.children or () if span.type == kind]


def commands(block):
    """Each line's words, the file that its output goes to, and its status."""
    for line in block.replace("\\\n", " ").splitlines():
        if words := shlex.split(line, comments=True):
            target = words[-1] if words[-2:-1] == [">"] else None
            status = re.search(r"# status (\d)", line)
            yield words[:-2] if target else words, target, int(status[1]) if status else 0


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Carries out a command in a copy of the rulebook, and gives its output."""
    for folder in ("rules", "features", "hints", "examples"):
        shutil.copytree(ROOT / folder, tmp_path / "clone" / folder)
    write_starter(tmp_path / "starter")
    monkeypatch.chdir(tmp_path / "clone")
    monkeypatch.delenv("RULETRACE_FILINGS", raising=False)

    def carry_out(words, target, status):
        program, *arguments = words
        if program == "cd":
            monkeypatch.chdir(*arguments)
        elif program in ("mkdir", "cp"):
            subprocess.run(words, check=True)
        elif program not in SET_UP:
            assert program in PROGRAM
            if runs_every_scenario(arguments):
                # Other tests do that to the bundled rulebook, which takes too long to do again for each page.
                arguments += ["--rulebook", str(tmp_path / "starter")]
            if "--witness" in arguments:
                # What is found must not depend on how busy the machine is.
                arguments += ["--seconds", "120"]
            result = CliRunner().invoke(main, arguments, catch_exceptions=False)
            assert result.exit_code == status, f"{shlex.join(words)}\n{result.output}"
            if not target:
                return result.stdout
            assert result.stdout
            Path(target).write_text(result.stdout, encoding="utf-8")
        return ""

    return carry_out


def runs_every_scenario(arguments):
    cites = any(word[0].isdigit() for word in arguments)
    return arguments[0] == "report" or (arguments[0] in ("test", "trace") and not cites)


def assert_shown(shown, output):
    lines = iter(output.splitlines())
    for line in filter(None, shown.splitlines()):
        pattern = ".*".join(map(re.escape, line.split("...")))
        assert any(re.fullmatch(pattern, found) for found in lines), f"no line `{line}` in its place in:\n{output}"


def apply(edit, path):
    lines = edit.splitlines(keepends=True)
    old, new = ("".join(line[1:] for line in lines if line[0] != mark) for mark in "+-")
    text = "\n" + path.read_text(encoding="utf-8")
    assert text.count("\n" + old) == 1, f"{path} does not have this once:\n{old}"
    path.write_text(text.replace("\n" + old, "\n" + new)[1:], encoding="utf-8")


@pytest.mark.parametrize("page", GUIDES)
def test_a_guide_can_be_followed(page, run):
    output, ran, before = None, 0, ""
    for token in tokens(page):
        if token.type == "inline":
            output, before = None, token.content
        elif token.type != "fence":
            continue
        elif token.info == "sh":
            output, ran = "".join(run(*command) for command in commands(token.content)), ran + 1
        elif token.info == "text" and output is not None:
            assert_shown(token.content, output)
        elif named := re.search(r"`(\S+)`:$", before):
            if token.info == "diff":
                apply(token.content, Path(named[1]))
            else:
                Path(named[1]).write_text(token.content, encoding="utf-8")
        elif token.info == "gherkin":
            assert any(token.content in path.read_text(encoding="utf-8") for path in Path().rglob("*.feature"))
    assert ran


def shown_commands(page):
    blocks = [token.content for token in tokens(page) if token.type == "fence" and token.info == "sh"]
    return [command for block in blocks for command in commands(block) if command[0][0] in PROGRAM]


def needs_more(words):
    """Whether it names a file or a draft that the reader is to supply, or is part of a pipeline."""
    named = [word for word in words[2:] if word == "draft" or re.search(r"/|\.[a-z]+$|^[-|<>]$", word)]
    return not all(Path(word).exists() for word in named)


def command_called(name):
    command = main.get_command(click.Context(main), name)
    assert command, f"there is no command `{name}`"
    return command


@pytest.mark.parametrize("page", [page for page in REFERENCE if shown_commands(page)])
def test_the_commands_of_a_reference_page_run_or_parse(page, run):
    for words, target, status in shown_commands(page):
        if not needs_more(words):
            run(words, target, status)
            continue
        arguments = words[2 : words.index("|") if "|" in words else None]
        # Ours is the error for a file that is absent. Bad usage is click's.
        with suppress(RuletraceError):
            command_called(words[1]).make_context(words[1], arguments)


@pytest.mark.parametrize("page", GUIDES + REFERENCE)
def test_the_commands_and_options_in_the_prose_exist(page):
    every = main.list_commands(click.Context(main))
    for span in spans(page, "code_inline"):
        words = span.content.removeprefix("ruletrace ").split()
        if span.content.startswith("ruletrace ") and words[0].islower() and not words[0].startswith("-"):
            command_called(words[0])
        if words and words[0] in every:
            known = {"--help", *(name for option in command_called(words[0]).params for name in option.opts)}
            assert set(re.findall(r"(?<![\w-])--?[a-z][a-z-]*", span.content)) <= known, span.content


def anchors(page):
    """As GitHub makes them from headings."""
    found = tokens(page)
    headings = [found[at + 1].content for at, token in enumerate(found) if token.type == "heading_open"]
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    targets = [span.attrs["href"] for span in spans(page, "link_open")]
    targets += [span.attrs["src"] for span in spans(page, "image")]
    return [unquote(target) for target in targets if not re.match(r"[a-z]+:", target)]


@pytest.mark.parametrize("page", GUIDES + REFERENCE)
def test_links_resolve(page):
    for link in links(page):
        name, _, anchor = link.partition("#")
        path = (ROOT / page).parent / name if name else ROOT / page
        assert path.exists(), link
        assert not anchor or anchor in anchors(path), link


def test_the_readme_lists_every_page():
    assert set(GUIDES[1:] + REFERENCE) <= set(links("README.md"))

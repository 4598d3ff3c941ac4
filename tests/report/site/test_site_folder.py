"""The site's folder: what may be replaced, and what `report --verify` notices."""

import json
import shutil
from codecs import BOM_UTF8
from hashlib import sha256
from pathlib import Path

import pytest
from msgspec.structs import replace
from sites import RULE, edit, files_of, report

from ruletrace.report.site import pages
from ruletrace.report.site.manifest import manifest_of, read_manifest
from ruletrace.rulebook.starter_copy import write_starter

ORDERS = "rules/maple-exchange/1/orders.yaml"


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    root = tmp_path_factory.mktemp("made")
    write_starter(root / "book")
    report("--rulebook", root / "book", "-o", root / "site")
    return root


@pytest.fixture(autouse=True)
def here(made, tmp_path, monkeypatch):
    shutil.copytree(made, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)


def write(target="site", *words, code=0):
    return report("--rulebook", "book", "-o", target, *words, code=code)


def verify(*words, code=0):
    return report("--rulebook", "book", "--verify", "site", *words, code=code)


def test_the_manifest_has_the_hash_of_each_input_and_each_file():
    manifest = json.loads(Path("site/manifest.json").read_text())
    inputs = {name: content for name, content in files_of(Path("book")).items() if name.startswith(("rules/", "feat"))}
    site = {name: content for name, content in files_of(Path("site")).items() if name != "manifest.json"}
    assert manifest["inputs"] == {name: sha256(content).hexdigest() for name, content in inputs.items()}
    assert manifest["files"] == {name: sha256(content).hexdigest() for name, content in site.items()}
    assert manifest["fingerprint"] in verify()


def test_what_editors_and_file_managers_leave_is_no_difference():
    for name in ("site/rules/.DS_Store", "book/rules/maple-exchange/1/.#orders.yaml", "book/rules/notes.txt"):
        Path(name).write_text("x")
    assert "matches" in verify()


@pytest.mark.parametrize(
    ("change", "told"),
    [
        (lambda: edit(Path("book", ORDERS), "10000", "10001"), f"rulebook: {ORDERS} was changed"),
        (lambda: Path("book", ORDERS).write_text("{"), f"rulebook: {ORDERS} was changed"),
        (lambda: shutil.rmtree("book/features/maple-exchange/2"), "2/trading.feature was removed"),
        (lambda: Path("book/rules/filings.yaml").write_text(""), "rulebook: rules/filings.yaml was added"),
        (lambda: edit(Path("site", RULE), "size limit", "limit"), f"site: {RULE} was changed"),
        (lambda: Path("site/matrix.csv").unlink(), "site: matrix.csv was removed"),
        (lambda: Path("site/assets/more.js").write_text(""), "site: assets/more.js was added"),
        (lambda: edit(Path("site/manifest.json"), '"mutated": false', '"mutated": true'), "manifest.json was changed"),
        (lambda: Path("site/manifest.json").write_bytes(b"[\xff"), "manifest.json was changed"),
    ],
)
def test_verify_names_each_difference(change, told):
    change()
    assert told in verify(code=1)


def resave(folder, ending=b"\r\n", mark=b""):
    for name, content in files_of(Path(folder)).items():
        if not name.endswith(".xlsx"):
            lines = content.removeprefix(BOM_UTF8).replace(b"\r\n", b"\n")
            Path(folder, name).write_bytes(mark + lines.replace(b"\n", ending))


@pytest.mark.parametrize("mark", [b"", BOM_UTF8])
def test_a_windows_checkout_matches_and_gives_the_same_site(mark):
    resave("book", mark=mark)
    assert "unaltered, and matches" in verify()
    write("again")
    assert files_of(Path("again")) == files_of(Path("site"))
    Path("book", ORDERS).write_bytes(Path("book", ORDERS).read_bytes().replace(b"10000", b"10001"))
    assert verify(code=1) == f"rulebook: {ORDERS} was changed\nThe site does not match: 1 difference.\n"


@pytest.mark.parametrize(("ending", "mark"), [(b"\r\n", b""), (b"\r\n", BOM_UTF8), (b"\n", b"")])
def test_a_site_with_other_line_ends_is_told_from_an_altered_one(ending, mark):
    resave("site", ending, mark)
    assert "Only the line ends" in verify()
    edit(Path("site", RULE), "size limit", "limit")
    assert f"site: {RULE} was changed" in verify(code=1)


def test_a_manifest_that_hashed_windows_files_as_they_were_still_verifies():
    resave("book", mark=BOM_UTF8)
    manifest = read_manifest(Path("site"))
    inputs = {name: sha256(Path("book", name).read_bytes()).hexdigest() for name in manifest.inputs}
    Path("site/manifest.json").write_bytes(replace(manifest, inputs=inputs).sealed().encoded())
    assert "unaltered, and matches" in verify()
    resave("book", b"\n")
    assert "unaltered, and matches" in verify()


@pytest.mark.parametrize(("name", "content", "same"), [("new.txt", b"Rule 1\n", True), ("new.pdf", b"%PDF-1\n", False)])
def test_line_ends_are_layout_in_a_text_and_not_in_a_pdf(name, content, same):
    Path("texts").mkdir()
    Path("texts", name).write_bytes(content)
    before = manifest_of(Path("book"), [Path("texts")], ["new"], False)
    resave("texts")
    assert (manifest_of(Path("book"), [Path("texts")], ["new"], False) == before) == same


def test_a_zipped_site_must_be_unzipped():
    shutil.make_archive("site", "zip", "site")
    assert "unzip it first" in report("--rulebook", "book", "--verify", "site.zip", code=2)


def test_verify_compares_the_official_texts_or_says_that_it_did_not():
    Path("book/rules/filings.yaml").write_text("format: 1\nfilings: [{id: new, title: New, venue: maple-exchange}]\n")
    Path("texts").mkdir()
    Path("texts/new.txt").write_text("Rule 1. Orders\n\n(a) Orders are checked.\n")
    write("site", "--filings", "texts", code=1)
    assert "not compared" not in verify("--filings", "texts")
    Path("texts/new.txt").write_text("Rule 1. Orders\n\n(a) Orders are not checked.\n")
    assert "filings/new.txt was changed" in verify("--filings", "texts", code=1)
    assert "not compared" in verify()


@pytest.mark.parametrize(
    "words",
    [
        [],
        ["-o", "new", "--verify", "site"],
        ["--verify", "site", "--mutate"],
        ["--verify", "book"],
        ["--verify", "nowhere"],
        ["-o", "new", "--filings", "nowhere"],
    ],
)
def test_bad_usage_is_status_2(words):
    assert report("--rulebook", "book", *words, code=2).startswith("error: ")
    assert not Path("new").exists()


def test_an_earlier_site_is_replaced_whole():
    shutil.rmtree("book/features/maple-exchange/2")
    edit(Path("site", RULE), "size limit", "limit")
    write(code=1)
    assert [path.name for path in Path("site/scenarios/maple-exchange").iterdir()] == ["1"]
    assert "matches" in verify()
    assert sorted(path.name for path in Path().iterdir()) == ["book", "site"]


def test_an_empty_folder_a_new_path_and_a_link_will_do():
    Path("empty").mkdir()
    Path("link").symlink_to("site")
    for target in ("empty", "new/deep/site", "link"):
        write(target)
        assert files_of(Path(target)) == files_of(Path("site"))
    assert Path("link").is_symlink()


@pytest.mark.parametrize("target", ["book", f"book/{ORDERS}", f"book/{ORDERS}/site", ".", "app", "site"])
def test_nothing_but_an_earlier_site_is_replaced(target):
    Path("app").mkdir()
    Path("app/manifest.json").write_text('{"name": "another program"}')
    Path("site/rules/my notes.txt").write_text("Keep this.")
    before = files_of(Path())
    assert "nothing was written" in write(target, code=2)
    assert files_of(Path()) == before


def test_a_bad_rulebook_leaves_the_earlier_site():
    before = files_of(Path("site"))
    edit(Path("book", ORDERS), "order.qty > size_limit", "order.qty > 5ms")
    assert ORDERS in write(code=2)
    assert files_of(Path("site")) == before


def test_a_rulebook_edited_meanwhile_gets_no_site(monkeypatch):
    def site_of(*given, real=pages.site_of):
        edit(Path("book", ORDERS), "10000", "10001")
        return real(*given)

    monkeypatch.setattr(pages, "site_of", site_of)
    assert "changed while" in write("new", code=2)
    assert not Path("new").exists()

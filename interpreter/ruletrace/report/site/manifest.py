"""What a site was made from and what it holds, as hashes, and whether that is still so."""

import os
import re
from codecs import BOM_UTF8
from collections.abc import Iterator, Mapping, Sequence
from hashlib import sha256
from importlib.metadata import version
from pathlib import Path
from typing import Literal, NamedTuple

import msgspec

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError
from ruletrace.review.trace.signatures import FILE as SIGNATURES
from ruletrace.rulebook.bases import lineage

MANIFEST = "manifest.json"
_TEXTS = "filings/"
_SOURCES = {"rules": (".yaml", ".yml"), "features": (".feature",)}
# What a file manager leaves in a folder that was only looked at.
_LITTER = {".DS_Store", "Thumbs.db", "desktop.ini"}


class Manifest(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """`filings` are the names under which texts were looked for. `fingerprint` is the hash of all the other fields."""

    tool: Literal["ruletrace"]
    version: str
    mutated: bool
    filings: list[str]
    inputs: dict[str, str]
    files: dict[str, str] = {}
    fingerprint: str = ""

    @property
    def rulebook_inputs(self) -> dict[str, str]:
        """What a run depends on."""
        return {name: digest for name, digest in self.inputs.items() if not name.startswith((_TEXTS, "hints/"))}

    def sealed(self) -> "Manifest":
        blank = msgspec.structs.replace(self, fingerprint="")
        return msgspec.structs.replace(self, fingerprint=sha256(msgspec.json.encode(blank)).hexdigest())

    def of_site(self, files: Mapping[str, bytes]) -> "Manifest":
        hashes = {name: sha256(files[name]).hexdigest() for name in sorted(files)}
        return msgspec.structs.replace(self, files=hashes).sealed()

    def encoded(self) -> bytes:
        return msgspec.json.format(msgspec.json.encode(self)) + b"\n"


class Verdict(NamedTuple):
    """`resaved` are the site's files that differ only in line ends or a byte-order mark, which is no difference."""

    manifest: Manifest | None
    differences: list[str]
    resaved: list[str]


def manifest_of(root: Path, texts: Sequence[Path], filings: list[str], mutated: bool) -> Manifest:
    """The inputs as they are now, with no site yet."""
    filings = sorted(filings) if texts else []
    inputs = {name: sha256(_plain(_content(path))).hexdigest() for name, path in _inputs(root, texts, filings).items()}
    return Manifest("ruletrace", version("ruletrace"), mutated, filings, inputs)


def read_manifest(site: Path) -> Manifest | None:
    """None where there is no file that this program wrote."""
    path = site / MANIFEST
    try:
        return msgspec.json.decode(_content(path).removeprefix(BOM_UTF8), type=Manifest)
    except (ValueError, RecursionError):
        return None


def site_files(site: Path) -> Iterator[tuple[str, Path]]:
    """All but the manifest. A link counts as a file, and is not followed."""
    return ((name, path) for name, path in _walk(site) if name != MANIFEST and path.name not in _LITTER)


def verdict_on(site: Path, root: Path, texts: Sequence[Path]) -> Verdict:
    """Each way in which the site differs from its manifest, or the manifest from the rulebook."""
    if not os.path.isfile(site / MANIFEST):
        message = f"this folder has no `{MANIFEST}`" if os.path.isdir(site) else "this is not a folder"
        hint = "unzip it first, and " * (site.suffix.lower() == ".zip") + "name a folder that `report -o` wrote"
        raise RuletraceError(Diagnostic(message, Place(str(site)), help=hint))
    manifest = read_manifest(site)
    if manifest is None or manifest != manifest.sealed():
        return Verdict(None, [f"site: {MANIFEST} was changed"], [])
    held = {
        name: [""] if path.is_symlink() else _hashes(path, manifest.files.get(name)) for name, path in site_files(site)
    }
    resaved = sorted(name for name, hashes in held.items() if manifest.files.get(name) in hashes[1:])
    then = {name: digest for name, digest in manifest.inputs.items() if texts or not name.startswith(_TEXTS)}
    now = {name: _hashes(path, then.get(name)) for name, path in _inputs(root, texts, manifest.filings).items()}
    return Verdict(manifest, [*_compared("site", manifest.files, held), *_compared("rulebook", then, now)], resaved)


def _compared(what: str, then: Mapping[str, str], now: Mapping[str, list[str]]) -> Iterator[str]:
    for name in sorted({*then, *now}):
        if then.get(name) not in now.get(name, ()):
            yield f"{what}: {name} was {'added' if name not in then else 'changed' if name in now else 'removed'}"


def _inputs(root: Path, texts: Sequence[Path], filings: list[str]) -> dict[str, Path]:
    paths = {
        f"{label}:" * bool(label) + f"{folder}/{name}": path
        for label, base in lineage(root)
        for folder, endings in _SOURCES.items()
        if folder == "rules" or not label
        for name, path in _walk(base / folder)
        if path.suffix.lower() in endings and "/." not in f"/{name}"
    }
    if (root / SIGNATURES).exists():
        paths[SIGNATURES] = root / SIGNATURES
    if filings:
        paths |= {f"hints/{name}": path for name, path in _walk(root / "hints") if name[:-5] in filings}
    if filings and texts:
        names = {filing.lower() for filing in filings}
        named = (
            path for folder in texts for path in folder.iterdir() if names & {path.name.lower(), path.stem.lower()}
        )
        paths |= {_TEXTS + path.name: path for path in named if path.is_file()}
    # A file's name need not be valid Unicode, and JSON must be.
    return {name.encode(errors="backslashreplace").decode(): paths[name] for name in sorted(paths)}


def _walk(folder: Path) -> Iterator[tuple[str, Path]]:
    for path in folder.iterdir() if os.path.isdir(folder) else ():
        if path.is_dir() and not path.is_symlink():
            yield from ((f"{path.name}/{name}", inner) for name, inner in _walk(path))
        else:
            yield path.name, path


def _hashes(path: Path, wanted: str | None) -> list[str]:
    """The file's own hash and, unless that is wanted, those of the ways in which the same text may have been saved."""
    content = _content(path)
    own = sha256(content).hexdigest()
    if wanted in (own, None) or not _is_text(content):
        return [own]
    plain = _plain(content)
    forms = [plain, plain.replace(b"\n", b"\r\n")]
    if path.suffix == ".csv":
        # Its rows end in CRLF and the lines within a cell in LF, and a checkout makes them all alike.
        forms.append(re.sub(rb'("[^"]*")|\r*\n', lambda found: found[1] or b"\r\n", plain))
    return [own, *(sha256(mark + form).hexdigest() for form in forms for mark in (b"", BOM_UTF8))]


def _plain(content: bytes) -> bytes:
    """A text as it is on any system: with LF line ends and no byte-order mark."""
    return content.removeprefix(BOM_UTF8).replace(b"\r\n", b"\n").removesuffix(b"\r") if _is_text(content) else content


def _is_text(content: bytes) -> bool:
    """A PDF may be all ASCII, and still counts its bytes."""
    return b"\0" not in content and b"%PDF-" not in content[:1024]


def _content(path: Path) -> bytes:
    """A pipe or a device could be read for ever."""
    return path.read_bytes() if os.path.isfile(path) else b"\0"

"""What a site was made from and what it holds, as hashes, and whether that is still so."""

import os
from collections.abc import Iterator, Mapping
from hashlib import file_digest, sha256
from importlib.metadata import version
from pathlib import Path
from typing import Literal

import msgspec

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError

MANIFEST = "manifest.json"
_TEXTS = "filings/"
_SOURCES = {"rules": (".yaml", ".yml"), "features": (".feature",)}
# What a file manager leaves in a folder that was only looked at.
_LITTER = {".DS_Store", "Thumbs.db", "desktop.ini"}


class Manifest(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    """`filings` are those whose official texts were looked for. `fingerprint` is the hash of all the other fields."""

    tool: Literal["ruletrace"]
    version: str
    mutated: bool
    filings: list[str]
    inputs: dict[str, str]
    files: dict[str, str] = {}
    fingerprint: str = ""

    def sealed(self) -> "Manifest":
        blank = msgspec.structs.replace(self, fingerprint="")
        return msgspec.structs.replace(self, fingerprint=sha256(msgspec.json.encode(blank)).hexdigest())

    def of_site(self, files: Mapping[str, bytes]) -> "Manifest":
        hashes = {name: sha256(files[name]).hexdigest() for name in sorted(files)}
        return msgspec.structs.replace(self, files=hashes).sealed()

    def encoded(self) -> bytes:
        return msgspec.json.format(msgspec.json.encode(self)) + b"\n"


def manifest_of(root: Path, texts: Path | None, filings: list[str], mutated: bool) -> Manifest:
    """The inputs as they are now, with no site yet."""
    filings = sorted(filings) if texts else []
    return Manifest("ruletrace", version("ruletrace"), mutated, filings, _inputs(root, texts, filings))


def read_manifest(site: Path) -> Manifest | None:
    """None where there is no file that this program wrote."""
    path = site / MANIFEST
    try:
        return msgspec.json.decode(path.read_bytes(), type=Manifest) if os.path.isfile(path) else None
    except (ValueError, RecursionError):
        return None


def site_files(site: Path) -> Iterator[tuple[str, Path]]:
    """All but the manifest. A link counts as a file, and is not followed."""
    return ((name, path) for name, path in _walk(site) if name != MANIFEST and path.name not in _LITTER)


def differences(site: Path, root: Path, texts: Path | None) -> tuple[Manifest | None, list[str]]:
    """Each way in which the site differs from its manifest, or the manifest from the rulebook."""
    if not os.path.isfile(site / MANIFEST):
        message = f"this folder has no `{MANIFEST}`" if os.path.isdir(site) else "this is not a folder"
        hint = "unzip it first, and " * (site.suffix.lower() == ".zip") + "name a folder that `report -o` wrote"
        raise RuletraceError(Diagnostic(message, Place(str(site)), help=hint))
    manifest = read_manifest(site)
    if manifest is None or manifest != manifest.sealed():
        return None, [f"site: {MANIFEST} was changed"]
    held = {name: "" if path.is_symlink() else _hash(path) for name, path in site_files(site)}
    then = {name: digest for name, digest in manifest.inputs.items() if texts or not name.startswith(_TEXTS)}
    now = _inputs(root, texts, manifest.filings)
    return manifest, [*_compared("site", manifest.files, held), *_compared("rulebook", then, now)]


def _compared(what: str, then: Mapping[str, str], now: Mapping[str, str]) -> Iterator[str]:
    for name in sorted({*then, *now}):
        if then.get(name) != now.get(name):
            yield f"{what}: {name} was {'added' if name not in then else 'changed' if name in now else 'removed'}"


def _inputs(root: Path, texts: Path | None, filings: list[str]) -> dict[str, str]:
    paths = {
        f"{folder}/{name}": path
        for folder, endings in _SOURCES.items()
        for name, path in _walk(root / folder)
        if path.suffix.lower() in endings and "/." not in f"/{name}"
    }
    if filings:
        paths |= {f"hints/{name}": path for name, path in _walk(root / "hints") if name[:-5] in filings}
    if filings and texts:
        names = {filing.lower() for filing in filings}
        named = (path for path in texts.iterdir() if names & {path.name.lower(), path.stem.lower()})
        paths |= {_TEXTS + path.name: path for path in named if path.is_file()}
    # A file's name need not be valid Unicode, and JSON must be.
    return {name.encode(errors="backslashreplace").decode(): _hash(paths[name]) for name in sorted(paths)}


def _walk(folder: Path) -> Iterator[tuple[str, Path]]:
    for path in folder.iterdir() if os.path.isdir(folder) else ():
        if path.is_dir() and not path.is_symlink():
            yield from ((f"{path.name}/{name}", inner) for name, inner in _walk(path))
        else:
            yield path.name, path


def _hash(path: Path) -> str:
    """Nothing for a pipe or a device, which could be read for ever."""
    if not path.is_file():
        return ""
    with path.open("rb") as file:
        return file_digest(file, "sha256").hexdigest()

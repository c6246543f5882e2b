"""Local packs as read from a file, and the built-in rule files."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache, lru_cache
from pathlib import Path

from checker.inputs.files import read_bytes
from checker.inputs.validation import validate
from checker.inputs.yaml.loading import load_yaml
from checker.resources import RULES, shipped_yaml
from checker.rulebook.old_formats import Names, in_current_format, names_defined, names_known_in
from checker.rulebook.subjects import field_names
from checker.rulebook.syntax import PACK_FORMAT, PackFile, RuleFile


@dataclass(frozen=True)
class Pack:
    """A local rule pack, with the bytes that a dossier embeds."""

    file: str
    content: bytes
    definition: PackFile = field(compare=False, repr=False)
    # What it defines under a name that Lisière took later; `definition` has them set apart.
    own_names: Names = field(default=frozenset(), compare=False, repr=False)

    @property
    def id(self) -> str:
        return self.definition.pack.id

    @property
    def fingerprint(self) -> str:
        return hashlib.sha256(self.content).hexdigest()


@lru_cache(maxsize=16)
def parse_pack(content: bytes, name: str) -> Pack:
    definition = validate(PackFile, load_yaml(content, name), name)
    if definition.format == PACK_FORMAT:
        return Pack(name, content, definition)
    own = names_defined(definition) & _names_since(definition.format)
    return Pack(name, content, in_current_format(definition, own), own)


def definitions_of(packs: Sequence[Pack]) -> list[PackFile]:
    """A pack of an earlier format may use the names that another defines."""
    own = frozenset[tuple[str, str]]().union(*(pack.own_names for pack in packs))
    return [
        in_current_format(file, own & _names_since(file.format))
        if own and file.format < PACK_FORMAT
        else file
        for file in (pack.definition for pack in packs)
    ]


def load_pack(path: Path | str) -> Pack:
    return parse_pack(read_bytes(Path(path)), Path(path).name)


@cache
def built_in_files() -> dict[str, RuleFile]:
    files = {"documents.yaml": shipped_yaml(RULES / "documents.yaml")}
    for part in ("parameters", "decisions"):
        for path in sorted((RULES / part).glob("*.yaml")):
            files[f"{part}/{path.name}"] = {"format": 1, part: shipped_yaml(path)}
    for path in sorted((RULES / "steps").glob("*.yaml")):
        files[path.relative_to(RULES).as_posix()] = shipped_yaml(path)
    return {name: validate(RuleFile, document, name) for name, document in files.items()}


@cache
def _names_since(pack_format: int) -> Names:
    fields = {("facts", name) for name in field_names()}
    today = fields.union(*map(names_defined, built_in_files().values()))
    return frozenset(today) - names_known_in(pack_format)


@cache
def built_in_fingerprint() -> str:
    """Covers every file of `rules/`, tables and labels too, whatever a checkout's line ends."""
    digest = hashlib.sha256()
    for name in sorted(path.relative_to(RULES).as_posix() for path in RULES.rglob("*.yaml")):
        digest.update(name.encode() + b"\0" + (RULES / name).read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()

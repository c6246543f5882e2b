"""The XML parts of a zipped workbook, read within the limits."""

import io
import zipfile
from collections.abc import Iterator
from xml.etree.ElementTree import Element, iterparse

from checker.errors import InputError
from checker.french import megabytes, number
from checker.inputs.limits import MAX_DEPTH, MAX_MARKS, MAX_UNZIPPED_BYTES, MAX_ZIP_MEMBERS
from checker.inputs.unpacking import spend_shared

_DIRECTORY_ENTRY = b"PK\x01\x02"
_MOST_NAMES = 2_000
_LONGEST_TAG = 300_000
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)


def local_name(tag: str) -> str:
    return tag.rpartition("}")[2]


def attributes(element: Element) -> dict[str, str]:
    """By local name, as strict and transitional workbooks differ only in their namespaces."""
    return {local_name(key): value for key, value in element.items()}


def _has_huge_tag(xml: bytes) -> bool:
    starts = range(0, len(xml) - _LONGEST_TAG, _LONGEST_TAG)
    return any(xml.find(b"<", start, start + _LONGEST_TAG) < 0 for start in starts)


class Archive:
    def __init__(self, content: bytes, name: str) -> None:
        self.name = name
        if content.count(_DIRECTORY_ENTRY) > MAX_ZIP_MEMBERS:
            raise InputError(f"le classeur a plus de {number(MAX_ZIP_MEMBERS)} parties", name)
        self._zip = zipfile.ZipFile(io.BytesIO(content))
        self.parts = set(self._zip.namelist())
        self._bytes_left = MAX_UNZIPPED_BYTES
        self._marks_left = MAX_MARKS

    def _read(self, part: str) -> bytes:
        member = self._zip.getinfo(part)
        if member.compress_type not in _METHODS:
            raise zipfile.BadZipFile(part)
        self._bytes_left -= member.file_size
        if self._bytes_left < 0:
            limit = megabytes(MAX_UNZIPPED_BYTES)
            raise InputError(f"une fois décompressé, le classeur dépasse {limit}", self.name)
        spend_shared(member.file_size, self.name)
        with self._zip.open(member) as stream:
            xml = stream.read(member.file_size)
        self._marks_left -= 2 * xml.count(b"<") - 2 * xml.count(b"</") + xml.count(b"=")
        if self._marks_left < 0:
            raise InputError(
                "le classeur est trop chargé ; copiez les lignes utiles dans un classeur neuf",
                self.name,
            )
        # No spreadsheet writes these, and each would cost the parser without bound.
        if b"<!DOCTYPE" in xml or b"\0" in xml or _has_huge_tag(xml):
            raise zipfile.BadZipFile(part)
        return xml

    def elements(self, part: str, *names: str) -> Iterator[tuple[str, Element]]:
        """Each element of one of these names, once complete. It is emptied after use."""
        tags: dict[str, str] = {}
        keys: set[str] = set()
        depth = 0
        for event, element in iterparse(io.BytesIO(self._read(part)), ("start", "end")):
            if event == "start":
                depth += 1
                keys.update(element.keys())
                if element.tag not in tags:
                    tags[element.tag] = local_name(element.tag)
                if depth > MAX_DEPTH or len(tags) + len(keys) > _MOST_NAMES:
                    raise zipfile.BadZipFile(part)
                continue
            depth -= 1
            if tags[element.tag] in names:
                yield tags[element.tag], element
                element.clear()

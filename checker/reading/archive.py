"""The XML parts of a zipped workbook, read within the limits."""

import io
import re
import zipfile
from collections.abc import Iterator
from xml.etree.ElementTree import Element, iterparse

from checker.errors import InputError
from checker.french import number
from checker.reading.limits import MAX_MARKS, MAX_UNZIPPED_BYTES, MAX_ZIP_MEMBERS, MEGABYTE

_DIRECTORY_ENTRY = b"PK\x01\x02"
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)


def local_name(tag: str) -> str:
    return tag.rpartition("}")[2]


def attributes(element: Element) -> dict[str, str]:
    """By local name, as strict and transitional workbooks differ only in their namespaces."""
    return {local_name(key): value for key, value in element.items()}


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
            limit = number(MAX_UNZIPPED_BYTES / MEGABYTE)
            raise InputError(f"une fois décompressé, le classeur dépasse {limit} Mo", self.name)
        with self._zip.open(member) as stream:
            xml = stream.read(member.file_size)
        self._marks_left -= 2 * xml.count(b"<") - 2 * xml.count(b"</") + xml.count(b"=")
        if self._marks_left < 0:
            raise InputError(
                "le classeur est trop chargé ; copiez les lignes utiles dans un classeur neuf",
                self.name,
            )
        # No spreadsheet declares entities, which could expand without bound.
        if re.search(rb"<!DOCTYPE|\x00", xml):
            raise zipfile.BadZipFile(part)
        return xml

    def elements(self, part: str, *names: str) -> Iterator[tuple[str, Element]]:
        """Each element of one of these names, once complete. It is emptied after use."""
        known: dict[str, str] = {}
        for _, element in iterparse(io.BytesIO(self._read(part))):
            name = known.get(element.tag) or known.setdefault(element.tag, local_name(element.tag))
            if name in names:
                yield name, element
                element.clear()

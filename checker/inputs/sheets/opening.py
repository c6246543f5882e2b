"""The sheets of an XLSX, ODS or CSV file, told apart by their content."""

import zipfile
import zlib
from collections.abc import Callable
from xml.etree.ElementTree import ParseError

from checker.errors import InputError
from checker.inputs.files import check_size, is_workbook
from checker.inputs.limits import MAX_FILE_BYTES
from checker.inputs.sheets.archive import Archive
from checker.inputs.sheets.delimited import read_csv
from checker.inputs.sheets.grid import Sheet
from checker.inputs.sheets.ods import CONTENT_PART, is_encrypted, read_ods
from checker.inputs.sheets.xlsx import WORKBOOK_PART, read_xlsx

_DAMAGE = (zipfile.BadZipFile, zlib.error, ParseError, EOFError, LookupError, ValueError)
_UNSUPPORTED = (RuntimeError, OverflowError)  # encrypted, nested past the stack, absurd offsets


def read_workbook(content: bytes, name: str) -> list[Sheet]:
    check_size(len(content), MAX_FILE_BYTES, name)
    if not content.startswith(b"PK"):
        raise InputError(
            "ce classeur est à l'ancien format .xls, ou protégé par un mot de passe ; "
            "enregistrez-le en .xlsx ou en .ods, sans mot de passe",
            name,
        )
    try:
        archive = Archive(content, name)
        if WORKBOOK_PART in archive.parts:
            return read_xlsx(archive).sheets
        if is_encrypted(archive):
            cause = "ce classeur est protégé par un mot de passe ; enregistrez-en une copie sans"
            raise InputError(f"{cause} mot de passe", name)
        if CONTENT_PART in archive.parts:
            return read_ods(archive).sheets
    except (*_DAMAGE, *_UNSUPPORTED) as error:
        raise InputError("classeur abîmé ou incomplet ; enregistrez-le de nouveau", name) from error
    raise InputError("cette archive n'est pas un classeur .xlsx ou .ods", name)


def read_sheets(content: bytes, name: str, is_heading: Callable[[str], bool]) -> list[Sheet]:
    if is_workbook(content):
        return read_workbook(content, name)
    return read_csv(content, name, is_heading).sheets

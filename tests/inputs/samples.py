"""Small files made on the spot."""

import io
import zipfile

import openpyxl
import pytest

from checker import load_project
from checker.errors import InputError
from checker.inputs import parse_project


def typed(text):
    return parse_project(text.encode(), "p.yaml")


def refusal(action, *arguments):
    with pytest.raises(InputError) as caught:
        action(*arguments)
    return str(caught.value)


def saved(workbook):
    stream = io.BytesIO()
    workbook.save(stream)
    return stream.getvalue()


def xlsx(**sheets):
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return saved(workbook)


def rezipped(content, change):
    """The same archive, with each part passed through `change(name, bytes)`."""
    stream = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(content)) as old,
        zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as new,
    ):
        for name in old.namelist():
            new.writestr(name, change(name, old.read(name)))
    return stream.getvalue()


def loaded(folder, project, **files):
    """Load a project beside its files; `t_csv=` writes `t.csv`."""
    for name, content in {"p_yaml": project, **files}.items():
        path = folder / ".".join(name.rsplit("_", 1))
        path.write_bytes(content.encode() if isinstance(content, str) else content)
    return load_project(folder / "p.yaml")

"""A calendar file (RFC 5545) that recalls the upkeep each spring."""

import hashlib
from collections.abc import Iterator, Sequence
from datetime import date, timedelta

from checker.model.project import Project
from checker.web import words

_MONTH, _DAY = 4, 1
_LINE_BYTES = 75
_ESCAPES = str.maketrans({"\\": "\\\\", ";": "\\;", ",": "\\,", "\n": "\\n", "\r": ""})


def _folded(line: str) -> Iterator[str]:
    """A line is cut between characters, never inside one."""
    part = ""
    for character in line:
        if len((part + character).encode()) > _LINE_BYTES:
            yield part
            part = " "
        part += character
    yield part


def calendar(project: Project, upkeep: Sequence[str], today: date) -> bytes:
    """One yearly event, from the next spring. Its id follows the house, so that a second import
    replaces the first."""
    text = words.fire_day("reminder")
    first = date(today.year + (today > date(today.year, _MONTH, _DAY)), _MONTH, _DAY)
    house = project.site.origin or project.project.address or project.building.footprint
    tasks = "\n".join(f"- {task}" for task in [*upkeep, *text["tasks"]])
    lines = [
        "BEGIN:VCALENDAR",
        "VERSION:2.0",
        "PRODID:-//Lisière//FR",
        "BEGIN:VEVENT",
        f"UID:lisiere-{hashlib.sha256(str(house).encode()).hexdigest()[:32]}",
        f"DTSTAMP:{today:%Y%m%d}T000000Z",
        f"DTSTART;VALUE=DATE:{first:%Y%m%d}",
        f"DTEND;VALUE=DATE:{first + timedelta(days=1):%Y%m%d}",
        "RRULE:FREQ=YEARLY",
        "TRANSP:TRANSPARENT",
        f"SUMMARY:{text['title'].translate(_ESCAPES)}",
        f"DESCRIPTION:{tasks.translate(_ESCAPES)}",
        "BEGIN:VALARM",
        "ACTION:DISPLAY",
        f"DESCRIPTION:{text['title'].translate(_ESCAPES)}",
        "TRIGGER:PT9H",
        "END:VALARM",
        "END:VEVENT",
        "END:VCALENDAR",
    ]
    return "".join(f"{part}\r\n" for line in lines for part in _folded(line)).encode()

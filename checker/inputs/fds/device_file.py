"""An FDS device file (`*_devc.csv`): a row of units, a row of names, then one row per instant."""

from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import islice, pairwise

import numpy as np
from numpy.typing import NDArray

from checker.errors import InputError
from checker.french import listing, number
from checker.inputs.decoding import decode
from checker.inputs.limits import MAX_DEVICE_ROWS, MAX_DEVICE_VALUES
from checker.inputs.sheets.delimited import csv_rows, find_delimiter
from checker.model.units import convert_unit

Series = NDArray[np.float64]
Rows = Iterator[tuple[int, list[str]]]

_NO_DEVICE_FILE = (
    "ce n'est pas un fichier de capteurs FDS : il faut une ligne d'unités, une ligne de noms qui "
    "commence par Time, puis au moins deux instants"
)
_TITLE_ROWS = 10
_NAMES_SHOWN = 12
_ZERO_CELSIUS_K = 273.15
_LARGEST_VALUE = 1e9


def _number(cell: str) -> float:
    try:
        return float(cell.replace(",", "."))
    except ValueError:
        return np.nan


class DeviceFile:
    def __init__(self, content: bytes, name: str) -> None:
        self.name = name
        text = decode(content, name)
        delimiter = find_delimiter(text)
        if text.count(delimiter) > MAX_DEVICE_VALUES or text.count("\n") > MAX_DEVICE_ROWS:
            raise InputError(
                f"plus de {number(MAX_DEVICE_ROWS)} lignes ou de {number(MAX_DEVICE_VALUES)} "
                "valeurs ; ne gardez que les capteurs utiles",
                name,
            )
        rows = ((n, row) for n, row in csv_rows(text, delimiter, name) if "".join(row).strip())
        self.units, self.devices = self._header(rows)
        self.lines, self.values = self._body(rows)
        kept = self._after_restarts(self._in_unit(0, "s").tolist())
        self.replaced_rows = len(self.lines) - len(kept)
        self.lines, self.values = [self.lines[row] for row in kept], self.values[kept]
        self.seconds = self._in_unit(0, "s")
        if not np.ptp(self.seconds):
            raise self._goes_back(1)

    def _after_restarts(self, seconds: list[float]) -> list[int]:
        """The rows that stand. A restarted run writes again from its last saved instant."""
        kept: list[int] = []
        restarts = []
        for row, instant in enumerate(seconds):
            if kept and instant < seconds[kept[-1]]:
                first = bisect_left(kept, instant, key=seconds.__getitem__)
                restarts.append((row, instant, seconds[kept[-1]], len(kept) - first))
                del kept[first:]
            kept.append(row)
        # A mistyped time, or rows out of order, must not wipe out the fire.
        for row, start, end, replaced in restarts:
            rewritten = bisect_right(kept, end, key=seconds.__getitem__) - bisect_left(
                kept, start, key=seconds.__getitem__
            )
            if seconds[-1] < end or 2 * rewritten < replaced:
                raise self._goes_back(row)
        return kept

    def _goes_back(self, row: int) -> InputError:
        return InputError(
            "le temps doit aller en croissant, sauf quand un redémarrage récrit tous les instants "
            "qu'il reprend",
            self.name,
            f"ligne {self.lines[row]}",
        )

    def _header(self, rows: Rows) -> tuple[list[str], list[str]]:
        for (_, units), (_, names) in pairwise(islice(rows, _TITLE_ROWS)):
            devices = [cell.strip() for cell in names]
            while not devices[-1]:
                devices.pop()
            if devices[0].casefold() == "time" and len(units) >= len(devices):
                return [cell.strip() for cell in units], devices
        raise InputError(_NO_DEVICE_FILE, self.name)

    def _body(self, rows: Rows) -> tuple[list[int], Series]:
        lines, values, width = [], array("d"), len(self.devices)
        for line, row in rows:
            if row[0].strip() in (self.units[0], self.devices[0]):
                self._check_repeated_header(line, [cell.strip() for cell in row[:width]])
                continue
            if len(row) < width or "".join(row[width:]).strip():
                cause = f"cette ligne n'a pas ses {width} valeurs ; le fichier est-il complet ?"
                raise InputError(cause, self.name, f"ligne {line}")
            lines.append(line)
            values.extend(map(_number, row[:width]))
        if len(lines) < 2:
            raise InputError(_NO_DEVICE_FILE, self.name)
        return lines, np.array(values).reshape(-1, width)

    def _check_repeated_header(self, line: int, cells: list[str]) -> None:
        """The files of a run and of its restart are sometimes put end to end."""
        if cells not in (self.units[: len(self.devices)], self.devices):
            raise InputError(
                "les capteurs changent en cours de fichier", self.name, f"ligne {line}"
            )

    def _in_unit(self, rank: int, unit: str, difference: bool = False) -> Series:
        column = self.values[:, rank]
        if (faulty := ~(np.abs(column) <= _LARGEST_VALUE)).any():
            cause = f"la valeur de {self.devices[rank]} n'est pas un nombre utilisable"
            raise InputError(cause, self.name, f"ligne {self.lines[int(faulty.argmax())]}")
        written = self.units[rank]
        if (written, unit) == ("K", "°C"):
            return column - (0 if difference else _ZERO_CELSIUS_K)
        factor = convert_unit("1", written, unit)
        if factor is None:
            raise InputError(
                f"le capteur « {self.devices[rank]} » est en « {written} » dans {self.name}, "
                f"et il faut des {unit}"
            )
        return column * factor

    def series(self, device: str, unit: str, difference: bool = False) -> Series:
        ranks = [rank for rank, name in enumerate(self.devices) if rank and name == device]
        ranks = ranks or [
            rank for rank, name in enumerate(self.devices) if name.casefold() == device.casefold()
        ]
        if len(ranks) > 1:
            raise InputError(f"plusieurs capteurs de {self.name} s'appellent « {device} »")
        if not ranks:
            more = ["d'autres"] if len(self.devices) > _NAMES_SHOWN + 1 else []
            known = listing(self.devices[1 : _NAMES_SHOWN + 1] + more)
            raise InputError(f"pas de capteur « {device} » dans {self.name}, qui contient {known}")
        return self._in_unit(ranks[0], unit, difference)

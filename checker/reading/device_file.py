"""An FDS device file (`*_devc.csv`): a row of units, a row of names, then one row per instant."""

import numpy as np
from numpy.typing import NDArray

from checker.errors import InputError
from checker.french import listing, number
from checker.model.units import convert_unit
from checker.reading.decoding import decode
from checker.reading.delimited import csv_rows, find_delimiter
from checker.reading.limits import MAX_DEVICE_ROWS, MAX_DEVICE_VALUES

Series = NDArray[np.float64]

_NAMES_SHOWN = 12
_ZERO_CELSIUS_K = 273.15
_LARGEST_VALUE = 1e9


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
        rows = [(n, row) for n, row in csv_rows(text, delimiter, name) if "".join(row).strip()]
        starts = [row[0].strip().casefold() for _, row in rows[:10]]
        top = next((rank for rank, word in enumerate(starts) if rank and word == "time"), None)
        if top is None or len(rows) < top + 3:
            raise InputError(
                "ce n'est pas un fichier de capteurs FDS : il faut une ligne d'unités, une ligne "
                "de noms qui commence par Time, puis au moins deux instants",
                name,
            )
        self.units = [cell.strip() for cell in rows[top - 1][1]]
        self.devices = [cell.strip() for cell in rows[top][1]]
        self.rows = rows[top + 1 :]
        width = max(rank for rank, device in enumerate(self.devices, 1) if device)
        for line, row in [rows[top - 1], *self.rows]:
            if len(row) < width or "".join(row[width:]).strip():
                cause = f"cette ligne n'a pas ses {width} valeurs ; le fichier est-il complet ?"
                raise InputError(cause, name, f"ligne {line}")
        self._columns: dict[int, Series] = {}
        self.seconds = self._in_unit(0, "s")
        steps = np.diff(self.seconds)
        if (steps < 0).any() or not steps.any():
            line = self.rows[int(steps.argmin()) + 1][0]
            raise InputError("le temps doit aller en croissant", name, f"ligne {line}")

    def _value(self, line: int, cell: str, rank: int) -> float:
        try:
            value = float(cell.replace(",", "."))
        except ValueError:
            value = np.nan
        if not abs(value) <= _LARGEST_VALUE:
            cause = f"« {cell.strip()[:40]} » n'est pas une mesure ({self.devices[rank]})"
            raise InputError(cause, self.name, f"ligne {line}")
        return value

    def _in_unit(self, rank: int, unit: str, difference: bool = False) -> Series:
        if rank not in self._columns:
            values = [self._value(line, row[rank], rank) for line, row in self.rows]
            self._columns[rank] = np.array(values)
        written = self.units[rank]
        if (written, unit) == ("K", "°C"):
            return self._columns[rank] - (0 if difference else _ZERO_CELSIUS_K)
        factor = convert_unit("1", written, unit)
        if factor is None:
            raise InputError(
                f"le capteur « {self.devices[rank]} » est en « {written} » dans {self.name}, "
                f"et il faut des {unit}"
            )
        return self._columns[rank] * factor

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

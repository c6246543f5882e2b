"""An element's measured values, from the series of an FDS device file."""

import hashlib
import math
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from checker.errors import InputError
from checker.french import listing, megabytes, quantity
from checker.inputs.document import Block
from checker.inputs.fds.device_file import DeviceFile, Series
from checker.inputs.files import Folder
from checker.inputs.limits import MAX_DEVICE_FILE_BYTES
from checker.inputs.references import FdsReference
from checker.inputs.validation import validate
from checker.model.elements import Measured
from checker.model.fields import fields_of
from checker.model.scalars import is_blank, unit_of
from checker.resources import RULES, shipped_yaml

FLUX, GRADIENT = "flux_kw_m2", "glazing_gradient_c"
_CENTRE, _EDGE = "glazing_temperature_c", "glazing_edge_temperature_c"
_DOSE_EXPONENT = 4 / 3


@dataclass(frozen=True)
class _Conventions:
    exposure_floor_kw_m2: float
    short_exposure_min: float
    long_exposure_min: float
    closing_share_of_run: float
    rising_share_of_range: float


@cache
def _conventions() -> _Conventions:
    return _Conventions(**shipped_yaml(RULES / "tables" / "fds.yaml"))


def _rounded_up(value: float) -> float:
    return math.ceil(round(float(value) * 1000, 6)) / 1000


def _worst_series(file: DeviceFile, reference: FdsReference) -> dict[str, Series]:
    """For each key, the worst of its devices at each instant."""
    read = {
        key: np.array([file.series(name, unit_of(key), key == GRADIENT) for name in names])
        for key, names in reference.devices.items()
    }
    if GRADIENT in read:
        read[GRADIENT] = np.abs(read[GRADIENT])
    if (edge := read.pop(_EDGE, None)) is not None:
        centre = read[_CENTRE]
        read[GRADIENT] = np.array([centre.max(0) - edge.min(0), edge.max(0) - centre.min(0)])
        read[_CENTRE] = np.vstack([centre, edge])
    if FLUX in read and read[FLUX].min() < -max(
        read[FLUX].max(), _conventions().exposure_floor_kw_m2
    ):
        raise InputError("ce flux est surtout négatif : le capteur doit mesurer le flux reçu")
    worst = {key: series.max(axis=0) for key, series in read.items()}
    return worst | ({FLUX: np.maximum(worst[FLUX], 0)} if FLUX in worst else {})


def _exposure(seconds: Series, flux: Series) -> tuple[dict[str, float], str]:
    """The duration and the dose, and a remark if the series does not hold the whole fire."""
    rules = _conventions()
    hot = np.flatnonzero(flux > rules.exposure_floor_kw_m2)
    first, last = (hot[0], hot[-1]) if hot.size else (0, len(flux) - 1)
    # From the last cool instant before the fire to the first one after it, lulls included.
    minutes = (seconds[min(last + 1, len(flux) - 1)] - seconds[max(first - 1, 0)]) / 60
    cut_off = hot.size and (last == len(flux) - 1 or (first == 0 and seconds[0] > 0))
    if cut_off:
        remark = "série interrompue pendant l'exposition, qui est donc tenue pour longue"
        return {"duration_min": max(minutes, rules.long_exposure_min)}, remark
    dose = float(np.trapezoid(flux**_DOSE_EXPONENT, seconds))
    return {"duration_min": minutes, "thermal_dose": dose}, ""


def _still_rising(seconds: Series, series: Series) -> bool:
    rules = _conventions()
    run = seconds[-1] - seconds[0]
    closing = seconds >= seconds[-1] - rules.closing_share_of_run * run
    closing[0] = False
    gain = series[closing].max() - series[~closing].max()
    short = run < 60 * rules.long_exposure_min
    return bool(short and gain > rules.rising_share_of_range * np.ptp(series))


def _stops_before_the_fire(seconds: Series, flux: Series) -> bool:
    rules = _conventions()
    short = seconds[-1] - seconds[0] < 60 * rules.short_exposure_min
    return bool(short and flux.max() <= rules.exposure_floor_kw_m2)


class DeviceFiles:
    """Reads each file once, however many elements name it."""

    def __init__(self, folder: Folder) -> None:
        self._folder = folder
        self._files: dict[Path, tuple[DeviceFile, str]] = {}
        self._bytes = 0

    def _open(self, name: str) -> tuple[DeviceFile, str]:
        path = self._folder.path(name)
        if path not in self._files:
            content = self._folder.read(name, MAX_DEVICE_FILE_BYTES)
            self._bytes += len(content)
            if self._bytes > MAX_DEVICE_FILE_BYTES:
                limit = megabytes(MAX_DEVICE_FILE_BYTES)
                raise InputError(f"les fichiers FDS dépassent {limit} en tout")
            self._files[path] = DeviceFile(content, str(path)), hashlib.sha256(content).hexdigest()
        return self._files[path]

    def fill(self, measured: Block, written: object) -> dict[str, str]:
        """Write the values into `measured`; return a note for each one left in doubt."""
        reference = validate(FdsReference, written, "")
        file, fingerprint = self._open(reference.file)
        worst = _worst_series(file, reference)
        values, remark = {key: series.max() for key, series in worst.items()}, ""
        if FLUX in worst:
            exposure, remark = _exposure(file.seconds, worst[FLUX])
            values |= exposure
        if typed := [key for key in values if not is_blank(measured.get(key))]:
            raise InputError(
                f"{listing(typed)} : valeur à la fois saisie et lue dans le fichier FDS"
            )
        measured.update({key: _rounded_up(value) for key, value in values.items()})
        devices = listing(dict.fromkeys(n for names in reference.devices.values() for n in names))
        run = quantity(file.seconds[-1] - file.seconds[0], "s")
        source = f"FDS, {reference.file} (SHA-256 {fingerprint[:12]}), {devices}, sur {run}"
        origin = measured.get("origin")
        if origin is None or isinstance(origin, str):
            measured["origin"] = " ; ".join(filter(None, [origin, source, remark]))
        doubts = {
            key: f"La série « {fields_of(Measured)[key].label} » monte encore à la fin de "
            f"{reference.file}, après {run} : son maximum n'est pas établi. "
            "Prolongez la simulation."
            for key, series in worst.items()
            if _still_rising(file.seconds, series)
        }
        if FLUX in worst and _stops_before_the_fire(file.seconds, worst[FLUX]):
            doubts[FLUX] = (
                f"{reference.file} s'arrête après {run}, sans que le feu ait atteint le capteur. "
                "Prolongez la simulation."
            )
        return doubts

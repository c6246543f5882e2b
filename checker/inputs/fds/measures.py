"""An element's measured values, from the series of an FDS device file."""

import hashlib
import math
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from checker.errors import InputError
from checker.french import listing, megabytes, number, quantity
from checker.inputs.document import Block
from checker.inputs.fds.device_file import DeviceFile, Series
from checker.inputs.files import Folder
from checker.inputs.limits import MAX_DEVICE_FILE_BYTES
from checker.inputs.references import FdsReference
from checker.inputs.validation import validate
from checker.model import vocabulary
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
    added_to_flux_kw_m2: dict[str, float]
    short_exposure_min: float
    long_exposure_min: float
    closing_share_of_run: float
    rising_share_of_range: float


@cache
def _conventions() -> _Conventions:
    return _Conventions(**shipped_yaml(RULES / "tables" / "fds.yaml"))


def _rounded_up(value: float) -> float:
    return math.ceil(round(float(value) * 1000, 6)) / 1000


def _series(file: DeviceFile, reference: FdsReference) -> dict[str, Series]:
    """For each key, one row to each of its devices."""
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
    if FLUX in read:
        rules = _conventions()
        read[FLUX] += rules.added_to_flux_kw_m2.get(reference.flux_quantity or "", 0)
        if read[FLUX].min() < -max(read[FLUX].max(), rules.exposure_floor_kw_m2):
            raise InputError("ce flux est surtout négatif : le capteur doit mesurer le flux reçu")
    return read


def _quantity_wording(stated: str | None) -> str:
    if stated is None:
        return "grandeur non déclarée, tenue pour un flux incident"
    wording = f"grandeur déclarée : {vocabulary.label('flux_quantity', stated)}"
    added = _conventions().added_to_flux_kw_m2.get(stated)
    return (
        f"{wording}, augmenté du flux ambiant de {quantity(added, 'kW/m²')}" if added else wording
    )


def _quantity_doubt(reference: FdsReference, lowest: float, must_be_stated: bool) -> str | None:
    """Any other flux is less than the incident one: it can show a failure, never a pass."""
    stated, file = reference.flux_quantity, reference.file
    remedy = "Relevez le flux incident (QUANTITY='INCIDENT HEAT FLUX')."
    if stated and stated not in _conventions().added_to_flux_kw_m2:
        name = vocabulary.label("flux_quantity", stated)
        return f"{file} donne un {name}, qui sous-estime le flux reçu. {remedy}"
    if lowest < 0:
        return (
            f"Le flux de {file} descend à {quantity(lowest, 'kW/m²', 6)} : un flux incident n'est "
            f"jamais négatif, et un flux net sous-estime le flux reçu. {remedy}"
        )
    if stated is None and must_be_stated:
        return (
            f"{file} ne dit pas quel flux mesure le capteur : indiquez son QUANTITY avec la clé "
            "flux_quantity (incident, gauge, radiometer ou net)."
        )
    return None


def _dose(seconds: Series, flux: Series) -> float:
    """Ambient radiation adds nothing, however long the run goes on before and after the fire."""
    rules = _conventions()
    hot = flux > rules.exposure_floor_kw_m2
    power = flux**_DOSE_EXPONENT
    if not hot.any():
        return float(power.max() * min(np.ptp(seconds), 60 * rules.short_exposure_min))
    steps = np.diff(seconds) * (power[:-1] + power[1:]) / 2
    return float(steps[hot[:-1] | hot[1:]].sum())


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
    return {"duration_min": minutes, "thermal_dose": _dose(seconds, flux)}, ""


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

    def __init__(self, folder: Folder, quantity_is_asked: bool) -> None:
        self._folder, self._quantity_is_asked = folder, quantity_is_asked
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
        read = _series(file, reference)
        worst = {key: series.max(axis=0) for key, series in read.items()}
        remarks = [f"lignes récrites après un redémarrage : {number(file.replaced_rows)}"] * bool(
            file.replaced_rows
        )
        exposure: dict[str, float] = {}
        if FLUX in worst:
            worst[FLUX] = np.maximum(worst[FLUX], 0)
            exposure, remark = _exposure(file.seconds, worst[FLUX])
            remarks += [_quantity_wording(reference.flux_quantity), remark]
        values = {key: series.max() for key, series in worst.items()} | exposure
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
            measured["origin"] = " ; ".join(filter(None, [origin, source, *remarks]))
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
        if FLUX in read and (
            doubt := _quantity_doubt(reference, read[FLUX].min(), self._quantity_is_asked)
        ):
            doubts[FLUX] = f"{doubt} {doubts.get(FLUX, '')}".strip()
        return doubts

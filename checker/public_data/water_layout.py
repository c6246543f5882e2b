"""What the columns and words of a fire service's table mean (`rules/tables/water-points.yaml`)."""

import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from typing import Any

from checker.errors import InputError
from checker.french import fold, listing, printable
from checker.inputs.gis.layer import Feature, Layer, loose
from checker.model.scalars import thousands_mark
from checker.public_data import codes
from checker.resources import RULES, shipped_yaml

_EVERY_COLUMN_COUNTS = ("kind", "source", "available", "unavailable", "state")
_UNITS = {"flow": "m³/h", "volume": "m³"}
_LEAST_CREDIBLE = 10
# The keys of `--columns`; the first spelling is the one that messages show.
_OPTION_KEYS = {
    "id": ("numero", "id", "nom", "id_sdis"),
    "kind": ("type", "kind", "nature", "type_pei"),
    "source": ("source", "ressource", "source_pei"),
    "flow": ("debit", "flow", "flow_m3h"),
    "volume": ("volume", "volume_m3", "capacite"),
    "available": ("disponible", "available", "dispo", "disponibilite"),
    "x": ("x", "lon", "longitude"),
    "y": ("y", "lat", "latitude"),
    "position": ("position",),
}
WANTED = (
    "Un tableau de points d'eau demande une position (lon et lat, x et y, ou position), un type "
    "(type_pei, nature), un débit (debit) ou un volume (volume, capacite), et si possible la "
    "disponibilité (disponible) ; si ses colonnes ont d'autres noms, désignez-les : "
    "--columns type=COLONNE,debit=COLONNE,volume=COLONNE,disponible=COLONNE"
)


@cache
def _table() -> Any:
    return shipped_yaml(RULES / "tables" / "water-points.yaml")


def parse_columns(options: Iterable[str]) -> dict[str, str]:
    """`type=GENRE,debit=Q` as the folded column of each meaning."""
    meanings = {name: key for key, names in _OPTION_KEYS.items() for name in names}
    chosen = {}
    for pair in (pair for option in options for pair in option.split(",") if pair.strip()):
        key, _, column = map(fold, pair.partition("="))
        if key not in meanings or not column:
            keys = listing((names[0] for names in _OPTION_KEYS.values()), "ou")
            raise InputError(
                f"écrivez clé=COLONNE, où la clé est {keys}", place=f"--columns {pair[:60]}"
            )
        chosen[meanings[key]] = column
    if ("x" in chosen) != ("y" in chosen):
        raise InputError("x et y se donnent ensemble", place="--columns")
    return chosen


@cache
def _phrases(name: str, group: str | None = None) -> tuple[str, ...]:
    return tuple(map(fold, _table()[group][name] if group else _table()[name]))


def _mentions(text: str, phrases: Iterable[str]) -> bool:
    words = f"_{fold(text)}_"
    return any(f"_{phrase}_" in words or f"_{phrase}s_" in words for phrase in phrases)


def _name_and_unit(column: str) -> tuple[str, str | None]:
    name = "_".join(word for word in column.split("_") if word not in _table()["filler_words"])
    for suffix, unit in _table()["units"].items():
        if name.endswith(f"_{suffix}"):
            return name.removesuffix(f"_{suffix}"), unit
    return name, None


class WaterLayout:
    """The reading of one table. `chosen` holds the columns that the user names."""

    def __init__(self, present: Sequence[str], chosen: Mapping[str, str]) -> None:
        names = {column: _name_and_unit(column)[0] for column in present}
        self._columns = {
            meaning: [column for name in synonyms for column in present if names[column] == name]
            for meaning, synonyms in _table()["columns"].items()
        }
        self._has_water_column = not set(names.values()).isdisjoint(_table()["telling_columns"])
        self.is_designated = bool(chosen) and set(chosen.values()) <= set(present)
        for meaning, column in chosen.items():
            if column in present:
                for columns in self._columns.values():
                    columns[:] = [other for other in columns if other != column]
                self._columns[meaning] = [column]

    def is_told_by(self, title: str) -> bool:
        """Whether a column that only such tables have, or the title, marks a water table."""
        named = _mentions(title, _phrases("layer_names"))
        return self._has_water_column or (named and self._has("flow", "volume", "kind"))

    def is_shown_by(self, layer: Layer) -> bool:
        """Whether a flow or known kinds mark a water table. A capacity could be a car park's."""
        if self._has("flow"):
            return True
        if not (self._has("kind") and self._has("volume", "available")):
            return False
        features = layer.read(columns=self._columns["kind"])
        return any(self._kinds(self._cells(feature, "kind")) for feature in features)

    def _has(self, *meanings: str) -> bool:
        return any(self._columns[meaning] for meaning in meanings)

    @property
    def gives_availability(self) -> bool:
        return self._has("available", "unavailable", "state")

    def _cells(self, feature: Feature, meaning: str) -> list[str]:
        cells = filter(None, map(feature.attributes.get, self._columns[meaning]))
        return list(cells) if meaning in _EVERY_COLUMN_COUNTS else list(cells)[:1]

    def name(self, feature: Feature) -> str | None:
        return " ".join(printable(feature.first(self._columns["id"]) or "").split()) or None

    def why_unavailable(self, feature: Feature) -> str | None:
        """The table's own word for a point that cannot be counted on."""
        negative = _phrases("negative")
        for cell in self._cells(feature, "available"):
            if loose(cell) not in _phrases("in_service"):
                return cell
        if any(loose(cell) not in negative for cell in self._cells(feature, "unavailable")):
            return "indisponible"
        for cell in self._cells(feature, "state"):
            if loose(cell) in negative or _mentions(cell, _phrases("out_of_service")):
                return cell
        return None

    def doubtful_state(self, feature: Feature) -> str | None:
        known = (*_phrases("in_service"), *_phrases("ownership"))
        return next((c for c in self._cells(feature, "state") if loose(c) not in known), None)

    def _amount(self, feature: Feature, meaning: str) -> float | None:
        column = next((c for c in self._columns[meaning] if c in feature.attributes), None)
        if column is None:
            return None
        text = unicodedata.normalize("NFKC", feature.attributes[column])
        unit = _name_and_unit(column)[1]
        bare = text[-1].isdigit() and not any(map(str.isalpha, text))
        amount = codes.figure(f"{text} {unit}" if unit and bare else text, _UNITS[meaning])
        # `60.000` is how a database writes 60, but `1,200` may be 1.2 or 1200.
        in_doubt = thousands_mark(text) and amount is not None and amount < _LEAST_CREDIBLE
        return None if in_doubt else amount

    def unread_amounts(self, feature: Feature) -> list[str]:
        unread = (meaning for meaning in _UNITS if self._amount(feature, meaning) is None)
        return [cell for meaning in unread for cell in self._cells(feature, meaning)]

    def _kinds(self, cells: list[str]) -> set[str]:
        return {
            kind
            for kind in _table()["kinds"]
            if any(_mentions(cell, _phrases(kind, "kinds")) for cell in cells)
        }

    def supply(self, feature: Feature) -> dict[str, Any]:
        """A water point's `kind`, and its flow or its volume, as far as the row gives them."""
        sources = self._cells(feature, "source")
        own, fed_by = self._kinds(self._cells(feature, "kind")), self._kinds(sources)
        flow, volume = self._amount(feature, "flow"), self._amount(feature, "volume")
        kinds, written = own | fed_by, self._cells(feature, "volume")
        # A « poteau d'aspiration » is no hydrant, and neither is a « borne » on a tank.
        if "hydrant" in own and own.isdisjoint(("suction", "stored")):
            supply = {"kind": "hydrant", "flow_m3h": flow}
        elif "stored" in kinds or (kinds and volume is not None):
            supply = {"kind": "reserve", "volume_m3": volume}
        elif any(_mentions(cell, _phrases("inexhaustible")) for cell in written):
            supply = {"kind": "inexhaustible"}
        elif kinds - {"hydrant"}:
            endless = not written and ("natural" in kinds or not sources)
            supply = {"kind": "inexhaustible" if endless else "reserve"}
        else:
            supply = {"flow_m3h": flow, "volume_m3": volume}
        return {key: value for key, value in supply.items() if value is not None}

"""The heat that crosses an element, as an assessment's result records it."""

from checker.model.exposure import Record


class CalculatedLayer(Record):
    """The properties are those at the ambient; an air gap has none."""

    label: str
    thickness_mm: float
    conductivity_w_mk: float | None
    density_kg_m3: float | None
    heat_capacity_j_kgk: float | None
    varies: bool  # its properties follow the temperature
    source: str
    peak_c: float  # of its outer face, with no margin


class CalculatedValue(Record):
    """One temperature of Table 9-2, beside its limit."""

    criterion: int
    label: str
    calculated_c: float
    retained_c: float  # with the margin on its rise
    limit_c: float | None
    measured_c: float | None  # governs where it is given
    curve_c: list[float]  # with the margin, at each of `time_min`; empty for a difference


class HeatTransfer(Record):
    """One stack of layers of one element, under one fire."""

    subject: str
    part: str | None  # French; where the element has a pane beside an opaque part
    target: str | None  # None under a measured flux
    flux_kw_m2: float  # on top of the flames, if any
    flames_c: float | None
    duration_min: float
    layers: list[CalculatedLayer]
    time_min: list[float]
    values: list[CalculatedValue]
    assumed_pane: bool  # the pane is the thinnest there is, for want of its thickness
    no_proof: str | None  # French: why these values decide nothing

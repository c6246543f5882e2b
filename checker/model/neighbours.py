"""The parcels around the site, as the duty to clear needs them."""

from typing import Annotated

from pydantic import Field

from checker.model.base import Name, Section, Text
from checker.model.geometry import Line, Ring

#: Neighbouring parcels
MAX_NEIGHBOURS = 1_000
#: Constructions, or private roads, of one parcel
MAX_OUTLINES = 200

Outlines = Annotated[list[Ring], Field(max_length=MAX_OUTLINES)]
Roads = Annotated[list[Line], Field(max_length=MAX_OUTLINES)]


class Neighbour(Section):
    id: Name
    parcel: Ring
    buildings: Outlines | None = None
    private_roads: Roads | None = None
    owner: Name | None = None
    same_owner: bool | None = None
    whole_plot: bool | None = None
    exempt: bool | None = None
    owner_address: Text | None = None
    occupant: Name | None = None

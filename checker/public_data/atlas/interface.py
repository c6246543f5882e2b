"""What a source of public data gives, whichever it is."""

from collections.abc import Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from typing import Protocol

from checker.errors import InputError
from checker.inputs.gis.frame import Coordinates, LocalFrame
from checker.inputs.gis.placing import PlacedLayer
from checker.inputs.gis.slopes import Terrain
from checker.public_data.datasets import Datasets

#: Time given to the public data service, after which what is lacking is unknown
SERVICE_SECONDS = 11
#: Characters of an address
ADDRESS_LENGTH = 200
MOST_ADDRESSES = 5
PHOTO_PIXELS = 1200

# What can be lacking, as the user is told.
BUILDINGS, PARCELS, WOODS, HEDGES = "les bâtiments", "les parcelles", "les bois", "les haies"
PLANNING, CLEARING = "le plan d'urbanisme", "la carte du débroussaillement"
RISK_PLANS, RELIEF = "les plans de prévention", "le relief"


class Unavailable(InputError):
    """The source gave no usable answer, which says nothing about what is on the ground."""


@dataclass(frozen=True)
class Address:
    label: str
    lon: float
    lat: float
    exact: bool  # a house number, not a street or a hamlet
    score: float = 1
    commune: str | None = None  # its INSEE code, or blank; None for a position or an id


@dataclass(frozen=True)
class Reach:
    """How far from a spot each kind of data is wanted."""

    near_m: float
    woods_m: float
    glance: bool = False  # only what a map shows: no zone and no relief


@dataclass
class Survey:
    data: Datasets
    credit: str
    planning: list[PlacedLayer] = field(default_factory=list)
    clearing: list[PlacedLayer] = field(default_factory=list)
    easements: list[PlacedLayer] = field(default_factory=list)
    relief: Terrain | None = None  # in the metres of the frame that was surveyed
    lacking: dict[str, str] = field(default_factory=dict)  # what could not be had, and why


class Atlas(Protocol):
    """A source of addresses and layers. It is sent to worker processes, so it must pickle.

    with atlas.survey(LocalFrame(6.35, 43.29), Reach(near_m=160, woods_m=560)) as survey:
        houses = survey.data.buildings
    """

    @property
    def recipient(self) -> str | None:
        """Who receives addresses and positions; None when nothing leaves the machine."""

    @property
    def ignored(self) -> Sequence[str]:
        """What it holds but cannot read, each with its reason."""

    def search(self, text: str, seconds: float = SERVICE_SECONDS) -> list[Address]:
        """The likeliest first. Raises `Unavailable`."""

    def survey(
        self, frame: LocalFrame, reach: Reach, seconds: float = SERVICE_SECONDS
    ) -> AbstractContextManager[Survey]:
        """The layers around the frame's origin. Raises `Unavailable` if none could be had."""

    def photo(self, frame: LocalFrame, half_width_m: float) -> bytes | None:
        """A square JPEG centred on the frame's origin, true north up. Raises `Unavailable`."""

    def overview(self) -> Coordinates | None:
        """Longitudes and latitudes of the buildings, where the source holds few enough to show."""

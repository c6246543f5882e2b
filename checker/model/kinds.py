"""What each kind of element is like, as `rules/vocabulary/kinds.yaml` declares it."""

import re
from collections.abc import Mapping
from functools import cache
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict

from checker.model import vocabulary

Part = Literal["main", "particular", "embers"]
# The prefix lets a misspelt built-in kind be refused before any pack is read, and keeps a pack's
# kinds apart from those of later releases.
LOCAL_KIND = re.compile(r"local_[a-z0-9_]{1,50}")


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Starter(_Entry):
    """The element that `lisiere init` writes, and the keys that it leaves to fill in."""

    id: str
    keys: list[str]


class Kind(_Entry):
    """A kind of element. Adding one takes an entry under `values.kind`, and no Python:

    skylight:
      label: lanterneau
      since_format: 4     # the latest released format plus one, so that no project of it is asked
      part: main
      judged_as: window
      on_roof: true
      opening: true
      starter: {id: lanterneau, keys: [resistance, shutter]}
    """

    label: str
    help: str = ""
    aliases: list[str] = []
    since_format: int
    part: Part  # the step that asks for it
    judged_as: str | None = None  # every rule on that kind applies to this one too
    on_roof: bool = False  # receives the roof's flux
    extended: bool = False  # a position never stands for the whole of it
    opening: bool = False  # takes a shutter, and lies in the envelope
    always_present: bool = False  # declaring it absent is refused
    in_every_house: bool = False  # declaring it absent is doubtful, though not refused
    on_every_facade: bool = False
    layered: bool = False  # takes `layers`
    may_be: list[Literal["party", "interior"]] = []
    zones: list[str] = []  # a pack's kind may be asked for in some zones only
    starter: Starter | None = None
    web: dict[str, Any] = {}  # read by `checker.web.words`


_LOCAL = Kind(label="élément d'un pack local", since_format=1, part="particular")


@cache
def built_in_kinds() -> Mapping[str, Kind]:
    return {name: Kind(**term.traits) for name, term in vocabulary.values("kind").items()}


def kind_named(name: str) -> Kind:
    """A pack's kinds have no trait of shape or place; `Layers.kinds` has their wording."""
    return built_in_kinds().get(name, _LOCAL)

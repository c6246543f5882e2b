"""What each type of source is like, as `rules/vocabulary/source-types.yaml` declares it."""

from collections.abc import Mapping
from functools import cache
from typing import Literal

from pydantic import BaseModel, ConfigDict

from checker.model import vocabulary

Nature = Literal["plant", "shed", "vehicle", "fence", "building", "stock", "other"]


class Taller(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    above_m: float
    burns_as: str


class SourceTraits(BaseModel):
    """A type of source. Adding one takes an entry under `values.source_type`, and no Python:

    caravan:
      label: caravane
      nature: shed
      burns_as: plastic_shed    # or a row of its own in rules/tables/source-types.yaml
    """

    model_config = ConfigDict(extra="forbid", frozen=True)

    label: str
    help: str = ""
    aliases: list[str] = []
    nature: Nature
    burns_as: str | None = None
    when_taller: Taller | None = None
    with_undergrowth: str | None = None  # the type that it then burns as
    tree_from_m: float | None = None  # a lone plant taller than this is a tree

    @property
    def is_construction(self) -> bool:
        """The clearing duty is measured from it."""
        return self.nature in ("shed", "building")


_UNKNOWN = SourceTraits(label="foyer", nature="other")


@cache
def built_in_source_traits() -> Mapping[str, SourceTraits]:
    terms = vocabulary.values("source_type")
    return {name: SourceTraits(**term.traits) for name, term in terms.items()}


def traits_of(source_type: str | None) -> SourceTraits:
    """A type that is omitted, or that the vocabulary lacks, has the nature `other`."""
    return built_in_source_traits().get(source_type or "", _UNKNOWN)

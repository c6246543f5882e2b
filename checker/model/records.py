"""Who assesses what, how, and the documents and opinions that go with it."""

import datetime
from typing import Annotated

from pydantic import BeforeValidator, Field

from checker.model.base import Name, Section, Text
from checker.model.fields import Holds
from checker.model.scalars import parse_commune_code


class Identification(Section):
    name: Text | None = None
    address: Text | None = None
    insee: Annotated[str, BeforeValidator(parse_commune_code)] | None = None
    owner: Text | None = None
    permit: Text | None = None
    parcels: Text | None = None
    stage: Annotated[str, Holds("choice", "stage")] | None = None


class Study(Section):
    body: Text | None = None
    report: Text | None = None
    flux_from: Annotated[str, Holds("choice", "flux_from")] | None = None
    temperatures_from: Annotated[str, Holds("choice", "temperatures_from")] | None = None


class Method(Section):
    date: datetime.date | None = None
    approach: Annotated[str, Holds("choice", "approach")] | None = None
    strategy: Annotated[int, Field(ge=1, le=4)] | None = None
    view_factor: Annotated[Name, Holds("choice", "view_factor", open=True)] = "tables"
    setbacks_feasible: bool | None = None
    self_assessment: bool = False
    study: Study = Field(default_factory=Study)


class Zoning(Section):
    document: Annotated[str, Holds("choice", "zoning_document")] | None = None
    zone: Annotated[Name, Holds("choice", "zone", open=True)] | None = None
    distance_to_forest_m: Annotated[float, Field(ge=0, le=1e6)] | None = None
    woods_area_ha: Annotated[float, Field(gt=0, le=1e7)] | None = None
    plain_zone: bool | None = None
    clearing_zone: bool | None = None
    plan_clearing_m: Annotated[float, Field(ge=0, le=1000)] | None = None
    performance_approach_allowed: bool | None = None


class Assessor(Section):
    firm: Text | None = None
    name: Text | None = None
    address: Text | None = None
    reference: Text | None = None
    logo: Text | None = None


class Evidence(Section):
    file: Text
    kind: Annotated[str, Holds("choice", "evidence_kind")] | None = None
    caption: Text | None = None
    subject: Name | None = None
    step: Annotated[str, Holds("choice", "step")] | None = None


class Opinion(Section):
    rule: Name
    subject: Name | None = None
    kind: Annotated[str, Holds("choice", "opinion_kind")] = "opinion"
    stance: Annotated[str, Holds("choice", "stance")] | None = None
    reason: Text
    author: Text | None = None


class Assumption(Section):
    path: Text
    note: Text

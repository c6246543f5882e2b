"""How a project file points at a table or at an FDS device file."""

from typing import Annotated, Self

from pydantic import BeforeValidator, Field, model_validator

from checker.model.base import Name, Section, Text

TABLE_SUFFIXES = (".xlsx", ".xlsm", ".ods", ".csv", ".tsv", ".txt", ".xls")

Names = Annotated[
    list[Name],
    Field(max_length=200),
    BeforeValidator(lambda value: value if isinstance(value, list) else [value]),
]


class TableReference(Section):
    """Stands for any list of records, or for one of its entries. So does a bare file name."""

    file: Text
    sheet: Name | None = None
    ignore: Names = []


class FdsReference(Section):
    """`measured.fds` of an element. Each key names one device, or several for their worst."""

    file: Text
    flux_kw_m2: Names = []
    glazing_temperature_c: Names = []
    glazing_edge_temperature_c: Names = []
    glazing_gradient_c: Names = []
    back_face_max_c: Names = []
    back_face_mean_c: Names = []
    room_temperature_c: Names = []

    @property
    def devices(self) -> dict[str, list[str]]:
        return {key: names for key, names in self if key != "file" and names}

    @model_validator(mode="after")
    def _names_devices(self) -> Self:
        if not self.devices:
            raise ValueError("nommez au moins un capteur, par exemple « flux_kw_m2: FLUX_SUD »")
        if self.glazing_edge_temperature_c and (
            self.glazing_gradient_c or not self.glazing_temperature_c
        ):
            raise ValueError(
                "glazing_edge_temperature_c s'emploie avec glazing_temperature_c, "
                "à la place de glazing_gradient_c"
            )
        return self


class MeasuredReferences(Section):
    """The key of an element's `measured` that is resolved before the project is validated."""

    fds: FdsReference | None = None

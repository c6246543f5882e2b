"""`lisiere calc view-factor`: Annex A for one flame."""

from typing import TYPE_CHECKING, Annotated

import typer

from checker.cli.calc.options import amount
from checker.cli.common import Format, FormatOption, say, say_json
from checker.french import quantity

if TYPE_CHECKING:
    from checker.exposure.single import Formulations

_DECIMALS = 6


def _percent(share: float) -> str:
    return quantity(100 * share, "%", 2 if share >= 0.001 else 4)


def _document(found: "Formulations | None") -> dict[str, object]:
    if found is None:
        return {"view_factor": 1.0, "formulations": {}}
    swept = {"as3959": found.as3959, "exact": found.exact}
    values = {name: worst.view_factor for name, worst in swept.items()}
    values["ray_tracing"] = found.ray_tracing.value
    return {
        "view_factor": round(found.view_factor, _DECIMALS),
        "formulations": {name: round(value, _DECIMALS) for name, value in values.items()},
        "worst_at": {
            name: {"flame_angle_deg": at.flame_angle_deg, "target_height_m": at.target_height_m}
            for name, at in swept.items()
        },
        "ray_tracing_standard_error": round(found.ray_tracing.standard_error, _DECIMALS),
    }


def _describe(found: "Formulations | None") -> None:
    if found is None:
        say("Immersion : la distance est inférieure à la longueur de flamme (facteur de 100 %).")
        return
    say(f"Facteur de vue retenu : {_percent(found.view_factor)}")
    for label, worst in (("Forme AS 3959", found.as3959), ("Facteur exact", found.exact)):
        angle, height = quantity(worst.flame_angle_deg, "°"), quantity(worst.target_height_m, "m")
        say(f"  {label:<18}{_percent(worst.view_factor):>9}  flamme à {angle}, cible à {height}")
    value, error = map(_percent, found.ray_tracing)
    say(f"  {'Lancer de rayons':<18}{value:>9}  ± {error}, pour contrôle")


def view_factor(
    flame_length: Annotated[float, amount("--flame-length", "m", "Longueur de flamme.")],
    distance: Annotated[float, amount("--distance", "m", "Du foyer à la cible, à l'horizontale.")],
    width: Annotated[
        float | None, amount("--width", "m", "Largeur de flamme ; à défaut, celle d'un disque.")
    ] = None,
    slope: Annotated[
        float | None, amount("--slope", "°", "Pente, positive si le foyer est en contrebas (0).")
    ] = None,
    target_height: Annotated[
        float | None, amount("--target-height", "m", "Hauteur de la cible ; à défaut, la pire.")
    ] = None,
    output_format: FormatOption = Format.text,
) -> None:
    from checker.exposure.catalogue import chart
    from checker.exposure.single import formulations

    width = chart("disc").width_m if width is None else width
    found = formulations(flame_length, width, distance, slope or 0, target_height)
    if output_format is Format.json:
        say_json({"format": 1, "immersion": found is None} | _document(found))
    else:
        _describe(found)


def register(app: typer.Typer) -> None:
    app.command("view-factor", help="Facteur de vue d'une flamme (annexe A du guide).")(view_factor)

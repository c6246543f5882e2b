"""The options that the calculations share."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from checker.cli.common import Format, say, say_json
from checker.errors import InputError

if TYPE_CHECKING:
    from checker.industrial.flame import Fire
    from checker.industrial.method import Method
    from checker.industrial.pallet import Pallet


def typed_number(text: str, flag: str, unit: str = "") -> float:
    """A number as in a project file: `2,5` and `1500 L` are understood."""
    from checker.model.scalars import parse_number

    try:
        return parse_number(text, unit)
    except ValueError as error:
        raise InputError(str(error), place=flag) from error


def amount(flag: str, unit: str, help_text: str) -> Any:
    def parse(text: str) -> float:
        return typed_number(text, flag, unit)

    return typer.Option(flag, parser=parse, metavar=f"<{unit or 'nombre'}>", help=help_text)


def name(flag: str, help_text: str) -> Any:
    return typer.Option(flag, metavar="<nom>", help=help_text)


Length = Annotated[float | None, amount("--length", "m", "Côté du feu auquel la cible fait face.")]
Width = Annotated[float | None, amount("--width", "m", "Autre côté du feu.")]
Diameter = Annotated[float | None, amount("--diameter", "m", "Diamètre d'un feu circulaire.")]
Wind = Annotated[float | None, amount("--wind", "m/s", "Vent soufflant vers la cible.")]
Humidity = Annotated[float | None, amount("--humidity", "%", "Humidité relative (70).")]
Temperature = Annotated[float | None, amount("--temperature", "°C", "Température de l'air (15).")]
Transmissivity = Annotated[
    str | None,
    name("--transmissivity", "Absorption par l'air : bagster, brzustowski, lannoy, none."),
]
Target = Annotated[str | None, name("--target", "Cible : vertical, horizontal, max, cube.")]
TargetHeight = Annotated[float | None, amount("--target-height", "m", "Hauteur de la cible.")]
ScreenHeight = Annotated[float | None, amount("--screen-height", "m", "Hauteur d'un mur écran.")]
ScreenDistance = Annotated[
    float | None, amount("--screen-distance", "m", "Distance du bord du feu à cet écran.")
]
Distances = Annotated[
    list[float] | None, amount("--distance", "m", "Donner le flux à cette distance ; répétable.")
]
ExposureTime = Annotated[
    float | None, amount("--exposure-time", "s", "Durée d'une exposition courte, pour les doses.")
]
Plot = Annotated[
    Path | None,
    typer.Option("--plot", metavar="<fichier>", help="Tracer la courbe (.svg, .png ou .pdf)."),
]


def report_fire(
    title: str,
    fire: "Fire",
    method: "Method",
    *,
    screen: tuple[float | None, float | None],
    distances: list[float] | None,
    exposure_s: float | None,
    output: Format,
    plot: Path | None,
    point_source: bool = False,
    pallet: "Pallet | None" = None,
) -> None:
    from checker.charts.files import write_plot
    from checker.industrial import presentation
    from checker.industrial.effects import effects
    from checker.industrial.profile import Profile, Screen

    height, distance = screen
    if (height is None) != (distance is None):
        raise InputError("un écran demande --screen-height et --screen-distance.")
    wall = None if height is None or distance is None else Screen(height, distance)
    profile = Profile(fire, method.target, method.target_height_m, wall, point_source)
    result = effects(profile, distances or (), exposure_s)
    if plot:
        write_plot(presentation.fire_chart(title, result, pallet), plot)
    if output is Format.json:
        say_json(presentation.fire_document(result, pallet))
    else:
        say(presentation.fire_text(title, result))

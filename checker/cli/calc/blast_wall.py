"""`lisiere calc blast-wall`."""

from typing import Annotated

import typer

from checker.cli.calc.options import Plot, amount, name
from checker.cli.common import Format, FormatOption, say, say_json
from checker.errors import InputError


def register(app: typer.Typer) -> None:
    app.command("blast-wall", help="Effet d'un mur sur la surpression d'une explosion.")(blast_wall)


def blast_wall(
    wall_height: Annotated[float, amount("--wall-height", "m", "Hauteur du mur.")],
    wavelength: Annotated[
        float | None, amount("--wavelength", "m", "Longueur d'onde de l'explosion.")
    ] = None,
    mass: Annotated[float | None, amount("--mass", "kg", "À défaut, masse du nuage.")] = None,
    volume: Annotated[
        float | None, amount("--volume", "m³", "À défaut, volume inflammable du nuage.")
    ] = None,
    product: Annotated[str, name("--product", "Nature du nuage : gas, hydrogen.")] = "gas",
    explosion_type: Annotated[
        int, typer.Option("--explosion-type", help="Type de l'explosion : 1, ou 2 si violente.")
    ] = 1,
    output: FormatOption = Format.text,
    plot: Plot = None,
) -> None:
    from checker.charts.files import write_plot
    from checker.industrial import presentation
    from checker.industrial.blast_wall import Wave, tabulated_wave, wall_effect

    if (wavelength is None) == (mass is None and volume is None):
        raise InputError("indiquez soit --wavelength, soit la taille du nuage (--mass, --volume).")
    if wavelength is None:
        wave = tabulated_wave(
            mass_kg=mass, volume_m3=volume, product=product, explosion_type=explosion_type
        )
    else:
        wave = Wave(wavelength)
    effect = wall_effect(wave, wall_height)
    if plot:
        write_plot(presentation.wall_chart(effect), plot)
    if output is Format.json:
        say_json(presentation.wall_document(effect))
    else:
        say(presentation.wall_text(effect))

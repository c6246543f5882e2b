"""`lisiere calc stored-goods`."""

from typing import Annotated

import typer

from checker.cli.calc import options
from checker.cli.calc.options import amount, name
from checker.cli.common import Format, FormatOption, say, say_json
from checker.errors import InputError


def register(app: typer.Typer) -> None:
    summary = (
        "Feu d'une palette ou d'un stockage de solides.\n\nSans dimensions de stockage, seule la "
        "palette est calculée. Ce n'est pas l'outil FLUMILOG : aucune valeur pour un dossier ICPE."
    )
    app.command("stored-goods", help=summary)(stored_goods)


def _content(text: str) -> tuple[str, float]:
    material, equals, mass = text.partition("=")
    if not equals:
        raise InputError("écrivez MATÉRIAU=MASSE, par exemple bois=200", place="--content")
    return material, options.typed_number(mass, "--content", "kg")


def _size(text: str) -> tuple[float, float, float]:
    sides = text.lower().replace("×", "x").split("x")
    if len(sides) != 3:
        raise InputError("écrivez trois dimensions, par exemple 1.2x0.8x1.5", place="--pallet-size")
    length, width, height = (options.typed_number(side, "--pallet-size", "m") for side in sides)
    return length, width, height


def stored_goods(
    standard: Annotated[
        str | None, name("--pallet", "Palette type : 1510, 1511, 2662, 2663.")
    ] = None,
    contents: Annotated[
        list[str] | None,
        typer.Option("--content", metavar="<nom=kg>", help="Matériau d'une palette ; répétable."),
    ] = None,
    power: Annotated[float | None, amount("--pallet-power", "kW", "Puissance mesurée.")] = None,
    duration: Annotated[float | None, amount("--pallet-duration", "min", "Durée mesurée.")] = None,
    size: Annotated[
        str | None,
        typer.Option("--pallet-size", metavar="<LxlxH>", help="Dimensions en m (1.2x0.8x1.5)."),
    ] = None,
    length: options.Length = None,
    width: options.Width = None,
    height: Annotated[float | None, amount("--height", "m", "Hauteur du stockage.")] = None,
    count: Annotated[
        float | None, amount("--pallet-count", "", "Nombre de palettes (volume plein).")
    ] = None,
    wind: options.Wind = None,
    transmissivity: options.Transmissivity = None,
    humidity: options.Humidity = None,
    temperature: options.Temperature = None,
    target: options.Target = None,
    target_height: options.TargetHeight = None,
    screen_height: options.ScreenHeight = None,
    screen_distance: options.ScreenDistance = None,
    distances: options.Distances = None,
    exposure_time: options.ExposureTime = None,
    output: FormatOption = Format.text,
    plot: options.Plot = None,
) -> None:
    from checker.industrial import base, presentation, stack
    from checker.industrial.pallet import composed_pallet, measured_pallet, standard_pallet

    size_m = None if size is None else _size(size)
    measured = power is not None or duration is not None
    if standard and not contents and not measured:
        pallet = standard_pallet(standard, size_m)
    elif contents and not standard and not measured:
        pallet = composed_pallet(map(_content, contents), size_m)
    elif power is not None and duration is not None and not standard and not contents:
        pallet = measured_pallet(power, duration, size_m)
    else:
        raise InputError(
            "décrivez la palette d'une seule façon : --pallet 1510, --content bois=200, ou "
            "--pallet-power avec --pallet-duration."
        )

    of_stack = (length, width, height, count, screen_height, distances, exposure_time, plot)
    if all(value is None for value in of_stack):
        if output is Format.json:
            say_json(presentation.pallet_document(pallet))
        else:
            say(presentation.pallet_text(pallet))
        return
    if length is None or width is None or height is None:
        raise InputError("un stockage demande --length, --width et --height.")
    chosen = stack.stack_method(
        wind_m_s=wind,
        transmissivity=transmissivity,
        humidity_percent=humidity,
        temperature_c=temperature,
        target=target,
        target_height_m=target_height,
    )
    ground = base.rectangle(length, width)
    options.report_fire(
        f"Feu d'un stockage : {ground.label}",
        stack.stack_fire(ground, height, pallet, chosen, count=count),
        chosen,
        screen=(screen_height, screen_distance),
        distances=distances,
        exposure_s=exposure_time,
        output=output,
        plot=plot,
        pallet=pallet,
    )

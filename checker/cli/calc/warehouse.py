"""`lisiere calc warehouse`."""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli.calc import options
from checker.cli.common import Format, FormatOption, say, say_json
from checker.errors import naming


def register(app: typer.Typer) -> None:
    summary = (
        "Feu d'un entrepôt au cours du temps.\n\nCe n'est pas l'outil FLUMILOG : aucune valeur "
        "pour un dossier ICPE, et aucune distance publiée ne permet de le vérifier."
    )
    app.command("warehouse", help=summary)(warehouse)


def warehouse(
    file: Annotated[
        Path, typer.Argument(metavar="FICHIER", help="Une à trois cellules, décrites en YAML.")
    ],
    time_step: Annotated[
        float | None, options.amount("--time-step", "s", "Pas de temps, de 2 à 60 s (30).")
    ] = None,
    wind: options.Wind = None,
    transmissivity: options.Transmissivity = None,
    humidity: options.Humidity = None,
    temperature: options.Temperature = None,
    target_height: options.TargetHeight = None,
    output: FormatOption = Format.text,
    plot: options.Plot = None,
) -> None:
    from checker.charts.files import write_drawing
    from checker.industrial import accepted
    from checker.industrial.stack import stack_method
    from checker.industrial.warehouse import presentation
    from checker.industrial.warehouse.fire import TIME_STEP_S, warehouse_fire
    from checker.industrial.warehouse.reach import reach
    from checker.inputs.warehouse import read_warehouse
    from checker.output import refuse_overwriting

    weather = stack_method(
        wind_m_s=wind,
        transmissivity=transmissivity,
        humidity_percent=humidity,
        temperature_c=temperature,
        target_height_m=target_height,
    )
    accepted.check(time_step_s=time_step)
    if plot:
        refuse_overwriting(plot, [file])
    with naming(file):
        fire = warehouse_fire(read_warehouse(file), weather, time_step or TIME_STEP_S)
    found = reach(fire)
    if plot:
        write_drawing(presentation.warehouse_drawing(fire, found), plot)
    if output is Format.json:
        say_json(presentation.warehouse_document(fire, found))
    else:
        say(presentation.warehouse_text(fire, found))

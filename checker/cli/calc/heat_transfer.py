"""`lisiere calc heat-transfer`."""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli.calc.options import Plot
from checker.cli.common import Format, FormatOption, say, say_json
from checker.errors import naming


def register(app: typer.Typer) -> None:
    summary = "Températures à travers un mur, un volet ou une vitre, pendant et après un feu."
    app.command("heat-transfer", help=summary)(heat_transfer)


def heat_transfer(
    file: Annotated[
        Path, typer.Argument(metavar="FICHIER", help="Les couches et le feu, décrits en YAML.")
    ],
    output: FormatOption = Format.text,
    plot: Plot = None,
) -> None:
    from checker.charts.files import write_drawing
    from checker.cli.heat_report import calculate
    from checker.inputs.heat_file import read_heat_file
    from checker.output import refuse_overwriting

    with naming(file):
        read = read_heat_file(file)
        if plot:
            refuse_overwriting(plot, read.inputs)
        report = calculate(read)
    if plot:
        write_drawing(report.drawing(), plot)
    if output is Format.json:
        say_json(report.document())
    else:
        say(report.text())

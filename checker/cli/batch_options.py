"""The options of the commands that share out their work."""

from typing import Annotated

import typer

JobsOption = Annotated[
    int | None,
    typer.Option(
        "--jobs",
        min=1,
        max=256,
        metavar="N",
        help="Calculs menés de front ; par défaut, un par cœur.",
    ),
]
SchedulerOption = Annotated[
    str | None,
    typer.Option("--scheduler", metavar="ADRESSE", help="Calculer sur cette grappe Dask."),
]

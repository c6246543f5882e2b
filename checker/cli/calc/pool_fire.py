"""`lisiere calc pool-fire`."""

from typing import Annotated

import typer

from checker.cli.calc import options
from checker.cli.calc.options import amount, name
from checker.cli.common import Format, FormatOption
from checker.errors import InputError


def register(app: typer.Typer) -> None:
    app.command("pool-fire", help="Distances d'effets d'un feu de nappe.")(pool_fire)


def pool_fire(
    fuel: Annotated[str, name("--fuel", "Combustible : gasoline, heating_oil, ethanol, lpg…")],
    model: Annotated[str, name("--model", "Jeu de corrélations : gtdli, fnap, safege.")] = "gtdli",
    length: options.Length = None,
    width: options.Width = None,
    diameter: options.Diameter = None,
    leak_rate: Annotated[
        float | None, amount("--leak-rate", "m³/h", "Fuite continue, qui fixe le diamètre.")
    ] = None,
    volume: Annotated[float | None, amount("--volume", "m³", "Liquide, pour la durée.")] = None,
    mass: Annotated[float | None, amount("--mass", "kg", "Liquide, pour la durée.")] = None,
    burning_rate: Annotated[
        float | None, amount("--burning-rate", "kg/m²/s", "Débit de combustion imposé.")
    ] = None,
    regression_speed: Annotated[
        float | None, amount("--regression-speed", "mm/min", "Ou vitesse de baisse du liquide.")
    ] = None,
    height_model: Annotated[
        str | None, name("--height-model", "Flamme : thomas, moorhouse, heskestad, zukoski.")
    ] = None,
    flame_length: Annotated[
        float | None, amount("--flame-length", "m", "Longueur de flamme imposée.")
    ] = None,
    storage_height: Annotated[
        float | None,
        amount("--storage-height", "m", "Limite la flamme à trois fois cette hauteur."),
    ] = None,
    wind: options.Wind = None,
    widen_base: Annotated[
        bool, typer.Option("--widen-base", help="Élargir la base de la flamme sous le vent.")
    ] = False,
    vapour_density: Annotated[
        float | None, amount("--vapour-density", "kg/m³", "Vapeurs, pour l'inclinaison.")
    ] = None,
    emissive_model: Annotated[
        str | None,
        name("--emissive-model", "Pouvoir émissif : mudan_croce, radiative_fraction, layered."),
    ] = None,
    emissive_power: Annotated[
        float | None,
        amount("--emissive-power", "kW/m²", "Pouvoir émissif imposé (en tranches : au pied)."),
    ] = None,
    smoke_power: Annotated[
        float | None, amount("--smoke-power", "kW/m²", "En tranches : pouvoir émissif au sommet.")
    ] = None,
    radiative_fraction: Annotated[
        float | None, amount("--radiative-fraction", "", "Part rayonnée de la puissance.")
    ] = None,
    point_source: Annotated[
        bool, typer.Option("--point-source", help="Source ponctuelle, pour le champ lointain.")
    ] = False,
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
    from checker.industrial import base, data
    from checker.industrial.burning_rate import leak_pool
    from checker.industrial.method import method
    from checker.industrial.pool_fire import pool_fire

    liquid = data.fuel(fuel)
    chosen = method(
        model,
        burning_rate_kg_m2_s=burning_rate,
        regression_mm_min=regression_speed,
        height_model=height_model,
        flame_length_m=flame_length,
        storage_height_m=storage_height,
        wind_m_s=wind,
        vapour_density_kg_m3=vapour_density,
        emissive_model=emissive_model,
        emissive_power_kw_m2=emissive_power,
        smoky_power_kw_m2=smoke_power,
        radiative_fraction=radiative_fraction,
        transmissivity=transmissivity,
        humidity_percent=humidity,
        temperature_c=temperature,
        target=target,
        target_height_m=target_height,
    )
    if leak_rate is None:
        pool = base.from_sizes(length, width, diameter)
    elif (length, width, diameter) == (None, None, None):
        pool = leak_pool(leak_rate, liquid, chosen)
    else:
        raise InputError("indiquez soit --leak-rate, soit les dimensions de la nappe.")
    options.report_fire(
        f"Feu de nappe : {liquid.label}, {pool.label}",
        pool_fire(pool, liquid, chosen, mass_kg=mass, volume_m3=volume, widen_base=widen_base),
        chosen,
        screen=(screen_height, screen_distance),
        distances=distances,
        exposure_s=exposure_time,
        output=output,
        plot=plot,
        point_source=point_source,
    )

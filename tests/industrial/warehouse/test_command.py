import json
from xml.etree import ElementTree

import numpy as np
import pytest
import yaml
from pypdf import PdfReader

from checker.charts.files import write_drawing
from checker.industrial.warehouse.presentation import warehouse_drawing
from checker.industrial.warehouse.reach import flux_map, reach
from tests.command import lisiere
from tests.houses import EXAMPLES
from tests.industrial.warehouses import RACKS, bulk, burn, cell, wall, walled

EXAMPLE = EXAMPLES / "industrial" / "entrepot.yaml"
CAVEATS = ("FLUMILOG", "ICPE", "Aucune distance")


def calc(tmp_path, *cells, options=(), **top):
    path = tmp_path / "entrepot.yaml"
    path.write_text(yaml.safe_dump({"cells": list(cells)} | top), encoding="utf-8")
    return lisiere("calc", "warehouse", path, *options)


def test_the_example_as_json():
    result = json.loads(lisiere("calc", "warehouse", EXAMPLE, "--format", "json").out)
    released = np.trapezoid(result["power_mw"], result["time_min"]) * 60
    assert released == pytest.approx(result["stored_energy_mj"])
    assert list(result["distances_m"]) == ["north", "east", "south", "west"]
    assert all(side["3"] > side["5"] > side["8"] for side in result["distances_m"].values())
    assert result["cells"][0]["walls"]["west"]["sinks_min"] == 30
    assert result["cells"][1]["ignition_min"] == 120
    assert all(words in result["warnings"][0] for words in CAVEATS)


def test_the_table_tells_when_each_wall_goes_and_which_bounds_were_taken(tmp_path):
    walls = walled(240) | {"north": wall(30, r_min=60), "east": wall(240, r_min=15), "west": "none"}
    text = " ".join(calc(tmp_path, cell(walls=walls)).out.split())
    for words in (
        "nord disparaît à 30 min",
        "est s'affaisse dès 15 min (reste 0,8 m)",
        "sud reste debout",
        "ouest côté ouvert",
        "Manque d'oxygène",
        *CAVEATS,
    ):
        assert words in text


def test_a_wall_hotter_than_its_flames_gets_a_warning(tmp_path):
    pallets = {"pallet_power_kw": 20, "pallet_duration_min": 90}
    run = calc(tmp_path, bulk(pallets=pallets, walls=walled(60, i_min=0)))
    assert "retenez la plus longue" in " ".join(run.out.split())


def test_the_plot_and_its_map(tmp_path):
    fire = burn(bulk(id="<A>", roof="none", walls="none"), step_s=60)
    found = reach(fire)
    grid = flux_map(fire, found.governing)
    northwards = grid.flux_kw_m2[:, len(grid.xs) // 2]
    assert np.interp(20 + found.governing["north"]["5"], grid.ys, northwards) == pytest.approx(
        5, 0.05
    )
    drawing = warehouse_drawing(fire, found)
    for suffix in ("svg", "png", "pdf"):
        write_drawing(drawing, tmp_path / f"plot.{suffix}")
    svg = "".join(ElementTree.parse(tmp_path / "plot.svg").getroot().itertext())
    for text in (svg, PdfReader(tmp_path / "plot.pdf").pages[0].extract_text()):
        assert all(words in text for words in (*CAVEATS, "Puissance (MW)", "8", "<A>"))


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        ([], "liste trop courte"),
        ([cell(id=name) for name in "ABCD"], "3 entrées au plus"),
        ([cell(), cell()], "même identifiant"),
        ([cell(storage_height_m=9)], "cells.A.storage_height_m : le stockage dépasse"),
        ([cell(racks=RACKS | {"double_count": 8})], "cells.A.racks : ces racks et leurs allées"),
        ([cell(racks=RACKS | {"aisle_m": 4})], "ces racks et leurs allées"),
        ([cell(racks=RACKS | {"levels": 6})], "ne tient pas dans un niveau"),
        ([cell(racks=None)], "obligatoire avec « storage: racks »"),
        ([cell(storage="bulk")], "ne va qu'avec lui"),
        ([cell(clear={"north_m": 12, "south_m": 8})], "aucune place"),
        ([cell(pallets={})], "décrivez la palette"),
        ([cell(pallets={"pallet": "1510", "pallet_count": 1300})], "ne peut contenir que"),
        ([bulk(storage_height_m=3, length_m=0.5, width_m=0.5)], "une seule palette"),
        ([cell(roof={"type": "single_metal"})], "roof.r_min"),
        ([cell(roof=None)], "roof : cette donnée est obligatoire"),
        ([cell(walls=walled(15) | {"east": None})], "walls.east : décrivez cette paroi"),
        ([cell(walls=walled(15, y_min=None))], "y_min"),
        ([cell(walls=walled(-5))], "au moins 0"),
        ([cell(length_m=1e6)], "ne peut pas dépasser"),
    ],
)
def test_an_impossible_layout_gets_a_french_error(tmp_path, cells, words):
    run = calc(tmp_path, *cells)
    assert (run.status, run.out) == (2, "")
    assert words in run.err and "entrepot.yaml" in run.err


def test_the_cell_where_the_fire_starts_must_exist(tmp_path):
    assert "« Z »" in calc(tmp_path, cell(), ignition_cell="Z").err


def test_a_warehouse_is_no_project_and_a_project_no_warehouse(tmp_path):
    assert "lisiere calc warehouse" in lisiere("check", EXAMPLE).err
    assert "pas un entrepôt" in lisiere("calc", "warehouse", EXAMPLES / "maison.yaml").err
    (tmp_path / "entrepot.yaml").write_bytes(EXAMPLE.read_bytes())
    (tmp_path / "maison.yaml").write_bytes((EXAMPLES / "maison.yaml").read_bytes())
    run = lisiere("check", tmp_path, "--jobs", 1)
    assert run.status == 0
    assert "lisiere calc warehouse" in " ".join(run.out.split())


def test_the_time_step_is_bounded(tmp_path):
    assert "le pas de temps" in calc(tmp_path, cell(), options=("--time-step", 0)).err

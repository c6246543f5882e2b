"""However a site is written and nested, it gives the same fluxes, or says what was left out."""

import math
import sqlite3
import zipfile
from contextlib import closing

import ezdxf
import numpy as np
import pytest
import shapely
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from shapely import LineString, Point, affinity, box

from checker import assess, load_project
from checker.errors import InputError
from checker.model.surroundings import shape_of
from tests.houses import SIMPLIFIED, house, house_document
from tests.inputs.gis import drawings
from tests.inputs.gis.drawings import HOUSE, VAR
from tests.inputs.gis.test_same_site import typed

FUEL = {"type": "maquis", "height_m": 2, "slope_deg": 0}
CORNERS = shapely.get_coordinates(HOUSE).tolist()[:-1]
SITE = {"building.footprint": CORNERS, "site.origin": {"lon": VAR[0], "lat": VAR[1]}}
FAR, NEAR = box(80, 0, 90, 9), box(17, 0, 27, 9)


def project_with(path, layer="VEG", key="sources", **keys):
    reference = {"file": path.name} | ({"layer": layer} if layer else {}) | keys
    reference |= {"defaults": FUEL} if key == "sources" else {}
    document = house_document(SIMPLIFIED, SITE | {key: reference})
    (path.parent / "projet.yaml").write_text(yaml.safe_dump(document))
    return load_project(path.parent / "projet.yaml")


def shapes_in(project):
    return [shape for source in project.sources or () if (shape := shape_of(source))]


def doubts(project):
    return " ".join(entry.note for entry in project.to_confirm)


def fluxes(project):
    return [(e.target, e.immersion, e.flux_kw_m2) for e in assess(project).exposures]


def draw(layout, shape, layer, hatched=False):
    points, on = shapely.get_coordinates(shape).tolist(), {"layer": layer}
    if isinstance(shape, Point):
        return layout.add_point(points[0], dxfattribs=on)
    if hatched and shape.area:
        hatch = layout.add_hatch(dxfattribs=on)
        hatch.paths.add_polyline_path(points[:-1])
        return hatch
    return layout.add_lwpolyline(
        points[: -1 if shape.area else None], close=bool(shape.area), dxfattribs=on
    )


def new_drawing():
    return ezdxf.new(units=6)


def saved(document, folder):
    document.saveas(folder / "site.dxf")
    return folder / "site.dxf"


def into_block(shape, x, y, turn, x_scale, y_scale):
    """Undo an insertion by hand; every block has its base point at (3, -2)."""
    turned = affinity.rotate(affinity.translate(shape, -x, -y), -turn, origin=(0, 0))
    return affinity.translate(
        affinity.scale(turned, 1 / x_scale, 1 / y_scale, origin=(0, 0)), 3, -2
    )


def as_dxf(folder, nested, spoilt):
    document = new_drawing()
    for rank, (shape, insertions, variant) in enumerate(nested):
        layout, inherits = document.modelspace(), variant and bool(insertions)
        for depth, (x, y, turn, x_scale, y_scale) in enumerate(insertions):
            block = document.blocks.new(f"B{rank}-{depth}", base_point=(3, -2))
            placing = {"rotation": turn, "xscale": x_scale, "yscale": y_scale}
            layer = "VEG" if inherits and not depth else "0"
            layout.add_blockref(block.name, (x, y), placing | {"layer": layer})
            layout, shape = block, into_block(shape, x, y, turn, x_scale, y_scale)
        draw(layout, shape, "0" if inherits else "VEG", hatched=variant)
    if spoilt:
        document.modelspace().add_shape("BOSQUET", dxfattribs={"layer": "VEG"})
    return saved(document, folder)


def as_kml(folder, nested, spoilt):
    text = "<Placemark><Polygon/></Placemark>" * spoilt
    for shape, insertions, variant in nested:
        geometry = drawings.kml_shape(drawings.on_earth(shape))
        geometry = "<MultiGeometry>" * 2 * variant + geometry + "</MultiGeometry>" * 2 * variant
        folders = "".join(f"<Folder><name>{turn or ''}</name>" for _, _, turn, *_ in insertions)
        text += f"{folders}<Placemark>{geometry}</Placemark>{'</Folder>' * len(insertions)}"
    return kml(folder, text)


def kml(folder, inside, outside=""):
    (folder / "site.kml").write_text(
        '<kml xmlns:gx="http://www.google.com/kml/ext/2.2"><Document><name>site</name>'
        f"<Folder><name>VEG</name>{inside}</Folder>{outside}</Document></kml>"
    )
    return folder / "site.kml"


def collected(nested, spoilt):
    shapes = [None] * spoilt
    for shape, insertions, _ in nested:
        for _ in insertions:
            shape = shapely.GeometryCollection([shape])
        shapes.append(shape)
    return [(shape, {}) for shape in shapes]


def as_geojson(folder, nested, spoilt):
    return drawings.write_geojson(folder / "veg.geojson", collected(nested, spoilt))


def as_geopackage(folder, nested, spoilt):
    return drawings.write_layer(folder / "site.gpkg", collected(nested, spoilt), layer="VEG")


def as_shapefiles(folder, nested, spoilt):
    """One Shapefile holds one kind of shape, so a zip holds a folder to each."""
    with zipfile.ZipFile(folder / "site.zip", "w") as archive:
        for rank, (shape, *_) in enumerate(nested):
            features = [(shape, {"id": f"s{rank}"})] + [(None, {"id": f"n{rank}"})] * spoilt
            drawings.write_layer(folder / "veg.shp", features)
            for part in folder.glob("veg.*"):
                archive.write(part, f"{rank}/{part.name}")
    return folder / "site.zip"


@st.composite
def fuels(draw):
    x, y = draw(st.integers(20, 70)) + 0.37, draw(st.integers(-40, 40)) + 0.21
    width, depth = draw(st.integers(4, 20)) + 0.4, draw(st.integers(4, 20)) + 0.3
    area = box(x, y, x + width, y + depth)
    return draw(st.sampled_from([area, LineString(area.exterior.coords[:3]), Point(x, y)]))


scales = st.sampled_from([1, -1, 0.01, 2.5])
insertions = st.tuples(
    st.integers(-50, 10), st.integers(-50, 50), st.integers(0, 359), scales, scales
)
nestings = st.tuples(fuels(), st.lists(insertions, max_size=3), st.booleans())


@pytest.mark.parametrize("write", [as_dxf, as_kml, as_geojson, as_geopackage, as_shapefiles])
@settings(max_examples=12)
@given(st.lists(nestings, min_size=1, max_size=3, unique_by=lambda n: n[0].bounds), st.booleans())
def test_the_same_fluxes_or_a_word_on_what_was_left_out(tmp_path_factory, write, nested, spoilt):
    project = project_with(write(tmp_path_factory.mktemp("site"), nested, spoilt))
    sources = [typed(shape, FUEL | {"id": f"s{rank}"}) for rank, (shape, *_) in enumerate(nested)]
    assert len(shapes_in(project)) == len(nested)
    for read, (drawn, *_) in zip(shapes_in(project), nested, strict=True):
        assert read.hausdorff_distance(drawn) < 0.002
    assert bool(project.to_confirm) == spoilt
    if spoilt:
        assert assess(project).verdict != "compliant"
    else:
        assert fluxes(project) == fluxes(house(SIMPLIFIED, SITE | {"sources": sources}))


def drawn(tmp_path, fill, **keys):
    document = new_drawing()
    fill(document, document.modelspace())
    return project_with(saved(document, tmp_path), **keys)


VEG = {"layer": "VEG"}


def test_an_arrayed_block_gives_every_copy(tmp_path):
    def fill(document, model):
        draw(document.blocks.new("MASSIF"), box(0, 0, 4, 5), "0")
        model.add_blockref("MASSIF", (50, 0), VEG | {"rotation": 90}).grid((2, 3), (10, 20))

    corners = {shape.bounds[2:] for shape in shapes_in(drawn(tmp_path, fill))}
    assert corners == {(50 - 10 * row, 4 + 20 * column) for row in (0, 1) for column in (0, 1, 2)}


def hatch_with_island(model):
    hatch = model.add_hatch(dxfattribs=VEG)
    for ring in (box(20, 0, 40, 20), box(25, 5, 30, 10)):
        hatch.paths.add_polyline_path(ring.exterior.coords[:-1])
        draw(model, ring, "VEG")


def hatched_circle(model):
    model.add_circle((30, 0), 5, VEG)
    model.add_hatch(dxfattribs=VEG).paths.add_edge_path().add_arc((30, 0), 5)


SEEN_FROM_BELOW = VEG | {"extrusion": (0, 0, -1)}
HALF_DISC = [(25, 0, 0), (35, 0, 1)]


@pytest.mark.parametrize(
    ("add", "bounds", "size"),
    [
        (lambda m: m.add_circle((30, 0), 5, VEG), (25, -5, 35, 5), 25 * math.pi),
        (lambda m: m.add_circle((-30, 0), 5, SEEN_FROM_BELOW), (25, -5, 35, 5), 25 * math.pi),
        (hatched_circle, (25, -5, 35, 5), 25 * math.pi),
        (hatch_with_island, (20, 0, 40, 20), 375),
        (lambda m: m.add_arc((30, 0), 5, 270, 90, dxfattribs=VEG), (30, -5, 35, 5), 5 * math.pi),
        (
            lambda m: m.add_ellipse((30, 0), (6, 0), 0.5, dxfattribs=VEG),
            (24, -3, 36, 3),
            18 * math.pi,
        ),
        (
            lambda m: m.add_lwpolyline(HALF_DISC, "xyb", close=True, dxfattribs=VEG),
            (25, 0, 35, 5),
            12.5 * math.pi,
        ),
        (
            lambda m: m.add_polyline2d(HALF_DISC, "xyb", close=True, dxfattribs=VEG),
            (25, 0, 35, 5),
            12.5 * math.pi,
        ),
        (lambda m: m.add_polyline3d([(20, 0, 1), (20, 9, 7)], dxfattribs=VEG), (20, 0, 20, 9), 9),
        (lambda m: m.add_spline([(20, 0), (23, 4), (26, 8)], dxfattribs=VEG), (20, 0, 26, 8), 10),
        (lambda m: m.add_solid([(20, 0), (26, 0), (20, 4), (26, 4)], VEG), (20, 0, 26, 4), 24),
        (lambda m: m.add_3dface([(20, 0), (26, 0), (26, 4)], VEG), (20, 0, 26, 4), 12),
        (lambda m: m.add_line((20, 0), (26, 8), VEG), (20, 0, 26, 8), 10),
    ],
)
def test_every_kind_of_stroke_is_one_source(tmp_path, add, bounds, size):
    project = drawn(tmp_path, lambda _, model: add(model))
    (shape,) = shapes_in(project)
    assert shape.bounds == pytest.approx(bounds, abs=0.01)
    assert (shape.area or shape.length) == pytest.approx(size, rel=0.002)
    assert not project.to_confirm


def test_a_wall_of_two_lines(tmp_path):
    def fill(_, model):
        model.add_mline([(20, 0), (20, 9)], dxfattribs=VEG | {"scale_factor": 0.2})

    screens = drawn(tmp_path, fill, key="screens").screens
    assert sorted(screen.line for screen in screens) == [[(x, 0), (x, 9)] for x in (20, 20.2)]


def test_a_trees_symbol_is_one_plant(tmp_path):
    def fill(document, model):
        symbol = document.blocks.new("PIN")
        for angle in np.radians(range(0, 360, 30)):
            symbol.add_line((0, 0), (math.cos(angle), math.sin(angle)), {"layer": "HOUPPIERS"})
        model.add_blockref("PIN", (30, 0), VEG)
        model.add_blockref("PIN", (50, 0), VEG | {"xscale": 4, "yscale": 4})

    small, large = shapes_in(drawn(tmp_path, fill))
    assert (small, large.bounds) == (Point(30, 0), (46, -4, 54, 4))
    assert large.area == pytest.approx(3 * 4**2, abs=0.01)


def test_a_frozen_layer_and_its_labels_leave_no_doubt(tmp_path):
    def fill(document, model):
        document.layers.add("VEG").freeze()
        draw(model, NEAR, "VEG")
        model.add_text("maquis", dxfattribs=VEG)
        model.add_shape("BOSQUET", dxfattribs={"layer": "DIVERS"})

    project = drawn(tmp_path, fill)
    assert (len(shapes_in(project)), project.to_confirm) == (1, [])
    assert all(words in " ".join(project.remarks) for words in ("gelé", "non lus : 1", "mètres"))


def on_paper(document, _):
    draw(document.layout("Layout1"), NEAR, "VEG")


def external(document, model):
    document.add_xref_def("fond.dwg", "FOND")
    document.layers.new("FOND-VEG").dxf.unprotected_set("name", "FOND|VEG")
    model.add_blockref("FOND", (0, 0))


def in_a_loop(document, model):
    document.blocks.new("A").add_blockref("A", (1, 0))
    model.add_blockref("A", (0, 0))


def split_between_layers(document, model):
    block = document.blocks.new("A")
    draw(block, box(60, 0, 70, 9), "0")
    draw(block, NEAR, "HOUPPIERS")
    model.add_blockref("A", (0, 0), VEG)


def under_a_frozen_layer(document, model):
    document.layers.add("VARIANTE").freeze()
    draw(document.blocks.new("A"), NEAR, "VEG")
    model.add_blockref("A", (0, 0), {"layer": "VARIANTE"})


@pytest.mark.parametrize(
    ("add", "reason"),
    [
        (on_paper, "espace papier : 1"),
        (external, "référence externe « FOND » : 1"),
        (in_a_loop, "défini en boucle : 1"),
        (lambda _, model: model.add_blockref("ABSENT", (0, 0)), "« ABSENT » absent"),
        (split_between_layers, "sont sur HOUPPIERS : 1"),
        (under_a_frozen_layer, "calque gelé « VARIANTE »"),
        (
            lambda _, model: model.add_polyface(VEG).append_face([(0, 0), (1, 0), (1, 1)]),
            "illisible",
        ),
    ],
)
def test_what_a_drawing_hides_is_to_confirm(tmp_path, add, reason):
    def fill(document, model):
        draw(model, FAR, "VEG")
        add(document, model)

    assert reason in doubts(drawn(tmp_path, fill))


def test_a_faulty_entity_only_concerns_its_own_layer(tmp_path):
    entities = [drawings.polyline("VEG", FAR.exterior.coords), drawings.polyline("B", [("x", 0)])]
    assert not project_with(drawings.write_dxf(tmp_path / "a.dxf", entities)).to_confirm
    assert "illisible : 1" in doubts(project_with(tmp_path / "a.dxf", layer=None))


def test_blocks_that_multiply_are_refused_before_they_are_unfolded(tmp_path):
    def fill(document, model):
        for depth in range(9):
            model.add_blockref(f"B{depth}", (0, 0), VEG).grid((10, 10), (1, 1))
            model = document.blocks.new(f"B{depth}")

    with pytest.raises(InputError, match="dessin trop chargé"):
        drawn(tmp_path, fill)


@pytest.mark.parametrize(("code", "unit", "metres"), [(1, "in", 0.0254), (2, "ft", 0.3048)])
def test_an_imperial_header_needs_the_key(tmp_path, code, unit, metres):
    entities = [[0, "POINT", 8, "VEG", 10, 1000, 20, 0]]
    path = drawings.write_dxf(tmp_path / "a.dxf", entities, code)
    with pytest.raises(InputError, match="clé unit"):
        project_with(path)
    assert project_with(path, unit=unit).sources[0].point == (1000 * metres, 0)
    project = project_with(path, unit="cm")
    assert project.sources[0].point == (10, 0)
    assert "lu en centimètres" in project.remarks[0]


def test_an_unclosed_wing_is_not_lost_from_a_footprint(tmp_path):
    def doubts_with(stroke):
        def fill(_, model):
            for shape in (HOUSE, LineString(stroke)):
                draw(model, shape, "VEG")

        return doubts(drawn(tmp_path, fill, key="building.footprint"))

    assert not doubts_with([(7, 0), (7, 9)])
    assert "hors du contour retenu : 1" in doubts_with([(14, 0), (20, 0), (20, 9), (14.3, 9)])


FAR_MARK = f"<Placemark>{drawings.kml_shape(drawings.on_earth(FAR))}</Placemark>"
SPOT = "<Point><coordinates>6.3503,43.29</coordinates></Point>"
EMPTY = "<Point><coordinates/></Point>"


@pytest.mark.parametrize(
    ("extra", "shapes", "reason"),
    [
        ("<NetworkLink><Link><href>autre.kml</href></Link></NetworkLink>", 1, "lien vers"),
        ("<GroundOverlay><name>plan</name></GroundOverlay>", 1, "image plaquée"),
        ("<Placemark><name>note</name></Placemark>", 1, "sans tracé"),
        (f"<Placemark>{EMPTY}</Placemark>", 1, "illisible"),
        (f"<Placemark><MultiGeometry>{SPOT}{EMPTY}</MultiGeometry></Placemark>", 2, "illisible"),
        (
            "<Placemark><Model><Location><longitude>6.3503</longitude><latitude>43.29</latitude>"
            "</Location></Model></Placemark>",
            2,
            "maquette",
        ),
    ],
)
def test_a_kml_object_is_reported_in_its_folder_and_harmless_outside(
    tmp_path, extra, shapes, reason
):
    inside = project_with(kml(tmp_path, f"{FAR_MARK}<Folder><name>B</name>{extra}</Folder>"))
    assert len(shapes_in(inside)) == shapes
    assert reason in doubts(inside)
    outside = project_with(kml(tmp_path, FAR_MARK, f"<Folder><name>B</name>{extra}</Folder>"))
    assert (len(outside.sources), outside.to_confirm) == (1, [])


def test_a_link_may_hold_anything_that_a_filter_asks_for(tmp_path):
    mark = FAR_MARK.replace("<Placemark>", "<Placemark><name>a</name>")
    assert "lien" in doubts(
        project_with(kml(tmp_path, mark + "<NetworkLink/>"), where={"name": "a"})
    )


def test_a_recorded_track_is_a_line(tmp_path):
    steps = "<gx:coord>6.3503 43.29 1</gx:coord><gx:coord>6.3503 43.2901 1</gx:coord>"
    project = project_with(kml(tmp_path, f"<Placemark><gx:Track>{steps}</gx:Track></Placemark>"))
    assert shapes_in(project)[0].length == pytest.approx(11.11, abs=0.01)


@pytest.mark.parametrize("name", ["veg.gpkg", "veg.shp", "veg.geojson"])
def test_a_layer_read_by_area_still_tells_of_what_has_no_place(tmp_path, name):
    rows = [(box(x, 20, x + 2, 22), {"id": x}) for x in range(0, 55_000, 50)]
    rows += [(None, {"id": 1}), (shapely.Polygon(), {"id": 2})]
    project = project_with(drawings.write_layer(tmp_path / name, rows))
    assert len(shapes_in(project)) == 11
    assert "2 objets non lus" in doubts(project)


def altered(tmp_path, *statements):
    rows = [(FAR, {"note": "a"}), (NEAR, {"note": "b"})]
    path = drawings.write_layer(tmp_path / "veg.gpkg", rows, layer_options={"SPATIAL_INDEX": "NO"})
    with closing(sqlite3.connect(path, isolation_level=None)) as database:
        for statement in statements:
            database.execute(statement)
    return project_with(path)


def test_a_damaged_geometry_is_not_passed_over(tmp_path):
    with pytest.raises(InputError, match="endommagé"):
        altered(tmp_path, "UPDATE veg SET geom = substr(geom, 1, 60) WHERE fid = 2")


@pytest.mark.parametrize(
    ("kind", "value"),
    [
        ("DATETIME", "'2020-03-04T08:15:60.000'"),
        ("DATE", "'2021-02-31'"),
        ("DATE", "'0000-00-00'"),
        ("TEXT", "CAST(x'e9e9' AS TEXT)"),
    ],
)
def test_a_column_that_is_not_needed_never_blocks(tmp_path, kind, value):
    project = altered(tmp_path, f"ALTER TABLE veg ADD maj {kind}", f"UPDATE veg SET maj = {value}")
    assert (len(shapes_in(project)), project.to_confirm) == (2, [])


def test_a_record_that_a_shapefile_marks_as_deleted_is_reported(tmp_path):
    drawings.write_layer(tmp_path / "veg.shp", [(FAR, {"nom": "loin"}), (NEAR, {"nom": "pres"})])
    table = tmp_path / "veg.dbf"
    table.write_bytes(table.read_bytes().replace(b" pres", b"*pres"))
    assert "supprimé ou perdu : 1" in doubts(project_with(tmp_path / "veg.shp"))


def test_a_faulty_file_in_an_archive_does_not_block_the_others(tmp_path):
    (tmp_path / "notice.json").write_text('{"auteur": "SIG"}')
    files = [drawings.write_geojson(tmp_path / "veg.json", [(FAR, {})]), tmp_path / "notice.json"]
    path = drawings.write_zip(tmp_path / "a.zip", files)
    assert not project_with(path).to_confirm
    assert "notice" in doubts(project_with(path, layer=None))

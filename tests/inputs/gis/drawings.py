"""GIS files of made-up sites. Metres are laid on the Earth by geodesics, not by the product."""

import json
import math
import warnings
import zipfile
from xml.sax.saxutils import escape

import numpy as np
import pyogrio
import pyproj
import rasterio
import shapely

VAR = (6.35, 43.29)
HOUSE = shapely.Polygon([(0, 0), (14, 0), (14, 9), (0, 9)])
_ELLIPSOID = pyproj.Geod(ellps="GRS80")


def on_earth(shape, crs="EPSG:4326", origin=VAR):
    transformer = pyproj.Transformer.from_crs(4326, crs, always_xy=True)

    def place(x, y):
        lon, lat, _ = _ELLIPSOID.fwd(*origin, math.degrees(math.atan2(x, y)), math.hypot(x, y))
        return transformer.transform(lon, lat)

    return shapely.transform(shape, lambda xy: np.reshape([place(*p) for p in xy], (-1, 2)))


def write_layer(path, features, crs="EPSG:2154", layer=None, origin=VAR, **options):
    """Write (shape in metres, attributes) pairs through GDAL, as QGIS does."""
    names = list(dict.fromkeys(name for _, values in features for name in values))
    columns = []
    for name in names:
        column = [values.get(name) for _, values in features]
        numeric = any(isinstance(value, int | float) for value in column)
        columns.append(np.array(column, dtype=float if numeric else object))
    shapes = [on_earth(shape, crs, origin) if crs else shape for shape, _ in features]
    kinds = {shape.geom_type for shape in shapes if shape}
    with warnings.catch_warnings(action="ignore"):
        pyogrio.raw.write(
            path,
            shapely.to_wkb(np.array(shapes, dtype=object)),
            columns,
            names,
            layer=layer,
            crs=crs,
            geometry_type=kinds.pop() if len(kinds) == 1 else "Unknown",
            **({"driver": "KML"} if path.suffix == ".kml" else {}) | options,
        )
    return path


def geojson_features(features, crs="EPSG:4326", origin=VAR):
    return [
        {
            "type": "Feature",
            "properties": values,
            "geometry": shape
            and (on_earth(shape, crs, origin) if crs else shape).__geo_interface__,
        }
        for shape, values in features
    ]


def write_geojson(path, features, crs="EPSG:4326", origin=VAR, **members):
    """No system is declared unless `members` does so."""
    collection = {"type": "FeatureCollection", "features": geojson_features(features, crs, origin)}
    path.write_text(json.dumps(collection | members, ensure_ascii=False), encoding="utf-8")
    return path


def kml_shape(shape):
    def positions(line):
        text = "\n".join(f"{x!r},{y!r},212" for x, y in line.coords)
        return f"<coordinates>{text}</coordinates>"

    if shape.geom_type == "Polygon":
        rings = [("outer", shape.exterior), *(("inner", hole) for hole in shape.interiors)]
        inside = "".join(
            f"<{side}BoundaryIs><LinearRing>{positions(ring)}</LinearRing></{side}BoundaryIs>"
            for side, ring in rings
        )
        return f"<Polygon>{inside}</Polygon>"
    if hasattr(shape, "geoms"):
        return f"<MultiGeometry>{''.join(map(kml_shape, shape.geoms))}</MultiGeometry>"
    return f"<{shape.geom_type}>{positions(shape)}</{shape.geom_type}>"


def write_kml(path, folders):
    """As Google Earth saves it: folders of named placemarks, with altitudes."""
    text = '<?xml version="1.0" encoding="UTF-8"?>\n<kml xmlns="http://www.opengis.net/kml/2.2">'
    text += "<Document><name>site</name>"
    for folder, features in folders.items():
        text += f"<Folder><name>{folder}</name>"
        for shape, values in features:
            data = "".join(
                f'<Data name="{key}"><value>{escape(str(value))}</value></Data>'
                for key, value in values.items()
                if key != "id"
            )
            text += f"<Placemark><name>{values.get('id', '')}</name><ExtendedData>{data}"
            text += f"</ExtendedData>{kml_shape(on_earth(shape))}</Placemark>\n"
        text += "</Folder>"
    path.write_text(text + "</Document></kml>", encoding="utf-8")
    return path


def polyline(layer, points, closed=True):
    head = [0, "LWPOLYLINE", 8, layer, 90, len(points), 70, int(closed)]
    return head + [code for x, y in points for code in (10, x, 20, y)]


def write_dxf(path, entities, units=6, blocks=(), encoding="cp1252"):
    codes = [0, "SECTION", 2, "HEADER", 9, "$INSUNITS", 70, units, 0, "ENDSEC"]
    codes += [0, "SECTION", 2, "BLOCKS", *blocks, 0, "ENDSEC"]
    codes += [0, "SECTION", 2, "ENTITIES", *(c for entity in entities for c in entity)]
    lines = [*map(str, codes), "0", "ENDSEC", "0", "EOF", ""]
    path.write_bytes("\r\n".join(lines).encode(encoding))
    return path


def write_zip(path, files, folder=""):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for file in files:
            archive.write(file, folder + file.name)
    return path


def write_terrain(path, level, crs="EPSG:2154", half_width=150, cell=2.0, **options):
    """A grid whose cell at (x, y) true metres from the origin has the height `level(x, y)`."""
    x0, y0 = on_earth(shapely.Point(0, 0), crs).coords[0]
    scale = 1e-5 if crs == "EPSG:4326" else 1
    count, step, half = int(2 * half_width / cell), cell * scale, half_width * scale
    centres = (np.arange(count) + 0.5) * step - half
    east, north = np.meshgrid(x0 + centres, y0 - centres)
    lon, lat = pyproj.Transformer.from_crs(crs, 4326, always_xy=True).transform(east, north)
    azimuth, _, far = _ELLIPSOID.inv(np.full_like(lon, VAR[0]), np.full_like(lat, VAR[1]), lon, lat)
    levels = level(far * np.sin(np.radians(azimuth)), far * np.cos(np.radians(azimuth)))
    transform = rasterio.Affine(step, 0, x0 - half, 0, -step, y0 + half)
    profile = {"width": count, "height": count, "count": 1, "dtype": "float32", "nodata": -99999}
    driver = "AAIGrid" if path.suffix == ".asc" else "GTiff"
    with rasterio.open(
        path, "w", driver, crs=crs, transform=transform, **profile, **options
    ) as out:
        out.write(levels.astype("float32"), 1)
    return path

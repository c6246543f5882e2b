"""What a file of a zip or of a folder is, when it is no layer that Lisière reads.

Loads no GIS library.
"""

import re
from collections.abc import Container
from pathlib import Path, PurePath

# By the suffix of the file that they accompany.
_SIDECARS = {
    ".shp": (".shx", ".dbf"),
    ".tab": (".dat", ".map", ".id", ".ind", ".dbf"),
    ".mif": (".mid",),
    ".gpkg": (".gpkg-wal", ".gpkg-journal"),
}
# Systems, indexes, styles, metadata, documents and pictures: none holds a feature.
_NO_FEATURES = re.compile(
    r"\.(prj|qpj|cpg|cst|qix|sbn|sbx|fix|atx|ain|aih|ixs|mxs|idm|gpkg-shm|csvt"
    r"|tfw|tifw|tiffw|wld|jgw|pgw|ovr|aux|rrd|msk|qml|qmd|sld|lyr|lyrx|qlr|qgs|qgz|qgd|mxd|aprx|wor"
    r"|xml|xsd|xsl|gfs|md5|sha1|sha256|log|ini|lock|bak|dwl|dwl2|url|lnk"
    r"|pdf|doc|docx|odt|rtf|md|htm|html|css|js|png|jpg|jpeg|gif|bmp|svg|webp|heic|ico|dae|ttf)~?"
)
# Notes, and the tables without shapes of a risk prevention plan in the COVADIS layout.
_NOTES = re.compile(r"lisez.?moi|read.?me|licen[cs]e|copying|\.git\w+|n_\w+_ppr\w+\.dbf")
_XML_LAYER = re.compile(rb"<(\w+:)?(FeatureCollection|featureMembers?|kml|gpx|osm)[\s>]")
_HEAD_BYTES = 10_000
_SYSTEM_CLUTTER = re.compile(r"\._.*|\.ds_store|\.~lock\..*|~\$.*|thumbs\.db", re.DOTALL)

_EXPORT = "exportez-le en GeoPackage ou en GeoJSON, avec QGIS par exemple"
_ADVICE = {
    **dict.fromkeys((".dwg", ".dgn", ".dwf", ".rvt", ".pln"), "enregistrez le dessin en DXF"),
    **dict.fromkeys((".ifc", ".skp", ".pdf"), "exportez le plan en DXF"),
    **dict.fromkeys((".7z", ".rar", ".tar", ".tgz", ".bz2", ".xz"), "à décompresser d'abord"),
    **dict.fromkeys((".gml", ".fgb", ".gdb", ".mdb", ".sqlite", ".parquet", ".thf"), _EXPORT),
    **dict.fromkeys((".osm", ".pbf", ".topojson", ".tcx", ".fit", ".e00", ".vrt"), _EXPORT),
    **dict.fromkeys((".qgs", ".qgz", ".mxd", ".aprx"), "nommez le fichier de la couche elle-même"),
    **dict.fromkeys((".las", ".laz", ".xyz"), "tirez-en un modèle de terrain en GeoTIFF"),
}
_MAIN_FILES = {part: main for main, parts in reversed(_SIDECARS.items()) for part in parts}
UNREAD_SUFFIXES = (*_ADVICE, ".shx", ".dbf", ".map", ".mid")


def sidecar_suffixes(suffix: str) -> tuple[str, ...]:
    """The suffixes of the files that hold part of a layer's features, beside its main file."""
    return _SIDECARS.get(suffix, ())


def is_clutter(name: PurePath) -> bool:
    """Whether an operating system or an office suite left this file by itself."""
    lower = name.as_posix().lower().split("/")
    return "__macosx" in lower or bool(_SYSTEM_CLUTTER.fullmatch(lower[-1]))


def is_beside_the_data(name: PurePath, present: Container[PurePath]) -> bool:
    """Whether a file holds no feature, or is read with a main file of `present`.

    `present` holds the paths of the same zip or folder, in lower case.
    """
    lower = type(name)(str(name).lower())
    if is_clutter(lower) or _NO_FEATURES.fullmatch(lower.suffix) or _NOTES.fullmatch(lower.name):
        return True
    mains = (main for main, parts in _SIDECARS.items() if lower.suffix in parts)
    return any(lower.with_suffix(m + end) in present for m in mains for end in ("", ".gz"))


def is_xml_layer(path: Path) -> bool:
    """Whether a `.xml` file holds features, and not the metadata that its name suggests."""
    with path.open("rb") as stream:
        return bool(_XML_LAYER.search(stream.read(_HEAD_BYTES)))


def why_unread(name: PurePath) -> str:
    """In French: the format that is not read, and what to do about it."""
    suffix = name.suffix.lower()
    if main := _MAIN_FILES.get(suffix):
        return f"un fichier {suffix} ne se lit qu'avec le {main} qu'il accompagne"
    what = f"format {suffix[1:20].upper()}" if suffix else "format"
    usual = "formats lus : GeoPackage, Shapefile, GeoJSON, KML, GPX, MapInfo et DXF, zippés ou non"
    return f"{what} non pris en charge ; {_ADVICE.get(suffix, usual)}"

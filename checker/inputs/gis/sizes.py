"""How much a GIS file may hold."""

from checker.errors import InputError
from checker.exposure.catalogue import Figures
from checker.french import MEGABYTE, megabytes, quantity

#: A GeoPackage, Shapefile, MapInfo table or GeoTIFF, which is read by bounding box
INDEXED_FILE_BYTES = 20_000 * MEGABYTE
#: A GeoJSON or MIF file, once decompressed
GEOJSON_BYTES = 250 * MEGABYTE
#: An ASCII grid
ASCII_GRID_BYTES = 250 * MEGABYTE
#: A KML, GPX, DXF or CSV file, which is read whole
TEXT_FILE_BYTES = 30 * MEGABYTE
#: All that a zip, a KMZ or a gzipped file unpacks to, at any depth
UNZIPPED_BYTES = 2_000 * MEGABYTE
#: Entries of a zip or KMZ, at any depth
ZIP_ENTRIES = 5_000
#: Archives inside one another; a deeper one is named and not read
ARCHIVE_NESTING = 3
#: One feature
FEATURE_BYTES = 8 * MEGABYTE
#: Features in one read
FEATURES_READ = 500_000
#: Vertices of one DXF layer, once its blocks are unfolded
DRAWN_VERTICES = 5_000_000
#: Tags in one KML or GPX feature
XML_TAGS_IN_A_FEATURE = 100_000
#: Levels of nesting
NESTING = 50
#: Terrain cells around the site
TERRAIN_CELLS = 16_000_000
#: Distance to which a pack may have sources, woods or water looked for
SEARCH_M = 5_000


def search_m(figures: Figures, parameter: str = "source_reach_m") -> float:
    """A distance that the rules in force want looked at around a building."""
    if figures[parameter] > SEARCH_M:
        raise InputError(
            f"un pack de règles porte {parameter} à {quantity(figures[parameter], 'm')} ; les "
            f"données géographiques ne sont lues que jusqu'à {quantity(SEARCH_M, 'm')}"
        )
    return figures[parameter]


def check_size(size: int, limit: int, file: object, what: str = "fichier") -> None:
    if size > limit:
        raise InputError(
            f"{what} de plus de {megabytes(limit)} ; exportez seulement les abords du projet",
            file,
        )


def feature_too_large(file: object) -> InputError:
    return InputError(
        f"un objet pèse plus de {megabytes(FEATURE_BYTES)} ; simplifiez ou découpez son tracé",
        file,
    )


def too_deep(file: object) -> InputError:
    return InputError(f"plus de {NESTING} niveaux d'imbrication", file)

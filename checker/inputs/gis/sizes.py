"""How much a GIS file may hold. `docs/geodata.md` states the same figures."""

from checker.errors import InputError
from checker.french import MEGABYTE, megabytes

INDEXED_FILE_BYTES = 20_000 * MEGABYTE  # GeoPackage, Shapefile, GeoTIFF: read by bounding box
GEOJSON_BYTES = 250 * MEGABYTE
ASCII_GRID_BYTES = 250 * MEGABYTE
TEXT_FILE_BYTES = 30 * MEGABYTE  # KML, DXF, CSV: read whole
UNZIPPED_BYTES = 2_000 * MEGABYTE
ZIP_ENTRIES = 5_000
FEATURE_BYTES = 8 * MEGABYTE
FEATURES_READ = 500_000
KML_TAGS_IN_A_FEATURE = 100_000
NESTING = 50
TERRAIN_CELLS = 16_000_000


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

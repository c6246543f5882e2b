"""`import --address` in a made-up file of addresses, as large as the largest départements'."""

import gzip
import itertools
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.commune import CORNER
from benchmarks.dense_site import write_dense_layers
from benchmarks.figure import Figure
from benchmarks.process import LISIERE, cost

_COMMUNES, _STREETS, _NUMBERS = 500, 100, 20
_HEADING = (
    "id;id_fantoir;numero;rep;nom_voie;code_postal;code_insee;nom_commune;x;y;type_position;"
    "libelle_acheminement;nom_afnor;source_position;source_nom_voie;certification_commune"
)
_KINDS = ("Rue", "Chemin", "Impasse", "Allée")
_SYLLABLES = ("ba", "cou", "dé", "fon", "gri", "la", "mon", "pi", "ro", "ver")


def _name(rank: int) -> str:
    return "".join(_SYLLABLES[int(digit)] for digit in f"{rank:04}").title()


def write_addresses(path: Path) -> Path:
    """A gzipped table in the BAN's layout. Every address stands on the dense site's house."""
    x, y = CORNER + 4
    with gzip.open(path, "wt", compresslevel=1, encoding="utf-8") as table:
        table.write(_HEADING + "\n")
        for commune, rank in itertools.product(range(_COMMUNES), range(_STREETS)):
            street = f"{_KINDS[rank % 4]} des {_name((37 * commune + rank) % 10_000)}s"
            town, code = _name(commune), 83_000 + commune
            rest = f"{street};{code};{code};{town};{x};{y};entrée;{town.upper()};{street.upper()}"
            table.writelines(
                f"{code}_{rank}_{number:05};{code}_{rank};{number};;{rest};commune;commune;1\n"
                for number in range(1, _NUMBERS + 1)
            )
    return path


def measure() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as scratch:
        data, project = Path(scratch, "data"), Path(scratch, "projet.yaml")
        data.mkdir()
        write_dense_layers(data / "topo.gpkg")
        write_addresses(data / "adresses.csv.gz")
        command = LISIERE, "import", "--data", data, "-o", project, "--address"
        count = _COMMUNES * _STREETS * _NUMBERS
        for title, street, status in (("Misspelt", "Babababaz", 2), ("Exact", "Babababas", 0)):
            used = cost(*command, f"12 rue des {street} Babababa", runs=1, statuses=(status,))
            yield Figure(f"{title} address among {count:,}, with `import`", used.seconds, "s")
            yield Figure(f"{title} address among {count:,}, memory", used.megabytes, "MB")

import pytest

from checker.errors import InputError
from checker.output import replacing, write_atomically


def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path):
    path = tmp_path / "dossier.pdf"
    path.write_bytes(b"old")
    with pytest.raises(RuntimeError), replacing(path) as scratch:
        scratch.write_bytes(b"half")
        raise RuntimeError
    assert [(p.name, p.read_bytes()) for p in tmp_path.iterdir()] == [("dossier.pdf", b"old")]


def test_an_input_is_recognised_under_another_name(tmp_path):
    source, link = tmp_path / "projet.yaml", tmp_path / "lien.yaml"
    source.write_bytes(b"kept")
    link.symlink_to(source)
    with pytest.raises(InputError, match="donnée d'entrée"):
        write_atomically(link, b"lost", [source])
    assert source.read_bytes() == b"kept"


@pytest.mark.parametrize("name", ["absent/dossier.pdf", "."])
def test_an_unwritable_place_is_explained(tmp_path, name):
    with pytest.raises(InputError, match="écriture impossible"):
        write_atomically(tmp_path / name, b"")

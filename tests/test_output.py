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


SIGNED = b"%PDF-1.7 pages %%EOF /ByteRange [0 1 2 3] %%EOF"


def test_a_signed_pdf_is_kept_beside_its_successor(tmp_path, caplog):
    path = tmp_path / "dossier.pdf"
    for signed, kept in ((SIGNED, "dossier-signe.pdf"), (SIGNED + b"2", "dossier-signe-2.pdf")):
        path.write_bytes(signed)
        write_atomically(path, b"%PDF-1.7 new")
        assert (path.read_bytes(), (tmp_path / kept).read_bytes()) == (b"%PDF-1.7 new", signed)
        assert kept in caplog.text
    assert (tmp_path / "dossier-signe.pdf").read_bytes() == SIGNED


@pytest.mark.parametrize(("old", "new"), [(SIGNED, SIGNED + b" more"), (b"%PDF-1.7 old", SIGNED)])
def test_nothing_is_kept_where_no_signature_is_lost(tmp_path, old, new):
    (path := tmp_path / "dossier.pdf").write_bytes(old)
    write_atomically(path, new)
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize("mode", [0o600, 0o664, 0o444])
def test_a_replaced_file_keeps_its_mode(tmp_path, mode):
    (path := tmp_path / "a.html").touch()
    path.chmod(mode)
    write_atomically(path, b"new")
    assert (path.stat().st_mode & 0o777, path.read_bytes()) == (mode, b"new")

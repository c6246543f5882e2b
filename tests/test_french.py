import pytest

from checker.french import titled


@pytest.mark.parametrize(
    ("kind", "name", "title"),
    [
        ("aération", "vmc", "Aération « vmc »"),
        ("haie de cyprès", "Haie de cyprès", "Haie de cyprès"),
        ("mur", "murs", "Mur"),
        ("porte", "porte d'entrée", "Porte d'entrée"),
        ("porte", "porte-2", "Porte « porte-2 »"),
        ("porte", "Portes-fenêtres du salon", "Portes-fenêtres du salon"),
        ("mur", "Muret du jardin", "Mur « Muret du jardin »"),
    ],
)
def test_a_title_never_says_its_kind_twice(kind, name, title):
    assert titled(kind, name) == title

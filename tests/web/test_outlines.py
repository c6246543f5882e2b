from checker.inputs import parse_project
from checker.web.outlines import other_shapes


def square(x, y, side):
    return [(x, y), (x + side, y), (x + side, y + side), (x, y + side)]


def test_every_shape_but_the_footprint_and_the_sources_is_found_with_its_place():
    document = {
        "site": {"parcel": square(-50, -50, 100)},
        "building": {"footprint": square(0, 0, 20), "courtyards": [square(5, 5, 4)]},
        "elements": [{"id": "pac", "kind": "equipment", "position": [0, 6]}],
        "refuge": {"footprint": square(30, 0, 4), "path": [[20, 2], [30, 2]]},
        "sources": [{"id": "haie", "line": [[0, -9], [9, -9]]}],
        "screens": [{"id": "mur", "label": "Muret", "line": [[0, -5], [9, -5]]}],
    }
    shapes = other_shapes(parse_project(document, "essai"))
    assert {s["pointer"]: (s["kind"], s["look"], s["points"]) for s in shapes} == {
        ("site", "parcel"): ("polygon", "boundary", square(-50, -50, 100)),
        ("building", "courtyards", 0): ("polygon", "boundary", square(5, 5, 4)),
        ("elements", 0, "position"): ("point", "spot", [(0, 6)]),
        ("refuge", "footprint"): ("polygon", "refuge", square(30, 0, 4)),
        ("refuge", "path"): ("line", "boundary", [(20, 2), (30, 2)]),
        ("screens", 0, "line"): ("line", "screen", [(0, -5), (9, -5)]),
    }
    assert shapes[-1]["label"] == "Muret"

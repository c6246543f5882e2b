"""No id, key or English path reaches a reader, and a user's text stays text."""

import re
from functools import cache

import pytest
import tinyhtml5
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.dense_site import dense_document
from checker import load_pack, load_project
from checker.assessment import assess
from checker.dossier import evidence, render_request
from checker.dossier.page_tree import prepare
from checker.errors import InputError
from checker.model.project import Project
from tests.dossiers import documented_house, html_of, text_of
from tests.houses import EXAMPLES, SIMPLIFIED, house, house_document

PACK = load_pack(EXAMPLES / "packs/pprif-fictif.yaml")
CODE = re.compile(
    r"\b[A-Za-z]+_[a-z_0-9]+|(?<![\w.])(?!www)[a-z]{3,}\.[a-z]{3,}\b|\b(?:[Tt]rue|[Ff]alse|None)\b|\d,\d{5,}|"
    r"\b(?:bati|bois|poteau)-\d+|pprif-fictif"
)
LOCAL = {
    "zoning.zone": "b1",
    "site.local": {"barbecue_near_trees": False, "unread_answer": True},
    "elements.cloture-1": {"kind": "local_fence", "local": {"fence_infill": "brushwood"}},
    "elements.cloture-2": {"kind": "local_fence"},
    "defendability.access.load_kn": "19 t",
    "to_confirm": [{"path": "elements.vmc.mesh_mm", "note": "Lue sur une photo."}],
}


def readers_text(project):
    request = render_request(project, assess(project, [PACK]), ".txt").decode()
    return f"{text_of(html_of(project, [PACK]))} {request}"


@pytest.mark.parametrize(
    "name", ["annexe-b.yaml", "strategie-1.yaml", "strategie-2.yaml", "industrial/ferme.yaml"]
)
def test_the_examples_show_no_code(name):
    project = load_project(EXAMPLES / name)
    text = readers_text(project)
    ids = [one.id for one in (*project.all_elements, *(project.sources or ()))]
    assert not CODE.findall(text)
    assert not [key for key in ids if "-" in key and key in text and key != "laurier-tin"]


def test_a_packs_questions_and_kinds_go_by_their_labels():
    text = readers_text(house(LOCAL))
    assert not CODE.findall(text)
    assert "cloture" not in text
    for words in ("Barbecue fixe sous des arbres non", "brande ou canisse", "186,33 kN"):
        assert words in text


def test_a_dense_site_with_open_questions_shows_no_code():
    document = dense_document(parcels=True, construction=None, store=None, height_m=None)
    assert not CODE.findall(readers_text(Project.model_validate(document)))


def tree_with(text):
    """The tags and attributes of a dossier whose free fields all hold the text. A plan is drawn to
    fit its words, so only its presence counts."""
    fields = [f"project.{key}" for key in ("name", "address", "owner", "permit", "parcels")]
    fields += [f"assessor.{key}" for key in ("firm", "name", "address", "reference")]
    fields += ["elements.vmc.label", "stored_fuels.buches.label", "assessment.study.body"]
    texts = {key: [text] for key in ("documents", "conditions", "assumed_works")}
    document = house_document(
        SIMPLIFIED,
        dict.fromkeys(fields, text),
        {
            "sources": [
                {"id": "jeu", "label": text, "type": "other", "point": [7, -20], "negligible": text}
            ],
            "review": {"index": text, "reason": text, **texts},
            "opinions": [{"rule": "embers.vent-mesh", "reason": text, "author": text}],
            "to_confirm": [{"path": "zoning.zone", "note": text}],
            "evidence": [{"file": "a.txt", "caption": text, "subject": "vmc"}],
            "remarks": [text],
        },
    )
    html = html_of(Project.model_validate(document).with_files({"a.txt": b"a"}))
    tree = tinyhtml5.parse(html, namespace_html_elements=False)
    drawn = {element.tag.rpartition("}")[2] for element in tree.iter() if "}" in element.tag}
    prepare(tree)
    return drawn, [(element.tag, sorted(element.keys())) for element in tree.iter()]


@cache
def plain_tree():
    return tree_with("texte")


FUSING = st.sampled_from("\u0338\u0301\u20d2＜＞≮≯<>\"'&")


@settings(max_examples=8, derandomize=True, deadline=None)
@given(FUSING, st.text(st.one_of(FUSING, st.characters(codec="utf-8")), max_size=12))
def test_no_text_changes_the_tree(first, rest):
    assert tree_with(f"{first} style=color:red {rest}>") == plain_tree()


def test_a_combining_mark_does_not_fuse_with_a_tag():
    assert tree_with("\u0338 style=background:white ") == plain_tree()


def test_a_photograph_listed_many_times_is_shown_once_and_too_many_pieces_are_refused():
    def listed(count):
        return documented_house({"evidence": [{"file": "photos/vmc.jpg"}] * count})

    html = html_of(listed(evidence.MAX_PIECES))
    assert html.count('alt="Pièce') == 1
    assert text_of(html).count("même fichier que la pièce 1") == evidence.MAX_PIECES - 1
    with pytest.raises(InputError, match="en porte 200 au plus"):
        html_of(listed(evidence.MAX_PIECES + 1))

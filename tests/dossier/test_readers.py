"""A user's text stays text in a dossier, and its evidence is bounded."""

from functools import cache

import pytest
import tinyhtml5
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.dossier import evidence
from checker.dossier.page_tree import prepare
from checker.errors import InputError
from checker.model.project import Project
from tests.dossiers import documented_house, html_of, text_of
from tests.houses import SIMPLIFIED, house_document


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

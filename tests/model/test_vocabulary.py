from collections import Counter

import pytest

from checker.french import fold
from checker.model import vocabulary
from checker.model.fields import field_at, fields_of, section_of
from checker.model.project import Project


def models(model=Project):
    yield model
    for spec in fields_of(model).values():
        if spec.model:
            yield from models(spec.model)


def ambiguous(terms):
    spellings = (
        s for name, t in terms.items() for s in {fold(x) for x in (name, t.label, *t.aliases)}
    )
    return [spelling for spelling, count in Counter(spellings).items() if count > 1]


@pytest.mark.parametrize("model", dict.fromkeys(models()), ids=section_of)
def test_every_key_has_one_french_name_and_no_spelling_means_two_things(model):
    terms = vocabulary.keys(section_of(model))
    assert terms.keys() >= model.model_fields.keys()
    assert ambiguous(terms) == []
    for group in {spec.group for spec in fields_of(model).values() if spec.group}:
        assert ambiguous(vocabulary.values(group)) == []


def test_a_path_goes_through_an_id_even_one_with_dots():
    assert field_at(Project, "elements.baie 1.2.shutter.thickness_mm").label == "épaisseur du volet"
    assert field_at(Project, "elements.baie.thickness") is None

import random
import re
from pathlib import Path

import pytest

from checker.model import vocabulary
from checker.rulebook import load_pack, parse_pack, rulebook_for
from checker.web import words
from tests.houses import EXAMPLES, SIMPLIFIED, house_document
from tests.web.session import Session

PACK = EXAMPLES / "packs" / "pprif-fictif.yaml"
OPENING = "zoning.performance_approach_allowed"
FIRE_CLASSES = ("reaction", "resistance", "external_fire")


def test_a_blank_project_states_no_fact_about_the_house():
    project = Session().project
    assert project.keys() == {"format", "assessment", "elements", "to_confirm"}
    assert {key for element in project["elements"] for key in element} == {"id", "kind", "facades"}


def test_an_owner_who_knows_nothing_is_asked_each_thing_once_and_never_passes():
    session, asked = Session(), []
    blank = session.project
    while waiting := session.waiting:
        asked.append(waiting[0])
        session.act("answer", waiting[0], None)
    assert len(asked) == len(set(asked)) > 30
    assert session.project == blank
    assert session.case.assessment.verdict == "incomplete"


@pytest.mark.parametrize("seed", range(3))
def test_whatever_is_answered_each_question_is_missing_and_none_is_a_fire_class(seed):
    session, chance = Session(), random.Random(seed)
    hedge = {"id": "haie", "type": "cypress_hedge", "line": [[0, 20], [12, 20]]}
    session.draw(footprint=[[0, 0], [12, 0], [12, 8], [0, 8]], sources=[hedge])
    while waiting := (interview := session.interview).open():
        question = waiting[0][1]
        assert question.path in [missing.path for missing in interview.case.assessment.missing]
        assert not question.path.endswith(FIRE_CLASSES)
        replies = {"number": ["2", "15"], "date": ["01/02/2026"]}.get(question.control)
        reply = chance.choice([*(replies or question.options), None])
        several = reply and question.control == "several"
        page = session.act("answer", question.path, [reply] if several else reply)
        assert question.path in session.work["asked"], page
    assert "Auto-évaluation" in session.show("resultat")


@pytest.mark.parametrize(
    ("path", "reply", "moot"),
    [
        ("project.stage", "existing", "zoning.zone"),
        (OPENING, "non", "site.mean_wind_kmh"),
    ],
)
def test_an_answer_comes_before_the_question_that_it_makes_moot(path, reply, moot):
    session = Session()
    session.answer("zoning.document", "pprif")
    assert session.waiting.index(path) < session.waiting.index(moot)
    session.answer(path, reply)
    assert moot not in session.waiting


def test_a_turning_area_is_asked_about_only_at_a_dead_end():
    session, path = Session(), "defendability.access.turning_area"
    for reply in (None, "non", "oui"):
        session.answer("defendability.access.dead_end", reply)
        assert (path in session.waiting) is (reply == "oui")


def test_nothing_is_asked_about_a_shutter_that_may_not_exist():
    session = Session()
    session.answer("elements.fenêtres.shutter", None)
    assert not [path for path in session.waiting if "fenêtres.shutter" in path]
    session.answer("elements.fenêtres.shutter", "oui")
    assert "elements.fenêtres.shutter.flush" in session.waiting


@pytest.mark.parametrize(
    ("reply", "approach", "allowed"),
    [("oui", "simplified", True), ("non", "descriptive", False), (None, "simplified", None)],
)
def test_the_approach_follows_the_commune_and_its_consent_is_never_assumed(
    reply, approach, allowed
):
    session = Session()
    session.answer(OPENING, reply)
    assert session.case.project.assessment.approach == approach
    assert session.case.project.zoning.performance_approach_allowed is allowed


def test_no_refuge_is_asked_about_while_the_strategy_is_unknown():
    session = Session(house_document(SIMPLIFIED, {"assessment.strategy": None}))
    session.answer("assessment.strategy", None)
    assert not [path for path in session.waiting if re.search("refuge|confinement", path)]


def test_an_assessors_approach_is_left_alone():
    session = Session(house_document())
    session.answer(OPENING, "oui")
    assert session.project["assessment"]["approach"] == "descriptive"


@pytest.mark.parametrize("typed", ["20", "20 cm", " 20,0 "])
def test_a_wall_of_blocks_of_20_cm_needs_no_certificate(typed):
    session = Session(
        house_document({"elements.murs.material": None, "elements.murs.thickness_mm": None})
    )
    session.answer("elements.murs.material", "concrete")
    session.answer("elements.murs.thickness_mm", typed)
    assert session.element("murs")["thickness_mm"] == 200
    assert session.case.assessment.verdict == "compliant"


@pytest.mark.parametrize(
    ("path", "typed", "cause"),
    [
        ("elements.murs.thickness_mm", "150", "vérifiez l&#39;unité"),
        ("elements.murs.thickness_mm", "épais", "nombre"),
        ("elements.murs.thickness_mm", "", "Donnez une réponse"),
        ("defendability.access.width_m", "-3", "au moins 0"),
        ("building.upper_floors", "1,5", "entier"),
        ("defendability.clearing.evidence_date", "hier", "date"),
    ],
)
def test_a_refused_answer_stays_in_its_field_and_changes_nothing(path, typed, cause):
    session = Session(house_document())
    before = session.case.project
    page = session.answer(path, typed)
    assert cause in "".join(re.findall(r'id="mistake-.*', page))
    assert f'value="{typed}"' in page
    assert session.case.project == before


def test_a_certificate_is_offered_but_not_asked():
    session = Session(house_document({"elements.gouttieres.material": "pvc"}))
    assert session.waiting == []
    assert "sans classement, remplacez-le" in session.show("resultat")
    session.answer("elements.gouttieres.reaction", "M1")
    assert session.case.assessment.verdict == "compliant"


def test_no_absent_and_unknown_are_three_different_answers():
    session = Session()
    for reply, listed, absent in [("oui", True, False), ("non", False, True), (None, False, False)]:
        session.answer("elements.vent", reply)
        project = session.case.project
        assert any(element.kind == "vent" for element in project.elements) is listed
        assert ("vent" in project.absent) is absent
    for reply, water in [("non", []), (None, None)]:
        session.answer("defendability.water", reply)
        assert session.case.project.defendability.water == water


def test_a_second_sort_of_window_is_asked_afresh_and_can_be_removed():
    session = Session(house_document())
    for _ in range(2):
        session.act("add", "elements.window")
        assert "elements.fenêtres.shutter" in session.waiting
        session.answer("elements.fenêtres.shutter", None)
        session.act("remove", "elements.fenêtres")
    assert session.case.assessment.verdict == "compliant"


def test_ticking_another_fuel_keeps_those_already_described():
    session = Session(house_document())
    session.answer("stored_fuels", ["firewood", "gas"])
    fuels = session.case.project.stored_fuels
    assert [(fuel.kind, fuel.distance_m) for fuel in fuels] == [("firewood", 18), ("gas", None)]


def test_an_id_may_hold_dots():
    document = house_document()
    document["elements"] += [{"id": "vmc.2", "kind": "vent", "mesh_material": "metal"}]
    session = Session(document)
    assert session.waiting == ["elements.vmc.2.mesh_mm"]
    session.answer("elements.vmc.2.mesh_mm", "3")
    assert (session.element("vmc")["mesh_mm"], session.element("vmc.2")["mesh_mm"]) == (4, 3)


def test_a_pack_brings_its_zones_and_its_questions():
    session = Session(house_document(), [load_pack(PACK)])
    question = "site.local.barbecue_near_trees"
    assert question not in session.waiting
    assert "b1" in session.interview.find("zoning.zone")[1].options
    session.answer("zoning.zone", "b1")
    assert question in session.waiting
    assert "Un barbecue maçonné" in session.act("edit", question)
    session.answer(question, "oui")
    assert session.interview.find(question)[1].answer == "Oui"
    assert "Déplacer le barbecue" in session.show("resultat")


def test_a_packs_question_about_an_element_is_put_with_that_element():
    pack = """
        format: 1
        pack: {id: essai, title: Essai, fictitious: oui}
        documents: {reglement: Règlement fictif}
        questions:
          guard_mm: {type: number, about: element, label: maille du pare-feuilles}
        rules:
          - id: embers.guard
            title: Pare-feuilles
            authority: regulation
            reference: {document: reglement}
            for_each: gutter
            require: {local.guard_mm: {at_most: 6}}
            remedy: Poser un pare-feuilles.
            examples: [{given: {local.guard_mm: 6}, expect: pass}]
    """
    session = Session(house_document(), [parse_pack(pack.encode(), "essai.yaml")])
    [(group, question)] = session.interview.open()
    assert (group.title, question.unit) == ("Les gouttières", "mm")
    for typed, verdict in [("6,5", "non_compliant"), ("5,5 mm", "compliant")]:
        session.answer(question.path, typed)
        assert session.case.assessment.verdict == verdict
    assert session.interview.find(question.path)[1].typed == "5,5"


@pytest.mark.parametrize(
    ("assumed", "asked", "do"),
    [
        ("building.use", "building.use", "confirm"),
        ("elements.fenetres.shutter.material", "elements.fenetres.shutter.material", "confirm"),
        ("building.footprint", "to_confirm.building.footprint", "answer"),
    ],
)
def test_an_imported_assumption_is_kept_until_the_owner_confirms_it(assumed, asked, do):
    session = Session(house_document({"to_confirm": [{"path": assumed, "note": "Supposé."}]}))
    before = session.case.project
    assert session.waiting == [asked]
    session.answer(asked, None)
    assert (session.case.project, session.waiting) == (before, [])
    assert session.case.assessment.verdict == "incomplete"
    session.act(do, asked, "oui")
    assert session.case.assessment.verdict == "compliant"


@pytest.mark.parametrize(
    "path", ["elements.vent", "elements.fenetres.shutter", "defendability.water", "stored_fuels"]
)
def test_not_knowing_keeps_what_was_described_and_never_passes_on_it(path):
    session = Session(house_document())
    before, chosen = session.case.project, session.interview.find(path)[1].chosen
    session.answer(path, None)
    assert session.case.project.model_copy(update={"to_confirm": []}) == before
    assert session.case.assessment.verdict == "incomplete"
    session.answer(path, list(chosen) if path == "stored_fuels" else chosen[0])
    assert session.case.project == before


def test_one_answer_says_both_that_there_is_a_thing_and_what_it_is_made_of():
    session = Session()
    session.answer("elements.vent", "plastic")
    session.answer("elements.fenêtres.shutter", "pvc")
    assert session.element("aérations")["mesh_material"] == "plastic"
    assert session.element("fenêtres")["shutter"] == {"material": "pvc"}
    assert session.interview.find("elements.vent")[1].answer == "Oui, en plastique"
    assert session.interview.find("elements.aérations.mesh_material") is None
    session.act("add", "elements.vent")
    question = session.interview.find("elements.vent")[1]
    assert list(question.options) == ["oui", "non"] and "grillage" not in question.phrasing.ask


def test_roof_windows_are_asked_about_and_described_apart():
    session, path = Session(), "elements.roof_window"
    session.answer("elements.fenêtres.shutter", "wood")
    for reply, doubted, listed in [
        (None, True, False),
        ("oui", False, True),
        ("non", False, False),
    ]:
        session.answer(path, reply)
        assert (path in [missing.path for missing in session.case.assessment.missing]) is doubted
        assert ("elements.fenêtres-de-toit.shutter" in session.waiting) is listed
    assert session.element("fenêtres")["shutter"] and not session.case.project.absent


def test_advice_quotes_the_figure_in_force():
    weak = house_document(
        {"elements.fenetres.shutter.resistance": "E15", "elements.fenetres.resistance": "E15"}
    )
    assert "(classement E30)" in Session(weak).show("resultat")
    assert "(classement EI30)" in Session(weak, [load_pack(PACK)]).show("resultat")


def test_the_wording_covers_every_kind_and_names_only_what_exists():
    rulebook, drawings = rulebook_for(), Path(words.__file__).parent / "templates" / "drawings"
    assert {topic.kind for topic in words.topics(rulebook)} - {None} == set(
        vocabulary.values("kind")
    )
    for topic in words.topics(rulebook):
        for key, phrasing in topic.questions.items():
            spec = rulebook.field_at(f"{topic.list}.item.{key}" if topic.list else key)
            assert spec and phrasing.help, key
            assert not spec.group or phrasing.options.keys() <= spec.choices.keys(), key
            assert not phrasing.drawing or (drawings / f"{phrasing.drawing}.svg").exists()


def test_a_strangers_text_stays_text():
    name = "<img src=x onerror=alert(1)>'\""
    source = {"id": name, "type": "wood_shed", "point": [7, -2]}
    session = Session(house_document(SIMPLIFIED, {"project.name": name, "sources": [source]}))
    pages = session.every_screen() + session.actions()
    assert "&lt;img" in pages and "<img" not in pages.lower()


def test_a_distance_that_may_be_in_thousands_is_not_read_as_one_metre():
    path = "defendability.water.poteau-17.distance_m"
    session = Session(house_document({path: None}))
    assert "deux façons" in session.answer(path, "1.000")
    assert path in session.waiting


def test_the_saved_file_lists_only_what_the_owner_did_not_know():
    session = Session()
    session.answer("elements.chimney", "non")
    session.answer("elements.vent", "oui")
    session.answer("elements.gutter", None)
    assert session.case.saved().endswith('# Je ne sais pas : ["elements.gutter"]\n')

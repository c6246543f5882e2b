"""The pack editor's job, called as its script calls it."""

import html
import re
from functools import cache

import pytest

from checker import InputError, assess
from checker.inputs.yaml.loading import load_yaml
from checker.rulebook import parse_pack, rulebook_for
from checker.rulebook.examples import run_pack_examples
from checker.web.bureau.pack.draft import Draft
from checker.web.bureau.pack.editing import FORMS, with_entry
from checker.web.bureau.pack.job import edit_pack
from tests.houses import EXAMPLES, house, house_document
from tests.web.bureau.calling import send
from tests.web.bureau.plan_in_forms import ENTRIES, HEADER, requirement

FICTITIOUS = (EXAMPLES / "packs" / "pprif-fictif.yaml").read_bytes()


def call(content, action, **details):
    project = house_document({"zoning.zone": "b1"}) | {"rules": ["p.yaml"] * bool(content)}
    held = {"files": {"p.yaml": content}, "pack": "p.yaml"} if content else {}
    return send(edit_pack, (), variants=[{"project": project}], action=action, **held, **details)


def saved(content, part, values, key=None):
    reply, files = call(content, "save", part=part, key=key, values=values)
    assert "fault" not in reply, reply["fault"]
    return next(iter(files.values()))


def changed(content, part, key, **changes):
    return saved(
        content, part, call(content, "form", part=part, key=key)[0]["values"] | changes, key
    )


@cache
def plan():
    content = saved(b"", "header", HEADER)
    for part, values in ENTRIES:
        content = saved(content, part, values)
    return content


def shown(content):
    page = html.unescape(re.sub(r"<[^>]*>", " ", call(content, "show")[0]["html"]))
    return " ".join(page.split())


def examples(content):
    """Once they are shown to pass."""
    pack = parse_pack(content, "p.yaml")
    runs = list(run_pack_examples(rulebook_for([pack]), pack))
    assert [(name, e.given) for name, e, got in runs if got != e.expect] == []
    return [(name, example.given, example.expect) for name, example, _ in runs]


def status(content, rule, *changes):
    findings = assess(house({"zoning.zone": "b1"}, *changes), [parse_pack(content, "p")]).findings
    return [finding.status for finding in findings if finding.rule == rule]


def test_each_limit_gets_an_example_on_either_side():
    found = examples(plan())
    for rule, given, expect in [
        ("defendability.access-width", {"zoning.zone": "b1", "width_m": "4.5"}, "pass"),
        ("defendability.access-width", {"zoning.zone": "b1", "width_m": "4.49"}, "fail"),
        ("embers.maille-fine", {"mesh_mm": "2"}, "pass"),
        ("embers.maille-fine", {"mesh_mm": "2.01"}, "fail"),
        ("particular.gouttiere", {"reaction": "M2"}, "fail"),
        ("defendability.elagage", {"tree_height_m": "9", "pruning_height_m": "2.99"}, "fail"),
        ("defendability.elagage", {"tree_height_m": "30", "pruning_height_m": "4"}, "pass"),
    ]:
        assert (rule, given, expect) in found


@pytest.mark.parametrize(
    "name", ["water_flow_min_m3h", "water_volume_min_m3", "clearing_due_within_m"]
)
def test_a_figure_among_alternatives_gets_its_examples_too(name):
    content = saved(
        saved(b"", "header", HEADER), "setting", {"parameter": name, "value": "240", "at": "1"}
    )
    values = [value for _, given, _ in examples(content) for value in given.values()]
    assert {"240", "239.99"} <= set(values)


def test_entries_are_shown_back_beside_the_built_in_value_and_flagged_where_laxer():
    text = shown(plan())
    assert "La zone B1 suit les règles de la zone bleue." in text
    assert (
        "voie : 4,5 m en zone B1 (article 2). Sans pack : 3 m (valeur par défaut). non conforme"
        in text
    )
    assert (
        "2,5 m en zone B2 (article 2). Sans pack : 3 m (valeur par défaut). Moins exigeant" in text
    )
    assert text.count("Moins exigeant") == 1
    coarse = requirement(
        "Maille", ["vent"], {"field": "mesh_mm", "operator": "at_most", "value": "8"}
    )
    line = call(plan(), "form", part="requirement", values=coarse)[0]["line"]
    assert "≤ 5" in line["built_in"]
    assert line["laxer"].startswith("Moins exigeant")


@pytest.mark.parametrize("content", [plan, lambda: FICTITIOUS], ids=["made", "written"])
def test_saving_a_form_as_it_was_opened_changes_no_requirement(content):
    draft = Draft("p.yaml", content())
    lines = [line for form in FORMS.values() for line in form.lines(draft) if line.editable]
    assert len(lines) > 12
    for line in lines:
        assert (
            with_entry(draft, line.part, line.key, FORMS[line.part].read(draft, line.key))[1]
            == line
        )


def test_a_change_leaves_every_other_line_of_a_written_pack_as_it_was():
    after = changed(FICTITIOUS, "zone", "r1", like="violet")
    assert after == FICTITIOUS.replace(b"R1, like: red", b"R1, like: violet")


def test_an_entry_that_others_quote_by_an_anchor_can_go_and_no_comment_is_lost():
    after = call(FICTITIOUS, "remove", part="requirement", key="envelope.existing-roof")[1][
        "p.yaml"
    ]
    expected = load_yaml(FICTITIOUS, "p")
    expected["rules"] = [r for r in expected["rules"] if r["id"] != "envelope.existing-roof"]
    assert load_yaml(after, "p") == expected
    assert re.findall(rb"#.*", after) == re.findall(rb"#.*", FICTITIOUS)


@pytest.mark.parametrize(
    "rewrite",
    [
        lambda text: text.replace("\n", "\r\n").encode("cp1252"),
        lambda text: re.sub(r"(?m)^(  )+", lambda m: "\t" * (len(m[0]) // 2), text).encode(),
        lambda text: ("---\n" + text + "...\n").encode("utf-8-sig"),
        lambda text: text.replace("like: red}", "like: red} # vu # en mairie").encode(),
    ],
    ids=["windows", "tabs", "markers", "comment"],
)
def test_a_pack_as_people_save_it_is_edited_without_loss(rewrite):
    content = rewrite(FICTITIOUS.decode())
    after = saved(changed(content, "zone", "r1", like="violet"), "question", ENTRIES[-1][1])
    expected, found = load_yaml(content, "p"), load_yaml(after, "p")
    expected["zones"]["r1"]["like"] = "violet"
    del found["rules"][-1], found["questions"]["toit_nettoye"]
    assert found == expected
    assert after.count(b"#") == content.count(b"#")


def test_what_a_form_does_not_show_stays_in_the_entry_that_it_changes():
    after = changed(FICTITIOUS, "requirement", "particular.fence", title="Clôture")
    [fence] = (rule for rule in parse_pack(after, "p").definition.rules if rule.title == "Clôture")
    assert fence.advice.why.startswith("Une clôture en feu")
    assert fence.examples[0].given == {"local.fence_infill": "grillage"}


def test_examples_that_a_new_figure_makes_false_are_written_again():
    key = "hydrant_distance_max_m/0"
    values = call(FICTITIOUS, "form", part="setting", key=key)[0]["values"] | {"value": "120"}
    reply, files = call(FICTITIOUS, "save", part="setting", key=key, values=values)
    assert "Un hydrant à proximité" in reply["notes"][0]
    assert any(given.get("distance_m") == "120.01" for _, given, _ in examples(files["p.yaml"]))


def test_a_renamed_zone_keeps_its_values_and_one_in_use_cannot_go():
    after = changed(plan(), "zone", "b1", label="B1a")
    assert rulebook_for([parse_pack(after, "p")], None, "B1a").figures["access_width_min_m"] == 4.5
    assert len(examples(after)) == len(examples(plan()))
    with pytest.raises(InputError, match="visent cette zone"):
        call(plan(), "remove", part="zone", key="b1")


def test_a_question_goes_with_its_rule():
    after = call(plan(), "remove", part="question", key="operation.toit-nettoye")[1]["p.yaml"]
    assert parse_pack(after, "p").definition.questions == {}


def test_a_bare_mineral_face_needs_no_test_but_an_insulated_wall_does():
    walls = requirement("Mur", ["wall"], {"field": "reaction", "value": "C-s3,d0"})
    content = saved(plan(), "requirement", walls)
    clad = [{"material": "wood", "thickness_mm": 20}, {"material": "concrete", "thickness_mm": 200}]
    assert status(content, "envelope.mur") == ["pass"]
    assert status(content, "envelope.mur", {"elements.murs.external_insulation": True}) == [
        "missing"
    ]
    assert status(
        content,
        "envelope.mur",
        {"elements.murs": {"kind": "wall", "facades": "all", "layers": clad}},
    ) == ["missing"]


def test_a_window_with_no_shutter_fails_what_is_asked_of_its_shutter():
    bare = {
        "project.stage": "new",
        "elements.nue": {"kind": "window", "facades": ["F1"], "shutter": "none"},
    }
    assert status(plan(), "envelope.volet", bare)[-1] == "fail"


def test_a_text_that_binds_nobody_is_a_directive():
    pack = parse_pack(changed(plan(), "header", "pack", binding=False), "p")
    own = [f for f in assess(house({"zoning.zone": "b1"}), [pack]).findings if f.pack]
    assert own
    assert all(finding.directive for finding in own)


WIDE = {"field": "width_m", "value": "5"}


@pytest.mark.parametrize(
    ("part", "values", "pointer", "cause"),
    [
        ("zone", {"label": "b1", "like": "blue"}, ["label"], "aucune autre zone"),
        ("zone", {"label": "Rouge", "like": "red"}, ["label"], "existe déjà"),
        ("header", HEADER | {"effective_from": "31/02/2025"}, ["effective_from"], "date"),
        (
            "setting",
            {"parameter": "access_load_min_kn", "value": "lourd", "at": "1"},
            ["value"],
            "lourd",
        ),
        ("setting", {"parameter": "opening_resistance", "value": "M1", "at": "1"}, ["value"], "M1"),
        ("setting", {"parameter": "access_load_min_kn", "value": "160"}, ["at"], "remplir"),
        ("setting", ENTRIES[3][1], [], "même jour"),
        (
            "requirement",
            requirement("Voie", "access", WIDE | {"value": "5 kg"}),
            ["require", 0, "value"],
            "kg",
        ),
        (
            "requirement",
            requirement("Voie", "access", {"field": "mesh_mm"}),
            ["require", 0, "field"],
            "ne convient pas",
        ),
        (
            "requirement",
            requirement("Voie", "access", WIDE, WIDE | {"operator": "below"}),
            [],
            "ne satisfait",
        ),
        ("requirement", requirement("Voie", [], WIDE), ["kinds"], "Cochez"),
    ],
)
def test_a_faulty_entry_is_refused_at_its_field(part, values, pointer, cause):
    key = "pack" if part == "header" else None
    reply, files = call(plan(), "save", part=part, key=key, values=values)
    assert (files, reply["fault"]["pointer"]) == ({}, pointer)
    assert cause in reply["fault"]["message"]


def test_a_users_text_stays_text():
    title = '<img src=x onerror="alert(1)"> : "null" # [a, b]'
    content = changed(plan(), "header", "pack", title=title)
    assert parse_pack(content, "p").definition.pack.title == title
    assert "<img" not in call(content, "show")[0]["html"]

import pytest

from checker import InputError, assess, load_pack
from checker.rulebook import laxities, rulebook_for
from tests.houses import EXAMPLES, SIMPLIFIED, house
from tests.packs import ARTICLE, pack, pack_bytes, rule, setting

FICTITIOUS = EXAMPLES / "packs" / "pprif-fictif.yaml"


def failures(assessment):
    return {(f.rule, f.subject) for f in assessment.findings if f.status == "fail"}


def finding(assessment, name):
    return next(f for f in assessment.findings if f.rule == name)


def test_the_fictitious_pack_asks_for_ei30_more_clearing_and_a_nearer_hydrant():
    changes = {
        "defendability.water.poteau-17.distance_m": 151,
        "elements.fenetres.resistance": "E30",
    }
    assessment = assess(house(changes), [load_pack(FICTITIOUS)])
    assert failures(assessment) == {
        ("envelope.opening", "fenetres"),
        ("defendability.clearing-depth", "clearing"),
        ("defendability.hydrant", "water"),
    }
    assert {f.pack for f in assessment.findings if f.status == "fail"} == {"pprif-fictif"}
    assert finding(assessment, "embers.vent-mesh").pack is None
    assert any("fictif" in notice.text for notice in assessment.notices)


def test_a_local_figure_replaces_the_stand_in_and_its_authority():
    assessment = assess(house(), [pack(parameters=setting(access_width_min_m="400 cm"))])
    width = finding(assessment, "defendability.access-width")
    assert (width.status, width.authority) == ("fail", "regulation")
    assert "Règlement local, article 1" in width.reference
    assert "4 m" in width.remedy
    assert finding(assessment, "defendability.access-slope").authority == "reference"


def test_a_pack_adds_replaces_and_disables_rules():
    assert failures(assess(house(), [pack(rules=[rule()])])) == {("embers.fine-mesh", "vmc")}
    replaced = assess(house(), [pack(rules=[rule(id="embers.vent-mesh")])])
    assert failures(replaced) == {("embers.vent-mesh", "vmc")}
    disabled = assess(house({"building.n50": 9}), [pack(disable=["toxicity.house"])])
    assert (disabled.verdict, disabled.packs[0].disabled) == ("compliant", ["toxicity.house"])


def test_the_later_pack_prevails():
    wide, narrow = (pack(parameters=setting(access_width_min_m=m)) for m in (5, 3))
    assert assess(house(), [wide, narrow]).verdict == "compliant"
    assert assess(house(), [narrow, wide]).verdict == "non_compliant"
    assert assess(house(), [wide, narrow, wide]).verdict == "non_compliant"


def test_a_pack_named_by_the_project_applies_or_stops_the_assessment():
    project = house({"rules": ["plan.yaml"]})
    assert (
        assess(project.with_files({"plan.yaml": pack_bytes(rules=[rule()])})).verdict
        == "non_compliant"
    )
    with pytest.raises(InputError, match=r"plan\.yaml"):
        assess(project)


@pytest.mark.parametrize(
    ("dates", "verdict"),
    [
        ({"effective_from": "2026-05-12"}, "non_compliant"),
        ({"effective_from": "2026-05-13"}, "compliant"),
        ({"effective_until": "12/05/2026"}, "non_compliant"),
        ({"effective_until": "11/05/2026"}, "compliant"),
    ],
)
def test_dates_of_effect_include_their_ends(dates, verdict):
    assert assess(house(), [pack(dates, rules=[rule()])]).verdict == verdict
    assert assess(house(), [pack(rules=[rule(**dates)])]).verdict == verdict


def test_a_rule_can_be_disabled_on_a_day_when_it_is_not_in_force():
    dates, repeal = {"effective_from": "2030-01-01"}, pack(disable=["embers.fine-mesh"])
    for dated in (pack(dates, rules=[rule()]), pack(rules=[rule(**dates)])):
        assert assess(house(), [dated, repeal]).verdict == "compliant"


def test_a_dated_pack_cannot_help_an_undated_project_pass():
    project = house(
        {"assessment.date": None, "zoning.distance_to_forest_m": 900, "building.n50": 3}
    )
    lax = pack({"effective_from": "2030-01-01"}, parameters=setting(house_n50_max=4))
    assert [m.path for m in assess(project, [lax]).missing] == ["assessment.date"]


def test_a_local_zone_follows_the_zone_that_it_is_like():
    project = house({"project.stage": "new", "zoning.zone": "R1"})
    assert ("zoning.red-zone", "site") in failures(assess(project, [load_pack(FICTITIOUS)]))
    with pytest.raises(InputError, match="zone « R1 » inconnue"):
        assess(project)


def test_a_rule_brings_its_question():
    packs, zone = [load_pack(FICTITIOUS)], {"zoning.zone": "B1"}
    asked = {m.path: m.label for m in assess(house(zone), packs).missing}
    assert asked["site.local.barbecue_near_trees"] == "barbecue fixe sous des arbres"
    answered = assess(house(zone, {"site.local.barbecue_near_trees": "oui"}), packs)
    assert ("operation.barbecue", "site") in failures(answered)
    with pytest.raises(InputError, match="barbecue_near_trees"):
        assess(house(zone, {"site.local.barbecue_near_trees": "parfois"}), packs)


def test_a_pack_can_judge_the_flux():
    strict = rule(id="exposure.low", for_each="wall", require={"flux_kw_m2": {"below": 2}})
    shed = {"sources.abri": {"type": "wood_shed", "point": [7, -10], "slope_deg": 0}}
    assert failures(assess(house(SIMPLIFIED, shed), [pack(rules=[strict])])) == {
        ("exposure.low", "murs")
    }


def test_a_packs_text_is_not_a_template():
    text = "{{ 7*7 }} {0.__class__} <script> {vent_mesh_max_mm}"
    assessment = assess(house(), [pack(rules=[rule(remedy=text)])])
    assert finding(assessment, "embers.fine-mesh").remedy == "{{ 7*7 }} {0.__class__} <script> 5"


def fact(name, holds):
    return {"id": name, "label": name, "holds": holds}


DOUBLING = [fact("f0", {"damper": True})] + [
    fact(f"f{n}", {"any": [{f"f{n - 1}": True}, {"pool": True, f"f{n - 1}": False}]})
    for n in range(1, 60)
]


@pytest.mark.parametrize(
    ("parts", "cause"),
    [
        ({"rules": [rule(require={"mesh_m": {"at_most": 2}})]}, "vouliez-vous dire « mesh_mm »"),
        ({"rules": [rule(require={"mesh_material": "bois"})]}, "valeur « bois » inconnue"),
        ({"rules": [rule(require={"mesh_mm": {"at_most": "$maille"}})]}, "paramètre « maille »"),
        ({"rules": [rule(require={"mesh_mm": {"at_most": "fin"}})]}, "nombre"),
        ({"rules": [rule(require={"mesh_material": {"below": 2}})]}, "ne s'applique pas"),
        ({"rules": [rule(require={"any": []})]}, "liste de conditions"),
        ({"rules": [rule(require={"reaction": {"meets": "Z9"}})]}, "Z9"),
        ({"rules": [rule(require={"zoning.zone": "b7"})]}, "zone « b7 »"),
        ({"rules": [rule(for_each="vents")]}, "objet « vents »"),
        ({"rules": [rule(id="mine")]}, "étape"),
        ({"rules": [rule(remedy="{inconnu}")]}, "paramètre « inconnu »"),
        ({"rules": [rule(reference={"document": "rien"})]}, "document « rien »"),
        ({"rules": [rule(), rule()]}, "deux fois"),
        ({"disable": ["toxicity.hous"]}, "toxicity.house"),
        ({"parameters": setting(acces_width_min_m=4)}, "access_width_min_m"),
        ({"parameters": setting(access_width_min_m="large")}, "nombre"),
        ({"parameters": setting(opening_resistance="solide")}, "solide"),
        ({"zones": {"rouge": {"label": "Rouge", "like": "blue"}}}, "déjà définie"),
        ({"documents": {"efectis": "Autre chose", "plan": "x"}}, "autre document"),
        ({"facts": [fact("a", {"b": True}), fact("b", {"a": False})]}, "boucle : a → b → a"),
        ({"facts": [fact("heavy_masonry", {"deemed_e30": True})]}, "boucle"),
        ({"facts": DOUBLING}, "trop grande"),
        ({"decisions": {"n50-chart": {"title": "a", "text": "b"}}}, "existe déjà"),
        ({"format": 99}, "format"),
    ],
)
def test_a_faulty_pack_is_refused_at_load(parts, cause):
    with pytest.raises(InputError) as refusal:
        rulebook_for([pack(**parts)])
    assert cause in str(refusal.value)
    assert "local.yaml" in str(refusal.value)


@pytest.mark.parametrize(
    ("parts", "lax"),
    [
        ({"parameters": setting(access_width_min_m=4, vent_mesh_max_mm=3)}, False),
        ({"parameters": setting(opening_resistance="EI 60", a1_materials=["brick"])}, False),
        ({"rules": [rule()]}, False),
        ({"parameters": setting(access_width_min_m=2.5)}, True),
        ({"parameters": setting(vent_mesh_max_mm=6)}, True),
        ({"parameters": setting(opening_resistance="EI 15")}, True),
        ({"parameters": setting(a1_materials=["brick", "pvc"])}, True),
        ({"parameters": setting(ambient_c=10)}, True),
        ({"parameters": setting(short_exposure_max_min=1)}, True),
        ({"parameters": setting(flame_length_cap_m=60)}, True),
        ({"disable": ["toxicity.house"]}, True),
        ({"rules": [rule(id="embers.vent-mesh")]}, True),
        ({"facts": [fact("heavy_masonry", {"material": "wood"})]}, True),
    ],
)
def test_a_laxer_pack_is_flagged(parts, lax):
    assert bool(laxities(pack(**parts))) == lax


def test_the_fingerprint_follows_the_packs():
    other = pack(rules=[rule(reference=ARTICLE | {"at": "article 2"})])
    books = [rulebook_for(packs) for packs in ([], [pack(rules=[rule()])], [other])]
    assert len({book.fingerprint for book in books}) == 3

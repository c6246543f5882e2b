from datetime import date
from functools import partial

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.errors import InputError
from checker.inputs.canonical import canonical
from checker.inputs.sheets.columns import column_named
from checker.inputs.sheets.delimited import read_csv
from checker.inputs.sheets.records import read_records
from checker.inputs.validation import validate
from checker.model.elements import Element
from checker.model.surroundings import Source
from tests.inputs.samples import loaded, refusal, xlsx

WALL = Element(id="façade", kind="wall", thickness_mm=205, reaction="A2-s1,d0", pool=False)


@pytest.fixture
def elements(tmp_path):
    return lambda table: loaded(tmp_path, "elements: t.csv", t_csv=table).elements


@pytest.fixture
def sources(tmp_path):
    return lambda table: loaded(tmp_path, "sources: t.csv", t_csv=table).sources


@pytest.mark.parametrize(
    "table",
    [
        'id,kind,thickness_mm,reaction,pool\nfaçade,wall,205,"A2-s1,d0",false\n',
        "Nom;Type;Épaisseur (cm);Réaction au feu;Piscine (oui/non)\r\nfaçade;Mur;20,5;A2-s1,d0;NON",
        "ID\tKIND\tepaisseur_m\treaction\tpool\rfaçade \t mur\t0.205\ta2 s1 d0\tnon\r",
        "Relevé, mars 2026\n\nnom;type;épaisseur en cm;reaction;pool;Notes\n;;;;\n"
        "façade;mur;205 mm;A2-s1,d0;non;vu, à revoir\n\n",
        "id;kind;thickness_mm;reaction;pool\n-;;(cm);;\nfaçade;mur;20,5;A2-s1,d0;non\nTotal;;20,5;;",
        "```csv\nid;kind;thickness_mm;reaction;pool;Remarks\nfaçade;mur;205;A2-s1,d0;non;ok\n```\n",
        'sep=|\nid|kind|thickness_mm|reaction|pool|#prix|vide\n"façade" |mur|205|A2-s1,d0|non|12|',
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_table_as_people_save_it(elements, table, encoding):
    assert elements(table.encode(encoding)) == [WALL]


@pytest.mark.parametrize("title", ["shutter.material", "Volet : matériau", "Matériau du volet"])
def test_nested_columns(elements, title):
    with_one, without = elements(f"id;kind;{title};volet\na;porte;bois;\nb;porte;;aucun")
    assert (with_one.shutter.material, with_one.material, without.shutter) == ("wood", None, "none")


def test_an_empty_cell_is_unknown(elements):
    [door] = elements("id;kind;gap_area_mm2;damper;shutter;local.treillis\na;porte;; ;;2,5")
    assert door == Element(id="a", kind="door", local={"treillis": "2,5"})


def test_a_slope_in_percent_is_not_taken_for_degrees(sources):
    assert sources("id;pente (%)\na;100")[0].slope_deg == 45


def test_geometry_columns(sources):
    point, area = sources(
        "id;x;y;WKT\na;6,5;-10;\nb;;;POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 2 1, 2 2, 1 1))"
    )
    assert point.point == (6.5, -10)
    assert (area.polygon[2], area.holes) == ((9, 9), [[(1, 1), (2, 1), (2, 2)]])


def test_a_coordinate_whose_mark_differs_from_the_table_is_refused(sources):
    assert sources("id;x;y\na;1,125;2,040")[0].point == (1.125, 2.04)
    assert "deux façons" in refusal(sources, "id;x;y\na;1.5;2,040")


def test_only_the_word_none_declares_that_there_is_nothing(sources):
    assert sources("id;type\n") is None
    assert sources("id;type\nAucun;") == []
    assert "contredit" in refusal(sources, "id;type\naucun;\na;haie")


def test_three_decimals_are_settled_by_the_rest_of_the_table(elements):
    table = "id;kind;gap_area_mm2\na;porte;{}\nb;porte;{}"
    assert elements(table.format("1,234", "2,5"))[0].gap_area_mm2 == 1.234
    assert elements(table.format("1.200", "2.5"))[0].gap_area_mm2 == 1.2
    for doubtful in (("1.234", "2,5"), ("1,234", "2"), ("1.234", "2")):
        assert "ligne 2, elements.a.gap_area_mm2 : « 1" in refusal(
            elements, table.format(*doubtful)
        )


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        ("id;kind;epaiseur\na;mur;2", "vouliez-vous dire « Épaisseur (mm) »"),
        ("id;kind;épaisseur (pouces)\na;mur;2", "inconnue"),
        ("id;kind;épaisseur (kg)\na;mur;2", "ne convient pas"),
        ("id;kind\na;mur;2", "ligne 2 : la colonne C est remplie"),
        ("id,kind,mesh_mm,height_m\na,vent,2,5,", "plus de cellules que l'en-tête"),
        ('id;kind\n"a;mur\nb;mur', "ligne 2 : un guillemet"),
        ("id;kind;volet;shutter.flush\na;porte;aucun;oui", "contredit"),
        ("id;kind;material;matériau\na;mur;bois;brique", "deux fois"),
        ("id;kind;x;y\na;mur;1;", "x et y ensemble"),
        ("id;kind;wkt\na;mur;MULTIPOINT (1 1, 2 2)", "plusieurs morceaux"),
        ("id;kind;wkt\na;mur;CIRCULARSTRING (0 0, 1 1, 2 0)", "WKT illisible"),
        ("id;kind;volet\n\na;porte;{b: 1}", "ligne 3, elements.a.shutter.b : clé"),
        ("id;kind;mesh_mm\na;vent;#N/A", "l'erreur #N/A"),
        ("a;b\n1;2", "en-tête introuvable"),
        ("", "vide"),
        ("id;kind\n" + "a;b\n" * 5_001, "5\u00a0000 entrées au plus"),
        ("id;local\n" + f"a;[{'1,' * 60_000}]\n" * 5, "valeurs ou sommets"),
        ("id;kind\n" + "a;b\n" * 20_001, "plus de 20\u00a0000 lignes"),
    ],
    ids=lambda text: text[:30],
)
def test_refusals_name_the_table(elements, table, expected):
    message = refusal(elements, table)
    assert expected in message
    assert "t.csv" in message


def test_tables_mix_with_inline_records(tmp_path):
    text = "foyers:\n- {id: a}\n- {fichier: t.csv, ignorer: prix}\n- u.csv"
    project = loaded(tmp_path, text, t_csv="id;prix\nb;3", u_csv="id\nc")
    assert [source.id for source in project.sources] == ["a", "b", "c"]
    assert "aucune ligne" in refusal(partial(loaded, u_csv="id\n"), tmp_path, text)


def test_the_sheet_is_chosen_by_name_and_never_guessed(tmp_path):
    rows = [["id", "type"], ["a", "haie"]]
    named = xlsx(Éléments=[["id", "kind"], ["m", "mur"]], Foyers=rows)
    project = loaded(tmp_path, "elements: t.xlsx\nsources: t.xlsx", t_xlsx=named)
    assert (project.elements[0].id, project.sources[0].id) == ("m", "a")
    load = partial(loaded, tmp_path, t_xlsx=xlsx(Nord=rows, Sud=[rows[0], ["b", "haie"]]))
    assert "« Nord » ou « Sud »" in refusal(load, "sources: t.xlsx")
    assert "n'existe pas" in refusal(load, "sources: {file: t.xlsx, sheet: Est}")
    assert load("sources: {file: t.xlsx, sheet: sud}").sources[0].id == "b"


@pytest.mark.parametrize(
    ("cell", "expected"), [("=1+1", "n'a pas été calculée"), (date(2026, 5, 2), "pour une date")]
)
def test_a_spoilt_cell_is_not_unknown(tmp_path, cell, expected):
    table = xlsx(A=[["id", "height_m"], ["a", cell]])
    message = refusal(partial(loaded, t_xlsx=table), tmp_path, "sources: t.xlsx")
    assert "t.xlsx, feuille « A », cellule B2, sources.a.height_m" in message
    assert expected in message


HEADINGS = ["type", "x", "y", "wkt", "ligne", "clairières", "hauteur (cm)", "feu de nappe", "?"]
HEADINGS += ["pool_fire.fuel", "composition", "fixe", ""]
CELLS = ["", "1", "2,5", "1,234", "aucun", "oui", '"', "[", "{a: 1}", "0 0;1 1", "POINT(1 2)"]
CELLS += ["POINT(nan 1)", "POLYGON(())", "LINESTRING(0 0)", "haie", "=A1", "#N/A", "|", "\n"]


@settings(max_examples=500)
@given(
    st.lists(st.sampled_from(HEADINGS), min_size=3, max_size=3),
    st.lists(st.sampled_from(CELLS), max_size=4),
    st.sampled_from(";,\t"),
)
def test_a_fuzzed_row_is_read_or_refused_but_never_lost(headings, cells, delimiter):
    text = f"{delimiter.join(['id', *headings])}\n{delimiter.join(['a', *cells])}"
    try:
        [sheet] = read_csv(text.encode(), "t.csv", lambda t: bool(column_named(Source, t))).sheets
        record = read_records(sheet, Source, 10)[0]
        assert validate(Source, canonical(record, Source), "t.csv").id.startswith("a")
    except InputError as error:
        assert error.file == "t.csv"


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("a;plastic_shed;6;-4\nid;type;x;y\nb;car;6;-60", "au-dessus de l'en-tête"),
        ('id;type;x;y;Note\nb;car;6;-60;"portail\na;car;6;-4;tube 2"', "guillemet isolé"),
    ],
)
def test_a_source_does_not_vanish_into_a_title_or_a_cell(sources, table, cause):
    with pytest.raises(InputError, match=cause):
        sources(table)

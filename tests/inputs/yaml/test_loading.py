import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.errors import InputError
from checker.inputs import limits
from checker.inputs.yaml.loading import load_yaml
from tests.inputs.samples import refusal


def load(text):
    return load_yaml(text.encode(), "p.yaml")


def test_scalars_stay_text():
    text = "a: 06004\nb: no\nc: 1_0\nd: 12:30\ne: ~\nf: 'null'\ng:"
    assert list(load(text).values()) == ["06004", "no", "1_0", "12:30", None, "null", None]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("{d: 2,5}", {"d": "2,5"}),
        ("{é: 😀, d: 2,5 m, e: 1}", {"é": "😀", "d": "2,5 m", "e": "1"}),
        ("{r: A2-s1,d0}", {"r": "A2-s1,d0"}),
        ("{r: B-s1, d2, e: }", {"r": "B-s1,d2", "e": None}),
        ("{d: 2,e: 5}", {"d": "2", "e": "5"}),
        ("{in: [1,2, 3]}", {"in": ["1", "2", "3"]}),
    ],
)
def test_a_comma_between_braces_does_not_cut_a_value(text, expected):
    assert load(text) == expected


@pytest.mark.parametrize("text", ["{d: 2, 5}", "{d: '2',5}", "{d:2}", "{label: mur, volet}"])
def test_a_piece_left_over_by_a_comma_is_refused(text):
    assert "n'a pas de valeur" in refusal(load, text)


@pytest.mark.parametrize(
    "encoding",
    ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "cp850", "mac_roman"],
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(encoding, line_end):
    content = f"nom: Forêt d'été{line_end}type: cyprès{line_end}".encode(encoding)
    assert load_yaml(content, "p.yaml") == {"nom": "Forêt d'été", "type": "cyprès"}


@pytest.mark.parametrize("text", ["a:\n\tb: 1\n\t\n", "a:\n\u00a0\u00a0b:\u00a01", "a :\n  b : 1"])
def test_tabs_and_french_spaces(text):
    assert load(text) == {"a": {"b": "1"}}


def test_merged_keys_yield_to_own_keys():
    assert load("a: &a {x: 1, y: 2}\nb: {y: 3, <<: *a}")["b"] == {"x": "1", "y": "3"}


def test_json_keeps_its_numbers():
    document = {"a": [6, 5.25], "b": "😀", "c": False}
    assert load(json.dumps(document, indent="\t")) == document


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a: 1\nb: 2\na: 3", "ligne 3 : la clé « a » est déjà donnée ligne 1"),
        ('{"a": 1, "a": 2}', "deux fois"),
        ("a: 1\n---\nb: 2", "second document"),
        ("a: !!python/object:os.x {}", "« ! »"),
        ("a: &a [*a]", "n'est pas défini"),
        ("a: [1, 2\nb: 3", "ligne 1 : YAML illisible près de « a: [1, 2 » : un crochet"),
        ('a: "x\nb: 3', "guillemet"),
        ("a:\n  b: 1\n\tc: 2", "tabulations"),
        ("a:\n    b: 1\n  c: 2", "ligne 3"),
        ("a: \x00", "pas du texte"),
        ("[" * 5000, "imbrication"),
        ('{"a":' * 5000, "imbrication"),
        ("a: &a 1\nb: [" + "*a," * (limits.MAX_ALIASES + 1) + "]", "alias"),
        ("#" * (limits.MAX_TEXT_BYTES + 1), "trop gros"),
    ],
    ids=lambda text: text[:20],
)
def test_refusals(text, expected):
    assert expected in refusal(load, text)


def test_mixed_encodings_are_refused():
    content = "a: été\n".encode() + "b: été".encode("cp1252")
    assert "ligne 2 : le fichier mêle" in refusal(load_yaml, content, "p.yaml")


def test_aliases_count_for_what_they_expand_to():
    wide = [f"a{n + 1}: &a{n + 1} [{f'*a{n},' * 9}]" for n in range(9)]
    assert "alias développés" in refusal(load, "\n".join(["a0: &a0 x", *wide]))
    deep = [f"a{n + 1}: &a{n + 1} [*a{n}]" for n in range(60)]
    assert "imbrication" in refusal(load, "\n".join(["a0: &a0 x", *deep]))


@settings(max_examples=500)
@given(st.text("ab12:,-{}[]&*!?|>#'\"%<\n\t \u00a0\x85", max_size=25))
def test_fuzzed_text_gives_plain_data_or_a_refusal(text):
    try:
        document = load(text)
    except InputError as error:
        assert error.file == "p.yaml"
    else:
        assert json.loads(json.dumps(document)) == document

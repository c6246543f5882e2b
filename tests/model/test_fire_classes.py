import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.model.fire_classes import PARSERS, external_fire, reaction, resistance


@pytest.mark.parametrize(
    ("parse", "text", "expected"),
    [
        (reaction, "a2 s1 d0", "A2-s1,d0"),
        (reaction, "Euroclasse B–s1, d0", "B-s1,d0"),
        (reaction, "Bs3d1", "B-s3,d1"),
        (reaction, "M1 (B-s2,d0)", "B-s2,d0 (M1)"),
        (reaction, "A2-s1,d0 ou M0", "A2-s1,d0 (M0)"),
        (reaction, "A1-s1,d0", "A1"),
        (reaction, "Non classé", "F"),
        (resistance, "ei 30", "EI30"),
        (resistance, "EI 120", "EI120"),
        (resistance, "EI120", "EI120"),
        (resistance, "EI1 20", "EI20"),
        (resistance, "EI₁20", "EI20"),
        (resistance, "EI2 30-C5", "EI30"),
        (resistance, "EI230", "EI30"),
        (resistance, "REI-M 90", "REI90"),
        (resistance, "E 30 (o→i)", "E30"),
        (resistance, "PF ½ h", "PF 30 min"),
        (resistance, "CF 0,5 h", "CF 30 min"),
        (resistance, "CF 1½ h", "CF 90 min"),
        (resistance, "coupe-feu de degré 1 h 30", "CF 90 min"),
        (resistance, "Pare-flammes 1/4 heure", "PF 15 min"),
        (external_fire, "BROOF (t3)", "Broof(t3)"),
        (external_fire, "Broof(t3)(t1)", "Broof(t1,t3)"),
        (external_fire, "T 30 indice 1", "T30/1"),
    ],
)
def test_spellings(parse, text, expected):
    assert str(parse(text)) == expected


@pytest.mark.parametrize(
    ("parse", "text"),
    [
        *[(reaction, t) for t in ("A", "Bfl-s1", "A1-s3,d2", "B ou C", "M1 M4", "M5", "B-s0", "")],
        *[(reaction, t) for t in ("A1 ?", "non A1", "M1-M2", "B-s1,d0,d2", "B/D", "< B")],
        *[(resistance, t) for t in ("EI 2 40", "E 3,0", "E 3 0", "EI 15-30", "E 25", "EI", "CF 1")],
        *[(resistance, t) for t in ("EI 30 (i→o)", "REI 30-ef", "CF 1/2", "CF 11/2 h", "I 30")],
        *[(external_fire, t) for t in ("Broof(t5)", "Aroof", "T3 0/1", "T30", "B")],
    ],
)
def test_a_doubtful_class_is_refused(parse, text):
    with pytest.raises(ValueError, match="«"):
        parse(text)


@pytest.mark.parametrize(
    ("parse", "declared", "required", "expected"),
    [
        (reaction, "B-s1,d1", "C-s3,d0", False),
        (reaction, "B-s3,d0", "C-s3,d0", True),
        (reaction, "B", "C-s3,d0", None),
        (reaction, "A1", "A2-s1,d0", True),
        (reaction, "A2-s1,d0", "A1", False),
        (reaction, "M1", "C-s3,d0", None),
        (reaction, "M0", "B-s3,d0 (M1)", True),
        (reaction, "M2", "B-s3,d0 (M1)", False),
        (reaction, "E (M1)", "B-s3,d0 (M1)", None),
        *[(resistance, t, "E30", True) for t in ("RE30", "EW30", "REI60", "PF 1/2 h", "CF 1 h")],
        *[(resistance, t, "E30", False) for t in ("R30", "SF 1 h", "EI20", "EI1 20", "aucune")],
        (resistance, "PF 1 h", "EI30", False),
        (external_fire, "T30/1", "Broof(t3)", True),
        (external_fire, "Broof(t1,t3)", "Broof(t3)", True),
        (external_fire, "Broof(t1)", "Broof(t3)", None),
        (external_fire, "Broof", "Broof(t3)", None),
        (external_fire, "Croof(t3)", "Broof(t3)", False),
        (external_fire, "T30/2", "Broof(t3)", False),
        (external_fire, "T5/3", "T30/2", False),
        (external_fire, "T30/2", "Croof(t3)", None),
        (external_fire, "Froof", "Broof(t3)", False),
    ],
)
def test_meets(parse, declared, required, expected):
    assert parse(declared).meets(parse(required)) is expected


def parsed(parse, text):
    try:
        return parse(text)
    except ValueError as error:
        assert "«" in str(error)
        return None


def scrambled(starts, pieces):
    tail = st.lists(st.sampled_from([*pieces, " ", " ", "-", ",", "/", "(", ")"]), max_size=5)
    return st.builds(lambda start, rest: start + "".join(rest), st.sampled_from(starts), tail)


REACTIONS = scrambled(["A1", "A2", "B", "D", "M1", "M3"], ["s1", "s3", "d0", "d2", "M0", "M4", "C"])
RESISTANCES = scrambled(["E", "EI", "REI", "R"], ["1", "2", "0", "20", "30", "40", "80", "C", "M"])
ROOFS = scrambled(["Broof", "Droof", "T30", "T5"], ["t1", "t3", "1", "2", "3"])


@settings(max_examples=500)
@given(RESISTANCES)
def test_a_resistance_never_gains_minutes_or_letters(text):
    if found := parsed(resistance, text):
        assert found.minutes <= max(map(int, re.findall(r"\d+", text)))
        assert found.criteria - {"W"} <= set(text)


@settings(max_examples=500)
@given(REACTIONS)
def test_a_reaction_is_no_better_than_any_part_written(text):
    if (found := parsed(reaction, text)) and found.main != 0:
        for letter, rank in (("s", found.smoke), ("d", found.droplets), ("M", found.m)):
            written = [int(digit) for digit in re.findall(rf"{letter}(\d)", text)]
            assert [rank] == (written or [None])


@settings(max_examples=300)
@given(REACTIONS | RESISTANCES | ROOFS | st.text(max_size=8), st.sampled_from(sorted(PARSERS)))
def test_the_stored_spelling_reads_back_the_same(text, kind):
    if found := parsed(PARSERS[kind], text):
        assert PARSERS[kind](str(found)) == found

import pytest

from checker.rulebook.conditions import Derived
from checker.rulebook.engine.judge import judge_for
from tests.rulebook.cases import BOOK, written_cases

TABLES = {}
for written in written_cases():
    TABLES.setdefault(written.about.id, []).append(written)


def answer(case):
    judge = judge_for(BOOK)
    if isinstance(case.about, Derived):
        return judge.holds(case.about.id, case.values, case.subject)
    if case.subject and case.about not in judge.rules(case.about.step, case.subject):
        return f"not put to {case.subject}"
    return judge.outcomes([case.about], case.values)[0].status


@pytest.mark.parametrize("name", TABLES)
def test_a_rule_or_a_fact_answers_as_its_table_says(name):
    wrong = [(c.values, c.expected, got) for c in TABLES[name] if (got := answer(c)) != c.expected]
    assert wrong == []

from datetime import date

import pytest

from checker.assessment.facts.site import age_in_years


@pytest.mark.parametrize(
    ("start", "end", "under_a_year"),
    [
        (date(2023, 3, 1), date(2024, 2, 29), True),  # 365 days, yet the anniversary is tomorrow
        (date(2023, 3, 1), date(2024, 3, 1), False),
        (date(2024, 2, 29), date(2025, 2, 28), True),
        (date(2024, 2, 29), date(2025, 3, 1), False),
        (date(2025, 12, 31), date(2026, 1, 1), True),
    ],
)
def test_a_year_runs_to_the_anniversary(start, end, under_a_year):
    assert (0 <= age_in_years(start, end) < 1) == under_a_year

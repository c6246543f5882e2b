"""Imported by each new worker, so that the first owner does not wait for the rules to compile."""

from datetime import date

from checker.web.owner.interview import Interview
from checker.web.owner.work import Case, blank_work

Interview(Case.of(blank_work(date.today()), {}, ()))

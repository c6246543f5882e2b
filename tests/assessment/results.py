"""Short ways to ask what an assessment says."""

from checker import assess
from checker.model.result import worst
from tests.houses import house


def assessed(*changes, **options):
    return assess(house(*changes, **options))


def findings(assessment, place):
    step, _, subject = place.partition("/")
    return [f for f in assessment.findings if f.step == step and subject in ("", f.subject)]


def status(assessment, place):
    """The worst status of `step` or `step/subject`."""
    return worst(finding.status for finding in findings(assessment, place))


def lacking(assessment):
    return {missing.path for missing in assessment.missing}


def notices(assessment):
    return " ".join(notice.text for notice in assessment.notices)


def source(kind, name="foyer", **keys):
    return {f"sources.{name}": {"type": kind, "slope_deg": 0} | keys}


def keys_of(name, **keys):
    return {f"elements.{name}.{key}": value for key, value in keys.items()}

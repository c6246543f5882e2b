"""The workspace's calculated temperatures, or the offer to calculate them."""

from typing import Any

from checker.dossier.heat import headed
from checker.french import quantity
from checker.model.project import Project
from checker.model.result import Assessment


def heat_context(project: Project, assessment: Assessment) -> dict[str, Any]:
    """What `bureau/heat.html` shows."""
    lacks_temperature = any(
        ".measured." in missing.path and missing.path.endswith("_c")
        for missing in assessment.missing
    )
    return {
        "heat": list(headed(project, assessment)),
        "offers_heat": lacks_temperature
        and project.assessment.study.temperatures_from != "calculated",
        "celsius": lambda value: quantity(value, "°C", 1),
    }

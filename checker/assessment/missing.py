"""French names for the inputs that findings lack."""

from checker.model import vocabulary
from checker.model.project import ALWAYS_PRESENT
from checker.model.result import Finding, MissingInput
from checker.rulebook import Rulebook

_LISTS = ("refuge.elements.", "elements.", "sources.", "stored_fuels.", "defendability.water.")


def describe_path(path: str, rulebook: Rulebook) -> tuple[str, str]:
    """A path's label and help."""
    if spec := rulebook.field_at(path):
        return spec.label, spec.help
    owner, _, kind = path.rpartition("elements.")
    if term := vocabulary.values("kind").get(kind):
        place = " du refuge" if owner else ""
        how = "à décrire" if kind in ALWAYS_PRESENT else "à décrire, ou absence à déclarer"
        return f"{term.label}{place} ({how})", term.help
    return path, ""


def _owner(path: str, rulebook: Rulebook) -> str | None:
    """The id of the list item that a path goes through."""
    for prefix in _LISTS:
        if path.startswith(prefix):
            parts = path.removeprefix(prefix).split(".")
            for length in range(1, len(parts)):
                if rulebook.field_at(f"{prefix}item.{'.'.join(parts[length:])}") is not None:
                    return ".".join(parts[:length])
    return None


def missing_inputs(findings: list[Finding], rulebook: Rulebook) -> list[MissingInput]:
    rules: dict[str, dict[str, None]] = {}
    for finding in findings:
        for path in finding.missing:
            rules.setdefault(path, {})[finding.rule] = None
    inputs = []
    for path, ids in rules.items():
        label, help_text = describe_path(path, rulebook)
        owner = _owner(path, rulebook)
        label += f" (« {owner} »)" if owner else ""
        inputs.append(MissingInput(path=path, label=label, help=help_text, rules=list(ids)))
    return inputs

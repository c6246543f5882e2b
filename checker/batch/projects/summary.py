"""One row per project, as JSON or as a table for Excel."""

from collections import Counter
from collections.abc import Iterable
from pathlib import Path
from typing import Literal, Self

from pydantic import computed_field

from checker.batch.csv_rows import Cell, write_csv
from checker.batch.tasks import Failure
from checker.model import vocabulary
from checker.model.exposure import Record
from checker.model.project import Project
from checker.model.result import Assessment, Verdict
from checker.output import replacing, write_atomically
from checker.version import __version__

Outcome = Verdict | Literal["unusable", "internal_error"]

SUFFIXES = (".csv", ".xlsx")
WORST_FIRST: tuple[Outcome, ...] = (
    *("internal_error", "unusable"),
    *("non_compliant", "study_required", "incomplete", "compliant"),
)
_NO_VERDICT = {"unusable": "inutilisable", "internal_error": "erreur interne"}
_COLUMNS = {
    "Fichier": 36,
    "Projet": 30,
    "Adresse": 30,
    "Commune": 11,
    "Résultat": 16,
    "Écarts": 9,
    "Études requises": 17,
    "Constats incomplets": 21,
    "À traiter d'abord": 56,
    "Approche": 24,
    "Flux maximal (kW/m²)": 23,
    "Immersion": 13,
    "Réserves": 34,
    "Erreur": 56,
    "Fichiers écrits": 40,
}


def outcome_label(outcome: Outcome) -> str:
    return _NO_VERDICT.get(outcome) or vocabulary.label("verdict", outcome)


class Row(Record):
    file: str
    verdict: Outcome
    error: str | None = None
    name: str | None = None
    address: str | None = None
    insee: str | None = None
    approach: str | None = None
    fail: int | None = None
    study: int | None = None
    missing: int | None = None
    priority: str | None = None
    flux_kw_m2: float | None = None
    immersion: bool | None = None
    caveats: list[str] = []
    outputs: list[str] = []

    @classmethod
    def of(cls, file: str, project: Project, assessment: Assessment) -> Self:
        counts = Counter(finding.status for finding in assessment.findings)
        first, loads = next(iter(assessment.priorities), None), assessment.exposures
        immersion = any(load.immersion for load in loads) if loads else None
        caveats = {
            "auto-évaluation": project.assessment.self_assessment,
            "règles fictives": any(pack.fictitious for pack in assessment.packs),
            "hypothèses à confirmer": bool(project.to_confirm),
        }
        return cls(
            file=file,
            verdict=assessment.verdict,
            name=project.project.name,
            address=project.project.address,
            insee=project.project.insee,
            approach=assessment.approach,
            fail=counts["fail"],
            study=counts["study"],
            missing=counts["missing"],
            priority=f"{first.subject_label} — {first.title}" if first else None,
            flux_kw_m2=max(one.flux_kw_m2 or 0 for one in loads) if immersion is False else None,
            immersion=immersion,
            caveats=[caveat for caveat, applies in caveats.items() if applies],
        )

    @classmethod
    def failed(cls, file: str, failure: Failure) -> Self:
        unusable = failure.kind == "input"
        return cls(
            file=file, verdict="unusable" if unusable else "internal_error", error=failure.cause
        )

    def cells(self) -> list[Cell]:
        return [
            *(self.file, self.name, self.address, self.insee, outcome_label(self.verdict)),
            *(self.fail, self.study, self.missing, self.priority),
            self.approach and vocabulary.label("approach", self.approach),
            *(self.flux_kw_m2, self.immersion, ", ".join(self.caveats), self.error),
            ", ".join(self.outputs),
        ]


class Ignored(Record):
    file: str
    reason: str


class Summary(Record):
    format: Literal[1] = 1
    version: str = __version__
    projects: list[Row]
    ignored: list[Ignored]

    @computed_field  # type: ignore[prop-decorator]
    @property
    def verdict(self) -> Outcome:
        return min((row.verdict for row in self.projects), key=WORST_FIRST.index)

    @computed_field  # type: ignore[prop-decorator]
    @property
    def counts(self) -> dict[Outcome, int]:
        counts = Counter(row.verdict for row in self.projects)
        return {outcome: counts[outcome] for outcome in reversed(WORST_FIRST)}

    def to_json(self) -> str:
        return self.model_dump_json(indent=2) + "\n"

    def write(self, path: Path, inputs: Iterable[Path]) -> None:
        if path.suffix.lower() == ".csv":
            with replacing(path, inputs) as scratch:
                write_csv(scratch, _COLUMNS, (row.cells() for row in self.projects))
            return
        from checker.exports.xlsx import Sheet, to_xlsx

        sheets = [
            Sheet("Récapitulatif", _COLUMNS, [row.cells() for row in self.projects]),
            Sheet(
                "Fichiers ignorés",
                {"Fichier": 60, "Motif": 40},
                [(one.file, one.reason) for one in self.ignored],
            ),
        ]
        write_atomically(path, to_xlsx([sheet for sheet in sheets if sheet.rows]), inputs)

"""What a verification establishes. Its JSON form is public."""

import datetime
from typing import Literal

from pydantic import Field, computed_field

from checker.audit.changes import Comparison
from checker.model.exposure import Record
from checker.model.project import Project
from checker.model.result import Assessment, Status, Verdict
from checker.version import __version__

SCOPE = (
    "Cette vérification ne prouve pas que les déclarations sont vraies et ne lit pas les pièces "
    "justificatives. Seule une signature rattachée à une autorité de confiance prouve qui a signé."
)

Outcome = Literal["proved", "contradicted", "unproved"]
# `additions` are later signatures, validation data, or stamps and pages that cover no print.
Changes = Literal["none", "additions", "content", "unknown"]
Trust = Literal["trusted", "expired", "untrusted"]  # `expired` was trusted on the stated day
Part = Literal["result", "pages", "attachments", "signatures"]


class Difference(Record):
    """One mismatch. It is a `doubt` if another release or program could explain it."""

    part: Part
    text: str
    kind: Literal["contradiction", "doubt"]

    @classmethod
    def of(cls, part: Part, text: str, *, certain: bool) -> "Difference":
        writable = text.encode(errors="replace").decode()  # a file may hold half a surrogate pair
        return cls(part=part, text=writable, kind="contradiction" if certain else "doubt")


class Drift(Record):
    """A finding whose status in the dossier is not the one that it has today."""

    rule: str
    subject: str
    title: str
    subject_label: str
    then: Status | None
    now: Status | None


class PackReview(Record):
    id: str
    file: str
    fictitious: bool
    laxities: list[str]
    title: str = ""
    zones: dict[str, str] = {}  # the built-in zone that each of its own follows, by label


class Signature(Record):
    field: str
    kind: Literal["signature", "timestamp"] = "signature"
    integrity: Literal["intact", "broken", "unreadable"]
    signer: str | None = None
    by_author: bool | None = None  # the certificate names the author that the project states
    issuer: str | None = None
    certificate_sha256: str | None = None
    signed_at: datetime.datetime | None = None  # as the signer states it
    changes_since: Changes | None = None
    trust: Trust | None = None  # None if no authority was given

    @property
    def vouches(self) -> bool:
        unchanged = self.changes_since in ("none", "additions")
        return self.kind == "signature" and self.trust == "trusted" and unchanged


class Verification(Record):
    """`project`, `assessment`, `reassessed` and `rebuilt` stay out of the JSON form."""

    format: Literal[1] = 1
    verdict: Verdict  # as recomputed, whatever the dossier says
    stated_verdict: Verdict | None
    beside_verdict: list[str] = []  # the avis, their conditions, and what the verdict rests on
    author: str | None
    date: datetime.date | None
    self_assessment: bool
    differences: list[Difference]
    changed_findings: list[Drift]
    pages: Literal["identical", "different"]
    same_bytes: bool  # the whole file is the one that this release makes from the project
    sha256: str
    only_additions: bool = False  # every difference is an addition that covers no print
    stamps: list[str]
    signatures: list[Signature]
    trusted: bool | None  # a signature chains to a given authority; None if none was given
    packs: list[PackReview]
    warnings: list[str]
    reassessment: Comparison | None  # under the instructor's packs
    dossier_version: str
    version: str = __version__
    same_rules: bool
    scope: str = SCOPE
    project: Project = Field(exclude=True, repr=False)
    assessment: Assessment = Field(exclude=True, repr=False)
    reassessed: Assessment | None = Field(exclude=True, repr=False)
    rebuilt: bytes = Field(exclude=True, repr=False)  # empty on a computer without Pango

    @computed_field  # type: ignore[prop-decorator]
    @property
    def outcome(self) -> Outcome:
        if any(difference.kind == "contradiction" for difference in self.differences):
            return "contradicted"
        return "unproved" if self.differences else "proved"

    @computed_field  # type: ignore[prop-decorator]
    @property
    def consistent(self) -> bool:
        return self.outcome == "proved"

"""The requests for access, the notice to the mayor and the seller's statement."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from checker.clearing import Duty
from checker.clearing.plots import OWNER
from checker.clearing.result import ParcelShare
from checker.dossier.clearing.editable import to_docx
from checker.dossier.clearing.map import clearing_map
from checker.dossier.clearing.report import heading_context
from checker.dossier.pdf import PangoMissing, to_pdf
from checker.dossier.templates import Templates
from checker.french import fold, quantity
from checker.model.project import Project

REQUEST_PREFIX = "demande-acces-"
_EXTRACT_HEIGHTS_MM = (80, 105)
_LONGEST_STEM = 40


@dataclass(frozen=True)
class Recipient:
    name: str | None
    address: str | None
    parcels: list[ParcelShare]
    is_owner: bool = True

    @property
    def area_m2(self) -> float:
        return sum(parcel.area_m2 for parcel in self.parcels)


def _recipients(project: Project, duty: Duty) -> Iterator[Recipient]:
    """One for each owner, however many his parcels, and one for each occupant that is named."""
    neighbours = {neighbour.id: neighbour for neighbour in project.site.neighbours or ()}
    owners = {plot.id: plot.owner for plot in duty.ground.plots}
    owned: dict[Hashable, list[ParcelShare]] = defaultdict(list)
    occupied: dict[str, list[ParcelShare]] = defaultdict(list)
    for parcel in sorted(duty.result.parcels, key=lambda parcel: parcel.id):
        owned[owners[parcel.id]].append(parcel)
        occupant = neighbours[parcel.id].occupant
        if occupant and fold(occupant) != fold(parcel.owner or ""):
            occupied[occupant].append(parcel)
    for owner, parcels in owned.items():
        addresses = (n.owner_address for n in neighbours.values() if owners[n.id] == owner)
        yield Recipient(parcels[0].owner, next(filter(None, addresses), None), parcels)
    for occupant, parcels in occupied.items():
        yield Recipient(occupant, None, parcels, is_owner=False)


def letter_pages(project: Project, duty: Duty) -> Iterator[tuple[str, str]]:
    """Each letter's file name, without its suffix, and its HTML."""
    own = [plot for plot in duty.ground.plots if plot.owner == OWNER]
    context: dict[str, Any] = heading_context(project, duty) | {
        "duty": duty,
        "own_parcels": [plot.id for plot in own] if own[0].id else [],
        "has_road": any(plot.roads for plot in own),
    }
    templates, uses = Templates(), Counter[str]()
    for recipient in _recipients(project, duty):
        ids = [parcel.id for parcel in recipient.parcels]
        plain = fold(ids[0]).encode("ascii", "ignore").decode().replace("_", "-").strip("-")
        stem = (plain[:_LONGEST_STEM] or "parcelle") + ("" if recipient.is_owner else "-occupant")
        uses[stem] += 1
        stem += f"_{uses[stem]}" if uses[stem] > 1 else ""
        extract = Markup(clearing_map(duty, _EXTRACT_HEIGHTS_MM, ids))
        letter = context | {"recipient": recipient, "map": extract}
        yield REQUEST_PREFIX + stem, templates.render("clearing/request.html", letter)
    if duty.result.parcels and duty.result.set_by != "plan":
        yield "information-maire", templates.render("clearing/mayor.html", context)
    yield "attestation-vendeur", templates.render("clearing/seller.html", context)


def render_letters(project: Project, duty: Duty) -> tuple[dict[str, bytes], list[str]]:
    """The content of each file by its name, and what the sender must know before he posts them."""
    if duty.result.due is False:
        return {}, ["Aucun courrier n'est écrit, puisqu'aucune surface n'est due."]
    pages = dict(letter_pages(project, duty))
    files = {f"{stem}.docx": to_docx(page) for stem, page in pages.items()}
    notes = ["Complétez les pointillés, datez et signez."]
    try:
        day = project.assessment.date
        files |= {f"{stem}.pdf": to_pdf(page, date=day) for stem, page in pages.items()}
    except PangoMissing as error:
        notes.append(f"Seuls les .docx sont écrits : {error}")
    if duty.result.parcels:
        notes.append("Une parcelle louée demande aussi un courrier à son occupant.")
    if "information-maire" in pages:
        notes.append("La lettre au maire ne part qu'après un refus, ou faute de réponse à temps.")
    if area_m2 := duty.result.unlisted_m2:
        notes.append(
            f"Aucun courrier ne couvre les {quantity(area_m2, 'm²', 1)} situés hors des parcelles "
            "décrites : complétez le projet, ou voyez la mairie s'il s'agit d'une voie."
        )
    return files, notes

"""The editor's one job: show a pack, describe a form, save an entry or remove one."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any, Literal

from checker import assess
from checker.errors import InputError
from checker.french import counted, sentence, spaced
from checker.model.result import Assessment, worst
from checker.rulebook import Pack, laxities, parse_pack, rulebook_for
from checker.rulebook.syntax import zone_key
from checker.web.bureau.calls import Call, reply
from checker.web.bureau.pack.draft import Draft, FormFault, Values, fault_at
from checker.web.bureau.pack.editing import FORMS, with_entry, with_examples, without_entry
from checker.web.bureau.pack.settings import built_in_text, to_replace_first
from checker.web.pages import page
from checker.web.server.folders import plain_path
from checker.web.server.replies import Reply

_NEW = "pack.yaml"
_UNSHOWN = {
    "kinds": ("sorte d'élément", "sortes d'éléments"),
    "facts": ("fait", "faits"),
    "notices": ("mention", "mentions"),
    "decisions": ("décision", "décisions"),
    "disable": ("règle désactivée", "règles désactivées"),
}


class PackCall(Call):
    action: Literal["show", "form", "save", "remove"] = "show"
    pack: str | None = None  # one of the project's, or None for a new one
    part: Literal["header", "zone", "setting", "requirement", "question"] = "header"
    key: str | None = None
    values: Values | None = None  # None to read them from the pack

    def draft(self) -> Draft:
        listed = self.variants[0].project.get("rules") or []
        names = [plain_path(str(name)) for name in listed]
        name = self.pack and plain_path(self.pack)
        if name and not (name in names and self.files.get(name)):
            raise InputError("ce pack n'est pas joint au projet ; voyez « Fichiers »", name)
        earlier = names[: names.index(name)] if name else names
        under = [parse_pack(self.files[each], each) for each in earlier if each in self.files]
        return Draft(name or _NEW, self.files[name] if name else b"", under)


def _judged(call: PackCall, packs: Sequence[Pack]) -> Assessment | str:
    """The open project's assessment, or why it has none."""
    try:
        return assess(call.project(), packs)
    except InputError as error:
        return str(error)


def _overview(draft: Draft, judged: Assessment | str, zone: str) -> str:
    layers = draft.rulebook.layers
    file, shipped = draft.pack.definition, rulebook_for().layers.parameters
    findings = [] if isinstance(judged, str) else judged.findings
    lines = {part: list(form.lines(draft)) for part, form in FORMS.items()}
    own = [finding for finding in findings if draft.pack.id in (finding.pack or "").split(", ")]
    return page(
        "bureau/pack.html",
        lines=lines,
        status_of=lambda line: worst(f.status for f in own if f.rule in line.rules),
        judged=judged,
        zone=zone_key(zone),
        zones={key: layers.zone_label(key) for key in [*layers.zones, *layers.zone_classes()]},
        in_force=isinstance(judged, str)
        or any(p.id == draft.pack.id and p.in_force for p in judged.packs),
        to_replace=[
            (name, shipped[name].label, built_in_text(name))
            for name in to_replace_first()
            if name not in file.parameters
        ],
        unshown=[
            counted(len(entries), *words)
            for part, words in _UNSHOWN.items()
            if (entries := getattr(file, part))
        ],
        laxities=[t for t in laxities(draft.pack, draft.under) if not t.startswith("Le paramètre")],
    )


def _fault(fault: FormFault) -> dict[str, Any]:
    return {"pointer": fault.pointer, "message": spaced(sentence(fault.message))}


def _form(call: PackCall, draft: Draft) -> Reply:
    """The fields for the values so far, with the entry's sentence or its first fault."""
    form = FORMS[call.part]
    values = form.read(draft, call.key) if call.key and call.values is None else call.values or {}
    content: dict[str, Any] = {"title": form.title, "values": values}
    with fault_at():
        fields = list(form.fields(draft, call.key, values))
    try:
        changed, line = with_entry(draft, call.part, call.key, values)
        if call.action == "form":
            return reply(**content, fields=fields, line=asdict(line))
        saved, notes = with_examples(draft if draft.content else changed, changed, line.key)
    except FormFault as fault:
        return reply(**content, fields=fields, fault=_fault(fault))
    name = draft.name if call.pack else f"{saved.pack.id}.yaml"
    return reply({name: saved.content}, notes=notes, key=line.key)


def _check_entry(call: PackCall, draft: Draft) -> None:
    """Another tab, or an undo, may have changed the pack under the form."""
    if not draft.content:
        known = call.part == "header" and call.action in ("form", "save") and not call.key
    elif call.key is None:
        known = call.action != "remove"
    else:
        known = any(line.key == call.key for line in FORMS[call.part].lines(draft))
    if not known:
        raise InputError("cette entrée n'est plus dans le pack")


def edit_pack(body: bytes, packs: Sequence[Pack]) -> Reply:
    """A reply that holds a file gives the pack's new content."""
    call = PackCall.read(body)
    draft = call.draft()
    _check_entry(call, draft)
    if call.action == "show":
        zoning = call.variants[0].project.get("zoning")
        zone = str(zoning.get("zone", "")) if isinstance(zoning, dict) else ""
        return reply(html=_overview(draft, _judged(call, packs), zone))
    try:
        if call.action != "remove":
            return _form(call, draft)
        key = str(call.key)
        saved, notes = with_examples(draft, without_entry(draft, call.part, key), key)
    except FormFault as fault:
        raise InputError(fault.message) from fault
    return reply({draft.name: saved.content}, notes=notes)

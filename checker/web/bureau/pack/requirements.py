"""The forms of a pack's own rules: one built from lists, and one that asks yes or no."""

from abc import ABC, abstractmethod
from collections.abc import Iterator

from checker.french import listing, sentence, yes_no
from checker.model import vocabulary
from checker.model.scalars import parse_boolean
from checker.rulebook import rulebook_for
from checker.rulebook.compiled import Rule, works_terms
from checker.rulebook.conditions import Test, own_tests, walk
from checker.rulebook.description import subjects_text
from checker.rulebook.examples import status_given
from checker.rulebook.pack_examples import rule_examples
from checker.rulebook.pack_text import Document
from checker.rulebook.phrasing import describe
from checker.rulebook.subjects import ELEMENT, family
from checker.rulebook.syntax import RuleEntry
from checker.web.bureau.pack.draft import (
    Draft,
    Field,
    FormFault,
    Line,
    Values,
    as_date,
    as_number,
    cited,
    field,
    free_key,
    in_zones,
    needed,
    optional,
    reference_fields,
    reference_values,
    rows_at,
    text_at,
    ticked,
    typed_number,
    without,
    written_reference,
    zones_field,
)
from checker.web.bureau.pack.rows import Rows

_ONE_WATER_POINT = "any_water_point"
_SUBJECTS = {
    ELEMENT: "des éléments du bâtiment",
    "access": "la voie d'accès",
    _ONE_WATER_POINT: "un point d'eau au moins",
    "water_point": "chaque point d'eau",
    "clearing": "le débroussaillement",
    "stored_fuel": "chaque combustible entreposé",
    "site": "le site ou le bâtiment entier",
}
_OF_SUBJECTS = {
    "access": "de la voie d'accès",
    _ONE_WATER_POINT: "d'un point d'eau au moins",
    "clearing": "du débroussaillement",
    "site": "du projet",
    "building": "du bâtiment",
}
_STAGES = {
    "new": "une construction neuve",
    "extension": "une extension",
    "existing": "un bâtiment existant",
}
_STEPS = {"main": "envelope", "site": "operation", "stored_fuel": "operation"}
_DUE = "any_clearing_due"
_IN_FORM = (
    *("title", "reference", "for_each", "for_any", "zones", "stages", "when", "require"),
    *("remedy", "deadline", "cost_cap_pct"),
)
_JUDGED = ("subject", "kinds", "zones", "stages", "when", "require", "mode", "if_due", "answer")


def _kinds(values: Values) -> list[str]:
    subject = text_at(values, "subject") or ELEMENT
    if subject not in _SUBJECTS:
        raise FormFault("choisissez un objet dans la liste", "subject")
    return ticked(values, "kinds") if subject == ELEMENT else [subject.removeprefix("any_")]


def _rank(draft: Draft, key: str) -> int:
    return [entry.id for entry in draft.pack.definition.rules].index(key)


def _question(draft: Draft, entry: RuleEntry) -> tuple[str, bool] | None:
    """The key and the right answer, if the rule does nothing but check a yes-or-no question."""
    [(name, answer), *others] = entry.require.items()
    owner, _, key = name.rpartition("local.")
    question = draft.pack.definition.questions.get(key) if key != name else None
    if others or entry.when or not question or question.type != "boolean" or entry.for_any:
        return None
    fits = question.about == family(entry.for_each[0]) and not isinstance(answer, dict | list)
    return (key, parse_boolean(answer)) if fits and owner in ("", "site.") else None


def _fields_read(rule: Rule) -> set[str]:
    return {part.field for part in walk(rule.require) if isinstance(part, Test)}


def _beside_built_in(draft: Draft, rule: Rule) -> tuple[str, str]:
    """What Lisière asks of the same data, and whether it refuses what the rule would accept."""
    shipped = rulebook_for()
    if replaced := next((each for each in shipped.rules if each.id == rule.id), None):
        return f"Sans pack : {replaced.requirement}.", "Remplace une règle de Lisière."
    stated = {test.field for test in own_tests(rule.require)} - {"kind"}
    alike = [
        each
        for each in shipped.rules
        if set(each.kinds) & set(rule.kinds)
        and each.entry.otherwise == "fail"
        and each.step != "exposure"
        and stated & _fields_read(each)
        and all(shipped.figures.get(name, 1) for name in each.parameters)
    ]
    if not alike:
        return "Sans pack : aucune exigence fixe sur cette donnée.", ""
    examples = rule_examples(draft.rulebook, rule).get("examples", ())
    accepted = [example["given"] for example in examples if example["expect"] == "pass"]
    refuses = any(
        status_given(
            shipped, each, each.entry.assuming | {k: given[k] for k in stated & given.keys()}
        )
        == "fail"
        for each in alike
        for given in accepted
    )
    asked = " ; ".join(dict.fromkeys(each.requirement for each in alike))
    laxer = "Moins exigeant que Lisière, dont la règle continue de s'appliquer."
    return f"Lisière exige déjà : {asked}.", laxer if refuses else ""


def _sentence(draft: Draft, rule: Rule) -> str:
    entry, parser = rule.entry, draft.rulebook.compiler.parser(list(rule.kinds))
    scope = [in_zones(draft, entry.zones)] if entry.zones or not entry.when else []
    stages = [_STAGES[parser.value("project.stage", stage)] for stage in entry.stages]
    scope += [f"pour {listing(stages, 'ou')}"] if stages else []
    scope += [f"si {describe(parser.parse(entry.when), rule.fields)}"] if entry.when else []
    subject = _ONE_WATER_POINT if entry.for_any else family(rule.kinds[0])
    of_whom = _OF_SUBJECTS.get(subject) or f"de chaque {subjects_text(draft.rulebook, rule)}"
    asked = rule.requirement
    if found := _question(draft, entry):
        label = draft.pack.definition.questions[found[0]].label
        asked = f"la réponse {yes_no(found[1])} à « {sentence(label)} ? »"
    text = f"{', '.join(scope)}, il est exigé {of_whom} : {asked} ({cited(draft, entry.reference)})"
    return f"{rule.title}. {sentence(text)}. {works_terms(entry)}".strip()


class _RuleForm(ABC):
    part: str

    @abstractmethod
    def _shows(self, draft: Draft, entry: RuleEntry) -> bool:
        """Whether the form can hold the rule's subject and conditions."""

    @abstractmethod
    def read(self, draft: Draft, key: str) -> Values: ...

    def lines(self, draft: Draft) -> Iterator[Line]:
        rules = {rule.id: rule for rule in draft.rulebook.rules}
        for entry in draft.pack.definition.rules:
            if bool(_question(draft, entry)) == (self.part == "question") and entry.id in rules:
                rule = rules[entry.id]
                built_in = _beside_built_in(draft, rule)
                shown = self._shows(draft, entry)
                yield Line(self.part, rule.id, _sentence(draft, rule), *built_in, shown, (rule.id,))

    def _common_values(self, draft: Draft, entry: RuleEntry) -> Values:
        kinds = entry.for_each
        subject = _ONE_WATER_POINT if entry.for_any else family(kinds[0])
        stages = [vocabulary.recognise("stage", stage) for stage in entry.stages]
        cap = entry.cost_cap_pct and typed_number(as_number(str(entry.cost_cap_pct)))
        return (
            entry.model_dump(mode="json", include={"title", "zones", "remedy", "deadline"})
            | {"subject": subject, "kinds": kinds if subject == ELEMENT else [], "stages": stages}
            | {"cost_cap_pct": cap}
            | reference_values(entry.reference.model_dump())
        )

    def _scope_fields(self, draft: Draft, values: Values) -> Iterator[Field]:
        if text_at(values, "subject") == ELEMENT:
            kinds = {name: kind.label for name, kind in draft.rulebook.layers.kinds.items()}
            yield field("kinds", "éléments", "several", kinds)
        yield zones_field(draft)
        stages = {name: term.label for name, term in vocabulary.values("stage").items()}
        yield field("stages", "neuf ou existant", "several", stages, hint="Aucune case : tous.")

    def _closing_fields(self, draft: Draft, values: Values) -> Iterator[Field]:
        yield from reference_fields(draft)
        yield field("remedy", "que faire sinon", help="Facultatif : ce que lira le propriétaire.")
        if _concerns_existing(values):
            yield field("deadline", "pour l'existant, au plus tard le", "date")
            yield field("cost_cap_pct", "dans la limite de", unit="% du bien")

    def _store(
        self, draft: Draft, document: Document, key: str | None, values: Values, judged: Document
    ) -> str:
        """`judged` holds the rule's `when` and `require`. Keys that no field shows are kept."""
        rules = document["rules"] = document.get("rules") or []
        rank = _rank(draft, key) if key else len(rules)
        old, title, kinds = rules[rank] if key else {}, needed(values, "title"), _kinds(values)
        kind = draft.rulebook.layers.kinds.get(kinds[0])
        step = _STEPS.get(kind.part, kind.part) if kind else _STEPS.get(kinds[0], "defendability")
        taken = [*draft.rulebook.layers.rules, *draft.rulebook.layers.notices]
        quantifier = "for_any" if values.get("subject") == _ONE_WATER_POINT else "for_each"
        entry: Document = {
            "id": old.get("id") or free_key(title, taken, f"{step}."),
            "title": title,
            "authority": old.get("authority", "regulation"),
            "reference": written_reference(document, values, old.get("reference", {})),
            quantifier: kinds if kinds[1:] else kinds[0],
            "zones": ticked(values, "zones"),
            "stages": ticked(values, "stages"),
            **judged,
            "remedy": text_at(values, "remedy"),
        }
        if _concerns_existing(values):
            entry |= optional(values, "deadline", as_date)
            entry |= optional(values, "cost_cap_pct", lambda text: as_number(text, "%"))
        kept = without(old, *_IN_FORM)
        if key and self._judged_otherwise(draft, key, values):
            kept = without(kept, "assuming", "examples", "requirement")
            if "advice" in kept:  # what was to be done no longer meets it
                kept["advice"] = without(kept["advice"], "done", "do")
        rules[rank : rank + 1] = [{k: value for k, value in entry.items() if value} | kept]
        return key or str(entry["id"])

    def _judged_otherwise(self, draft: Draft, key: str, values: Values) -> bool:
        before = self.read(draft, key)
        return any(before.get(name) != values.get(name) for name in _JUDGED if name in before)

    def remove(self, draft: Draft, document: Document, key: str) -> None:
        rank = _rank(draft, key)
        del document["rules"][rank]
        found = _question(draft, draft.pack.definition.rules[rank])
        if found and f"local.{found[0]}'" not in str(without(document, "questions")):
            del document["questions"][found[0]]


def _concerns_existing(values: Values) -> bool:
    stages = ticked(values, "stages")
    return not stages or "existing" in stages


class RequirementForm(_RuleForm):
    title = "Exigence"
    part = "requirement"

    def _conditions(self, draft: Draft, entry: RuleEntry) -> Values | None:
        rows = Rows(draft.rulebook, entry.for_each or entry.for_any)
        if_due = entry.for_each == ["clearing"] and (entry.when or {}).get(_DUE) == "oui"
        scope = without(entry.when or {}, _DUE) if if_due else entry.when
        when, require = rows.read(scope or None), rows.read(entry.require)
        if not (when and require) or when[1] == "any":
            return None
        return {"when": when[0], "require": require[0], "mode": require[1], "if_due": if_due}

    def _shows(self, draft: Draft, entry: RuleEntry) -> bool:
        kinds, known = entry.for_each or entry.for_any, draft.rulebook.layers.kinds
        listed = all(kind in known or (kind in _SUBJECTS and kind != ELEMENT) for kind in kinds)
        return listed and self._conditions(draft, entry) is not None

    def read(self, draft: Draft, key: str) -> Values:
        entry = draft.pack.definition.rules[_rank(draft, key)]
        if not self._shows(draft, entry):
            raise FormFault("cette règle ne se modifie que dans le fichier")
        return self._common_values(draft, entry) | (self._conditions(draft, entry) or {})

    def fields(self, draft: Draft, key: str | None, values: Values) -> Iterator[Field]:
        yield field("title", "titre", help="Par exemple « Gouttière peu combustible ».")
        yield field("subject", "porte sur", "choice", _SUBJECTS, resets=["when", "require"])
        yield from self._scope_fields(draft, values)
        if values.get("subject") == "clearing":
            yield field("if_due", "seulement là où il est obligatoire", "boolean", default=True)
        if values.get("subject") and (kinds := _kinds(values)):
            rows = Rows(draft.rulebook, kinds)
            when, require = rows_at(values, "when"), rows_at(values, "require") or [{}]
            for name, label, held in (
                ("require", "il faut", require),
                ("when", "seulement si", when),
            ):
                yield field(name, label, "rows", rows=[list(rows.fields(row)) for row in held])
                if name == "require" and require[1:]:
                    modes = {"all": "toutes", "any": "une seule suffit"}
                    yield field("mode", "conditions à remplir", "choice", modes, default="all")
        yield from self._closing_fields(draft, values)

    def write(self, draft: Draft, document: Document, key: str | None, values: Values) -> str:
        needed(values, "title")
        needed(values, "subject")
        if not (kinds := _kinds(values)):
            raise FormFault("cochez un élément au moins", "kinds")
        rows = Rows(draft.rulebook, kinds)
        require = rows.written(
            rows_at(values, "require") or [{}], text_at(values, "mode"), "require"
        )
        when = rows.written(rows_at(values, "when"), "all", "when") or {}
        if kinds == ["clearing"] and values.get("if_due") is not False:
            when = {_DUE: "oui"} | when
        return self._store(draft, document, key, values, {"when": when, "require": require})


class QuestionForm(_RuleForm):
    title = "Question par oui ou non"
    part = "question"

    def _shows(self, draft: Draft, entry: RuleEntry) -> bool:
        known = {*draft.rulebook.layers.kinds, "site", "water_point"}
        return set(entry.for_each) <= known

    def read(self, draft: Draft, key: str) -> Values:
        entry = draft.pack.definition.rules[_rank(draft, key)]
        if not (found := _question(draft, entry)):
            raise FormFault("cette règle n'est pas une simple question")
        label = draft.pack.definition.questions[found[0]].label
        return self._common_values(draft, entry) | {"question": label, "answer": found[1]}

    def fields(self, draft: Draft, key: str | None, values: Values) -> Iterator[Field]:
        hint = "Par exemple « Toit et gouttières nettoyés ». Le projet y répondra."
        yield field("question", "question", help=hint)
        yield field("answer", "réponse exigée", "boolean", default=True)
        yield field("title", "titre de l'exigence", help="Par défaut, la question.")
        subjects = {name: _SUBJECTS[name] for name in ("site", ELEMENT, "water_point")}
        yield field("subject", "posée pour", "choice", subjects, default="site")
        yield from self._scope_fields(draft, values)
        yield from self._closing_fields(draft, values)

    def write(self, draft: Draft, document: Document, key: str | None, values: Values) -> str:
        label = needed(values, "question").rstrip("? \u00a0")
        wanted = values.get("answer") is not False
        title = text_at(values, "title") or sentence(label) + ("" if wanted else " : non")
        values = values | {"subject": values.get("subject") or "site", "title": title}
        if not _kinds(values):
            raise FormFault("cochez un élément au moins", "kinds")
        questions = document["questions"] = document.get("questions") or {}
        found = _question(draft, draft.pack.definition.rules[_rank(draft, key)]) if key else None
        name = found[0] if found else free_key(label, draft.rulebook.layers.questions, joint="_")
        about = {} if values["subject"] == "site" else {"about": values["subject"]}
        kept = without(questions.get(name, {}), "about")
        questions[name] = kept | {"type": "boolean", "label": label} | about
        require = {f"{'' if about else 'site.'}local.{name}": "oui" if wanted else "non"}
        return self._store(draft, document, key, values, {"require": require})

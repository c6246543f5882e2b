"""The rules in force: the built-in ones under any local packs, on a date and in a zone."""

import hashlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import date
from functools import cached_property, lru_cache
from typing import get_args

from checker.errors import InputError
from checker.french import fold
from checker.model.exposure import REFUGE_PREFIX
from checker.model.fields import FieldSpec, field_at
from checker.model.kinds import Kind
from checker.model.project import Project
from checker.model.result import AppliedPack, Figure, Step
from checker.rulebook.compiled import Compiler, NoticeRule, Rule
from checker.rulebook.overlay import Layers, Origin, blamed_on
from checker.rulebook.packs import Pack, built_in_files, built_in_fingerprint, definitions_of
from checker.rulebook.parser import Parser, unknown
from checker.rulebook.phrasing import parameter_text
from checker.rulebook.subjects import ELEMENT, question_field, subject_kinds
from checker.rulebook.syntax import zone_key

#: Packs at once
MAX_PACKS = 20
STEPS: tuple[Step, ...] = get_args(Step)
PLAN_DEPTH = "clearing_plan_depth_m"
# What a prefect's order may set, by the field that says whether a pack has.
ORDER_PARAMETERS = {
    "crown_spacing_ruled": "clearing_crown_spacing_min_m",
    "building_gap_ruled": "clearing_building_gap_min_m",
    "pruning_height_ruled": "clearing_pruning_height_min_m",
    "road_gauge_ruled": "clearing_road_gauge_min_m",
}


class Rulebook:
    def __init__(
        self,
        packs: tuple[Pack, ...],
        day: date | None,
        zone: str | None = None,
        plan_clearing_m: float = 0,
    ) -> None:
        self.packs = packs
        self.day = day
        self.layers = Layers()
        for name, file in built_in_files().items():
            self.layers.add(file, Origin(name, None), day)
        self._in_force = [pack for pack in packs if pack.definition.pack.in_force(day)]
        self.layers.dormant = {
            rule.id
            for pack in packs
            for rule in pack.definition.rules
            if not (pack in self._in_force and rule.in_force(day))
        }
        definitions = definitions_of(self._in_force)
        follows = {fold(name): z.like for file in definitions for name, z in file.zones.items()}
        zones = [zone, follows.get(zone, zone)] if zone else []
        for pack, definition in zip(self._in_force, definitions, strict=True):
            self.layers.add(definition, Origin(pack.file, pack.id), day, zones)
        self._take_declared_depth(plan_clearing_m)
        self.compiler = Compiler(self.layers)
        with self._explaining_dates():
            self._check_local_entries()
            rules = list(map(self._rule, self.layers.rules))
            self.notices = list(map(self._notice, self.layers.notices))
        self.rules = sorted(rules, key=lambda rule: STEPS.index(rule.step))
        self._check_kinds_are_judged()

    def _take_declared_depth(self, depth_m: float) -> None:
        """A project may quote its PPRIF's depth. It can add to a pack's, never take from it."""
        if depth_m > self.layers.parameters[PLAN_DEPTH].value:
            shipped = rulebook_for().layers
            declared = shipped.parameters[PLAN_DEPTH].model_copy(update={"value": float(depth_m)})
            self.layers.parameters[PLAN_DEPTH] = declared
            self.layers.origins["parameters", PLAN_DEPTH] = shipped.origins[
                "parameters", PLAN_DEPTH
            ]

    @contextmanager
    def _explaining_dates(self) -> Iterator[None]:
        """Reword the error on an unknown parameter if it only lacks a value on the day."""
        try:
            yield
        except InputError as error:
            for name in sorted(self.layers.lapsed):
                if error.cause.startswith(str(unknown("le paramètre", name, ()))):
                    cause = (
                        f"le paramètre « {name} » n'a pas de valeur au {self.day:%d/%m/%Y} ; "
                        "donnez-lui-en une, ou datez ce qui l'emploie"
                    )
                    raise InputError(cause, error.file, error.place) from error
            raise

    def _blamed_file(self, part: str, name: str) -> str:
        """The file to name in an error. The built-in rules compile alone, so it is a pack's."""
        origin = self.layers.origins[part, name]
        if origin.pack or not self._in_force:
            return origin.file
        return ", ".join(pack.file for pack in self._in_force)

    def _rule(self, name: str) -> Rule:
        with blamed_on(self._blamed_file("rules", name), f"règle {name}"):
            return self.compiler.rule(self.layers.rules[name])

    def _notice(self, name: str) -> NoticeRule:
        with blamed_on(self._blamed_file("notices", name), f"mention {name}"):
            return self.compiler.notice(self.layers.notices[name])

    def _check_local_entries(self) -> None:
        """A pack's facts are checked even where no rule uses them."""
        for pack in self._in_force:
            for fact in pack.definition.facts:
                with blamed_on(pack.file, f"fait {fact.id}"):
                    self.parser_of_fact(fact.id)

    def _check_kinds_are_judged(self) -> None:
        """An element that no rule concerns would pass whatever it is made of."""
        specific = (rule for rule in self.rules if ELEMENT not in rule.entry.for_each)
        judged = {kind for rule in specific for kind in rule.kinds}
        dormant = (rule for pack in self._in_force for rule in pack.definition.rules)
        judged |= {kind for rule in dormant for kind in rule.for_each}
        for name in self.layers.kinds:
            origin = self.layers.origins.get(("kinds", name))
            if name not in judged and (origin or not self._in_force):
                raise InputError(
                    "aucune règle ne juge cette sorte d'élément ; écrivez-en une, ou judged_as",
                    origin.file if origin else "vocabulary/kinds.yaml",
                    f"kinds, {name}",
                )

    def parser_of_fact(self, name: str) -> Parser:
        """The parser of the first family of subjects whose fields the fact can be read with."""
        error = None
        for parser in dict.fromkeys(
            self.compiler.parser([kind]) for kind in subject_kinds(self.layers.kinds)
        ):
            try:
                parser.derived(name)
            except ValueError as refusal:
                error = refusal  # the last is that of elements, the likeliest subject
            else:
                return parser
        raise ValueError(error)

    @cached_property
    def figures(self) -> dict[str, float]:
        """The numeric parameters, for the calculations."""
        values = ((name, parameter.value) for name, parameter in self.layers.parameters.items())
        return {name: value for name, value in values if isinstance(value, float)}

    @cached_property
    def fields(self) -> dict[str, bool | float | None]:
        """The computed fields that depend on the rules in force alone."""
        return {fact: self.figures[name] > 0 for fact, name in ORDER_PARAMETERS.items()} | {
            "dated_rules": has_dates(self.packs),
            "zoned_rules": any(pack.definition.has_zoned_values for pack in self._in_force),
            "plan_depth_m": self.figures[PLAN_DEPTH] or None,
            "plan_depth_ruled": self.layers.origins["parameters", PLAN_DEPTH].pack is not None,
        }

    @cached_property
    def fingerprint(self) -> str:
        parts = [built_in_fingerprint(), *(pack.fingerprint for pack in self.packs)]
        return hashlib.sha256("".join(parts).encode()).hexdigest()

    @cached_property
    def applied_packs(self) -> list[AppliedPack]:
        return [
            AppliedPack(
                id=pack.id,
                title=pack.definition.pack.title,
                file=pack.file,
                fingerprint=pack.fingerprint,
                fictitious=pack.definition.pack.fictitious,
                in_force=pack in self._in_force,
                disabled=pack.definition.disable,
            )
            for pack in self.packs
        ]

    def zones_within(self, zone: str | None) -> list[str]:
        """The labels of the packs' zones that follow this built-in one."""
        return [local.label for local in self.layers.zones.values() if local.like == zone]

    def figure(self, name: str) -> Figure:
        parameter = self.layers.parameters[name]
        return Figure(
            name=name,
            label=parameter.label or name,
            value=parameter_text(parameter),
            authority=parameter.authority,
            reference=self.layers.cite(parameter.reference),
            pack=self.layers.origins["parameters", name].pack,
        )

    def field_at(self, path: str) -> FieldSpec | None:
        """What to ask for at a finding's missing path, a pack's own questions included."""
        owner, _, key = path.rpartition(".local.")
        if owner and key in self.layers.questions:
            return question_field(key, self.layers.questions[key])[1]
        return field_at(Project, path)

    def kind_at(self, path: str) -> Kind | None:
        """The kind that a missing path such as `refuge.elements.vent` asks about."""
        return self.layers.kinds.get(path.removeprefix(REFUGE_PREFIX).removeprefix("elements."))

    def since_format(self, path: str) -> int:
        """The first project format that is asked for a missing path."""
        asked = self.field_at(path) or self.kind_at(path)
        return asked.since_format if asked else 1


def has_dates(packs: Sequence[Pack]) -> bool:
    return any(pack.definition.is_dated for pack in packs)


_cached_rulebook = lru_cache(maxsize=16)(Rulebook)


def rulebook_for(
    packs: Sequence[Pack] = (),
    day: date | None = None,
    zone: str | None = None,
    plan_clearing_m: float | None = None,
) -> Rulebook:
    """Later packs prevail over earlier ones. With no date, every pack and rule applies.

    With no zone, a parameter has its value for all zones. `plan_clearing_m` is the project's key.
    """
    last_first = {pack.content: pack for pack in reversed(packs)}
    distinct = tuple(reversed(last_first.values()))
    if len(distinct) > MAX_PACKS:
        raise InputError(f"plus de {MAX_PACKS} packs de règles")
    day = day if has_dates(distinct) else None
    return _cached_rulebook(distinct, day, _zone_of_values(distinct, zone), plan_clearing_m or 0)


def _zone_of_values(packs: Sequence[Pack], zone: str | None) -> str | None:
    """The zone's key if a pack gives it values of its own; else None, to share one rulebook."""
    if not (zone and packs):
        return None
    files, key = [pack.definition for pack in packs], zone_key(zone)
    names = {key, *(z.like for file in files for n, z in file.zones.items() if fold(n) == key)}
    valued = any(names & p.zones for file in files for p in file.parameters.values())
    return key if valued else None

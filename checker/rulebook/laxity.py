"""Where a local pack asks less than the built-in rules, or cannot be shown not to."""

import re
from collections.abc import Sequence

from checker.french import clip, listing
from checker.model import fire_classes
from checker.rulebook.book import rulebook_for
from checker.rulebook.overlay import settled
from checker.rulebook.packs import Pack
from checker.rulebook.phrasing import parameter_text
from checker.rulebook.syntax import Parameter

_PLACEHOLDER = re.compile(r"\{\w+\}")
_NOTICE_LETTERS = 80


def laxities(pack: Pack, under: Sequence[Pack] = ()) -> list[str]:
    """French sentences; none means that the pack only adds to the built-in rules. Each names
    what it is about in words, then gives its id in square brackets.

    `under` holds the earlier packs whose parameters or facts this one uses.
    """
    layers = rulebook_for([*under, pack]).layers  # a faulty pack is refused
    built_in, found = rulebook_for().layers, []
    for name, parameter in pack.definition.parameters.items():
        before = built_in.parameters.get(name)
        for dated in parameter.history if before else ():
            after = settled(name, parameter.taking(dated), built_in.parameters)
            if before and not at_least_as_strict(before, after):
                effect = "assoupli" if before.stricter else "modifié"
                since = (
                    f" à partir du {dated.effective_from:%d/%m/%Y}" if dated.effective_from else ""
                )
                zones = listing(map(layers.zone_label, dated.zones))
                since += f" en zone {zones}" if zones else ""
                found.append(
                    f"Le paramètre « {before.label} » [{name}] est {effect}{since} : "
                    f"{parameter_text(after)} au lieu de {parameter_text(before)}."
                )
    return found + _disabled_or_replaced(pack)


def _disabled_or_replaced(pack: Pack) -> list[str]:
    built_in, own = rulebook_for().layers, pack.definition
    known = {key: f"La règle « {rule.title} » [{key}]" for key, rule in built_in.rules.items()}
    for key, notice in built_in.notices.items():
        start = _PLACEHOLDER.sub("…", notice.text)
        known[key] = f"La mention « {clip(start, _NOTICE_LETTERS)} » [{key}]"
    disabled = [f"{known[key]} est désactivée." for key in own.disable if key in known]
    replaced = [
        f"{known[key]} est remplacée"
        for key in [*(rule.id for rule in own.rules), *(notice.id for notice in own.notices)]
        if key in known
    ]
    replaced += [
        f"Le fait « {built_in.facts[fact.id].label} » [{fact.id}] est redéfini"
        for fact in own.facts
        if fact.id in built_in.facts
    ]
    return disabled + [
        f"{one} : rien ne garantit que l'exigence est maintenue." for one in replaced
    ]


def at_least_as_strict(before: Parameter, after: Parameter) -> bool:
    if after.value == before.value:
        return True
    if before.stricter is None:
        return False
    if isinstance(before.value, list):
        fewer, more = (after, before) if before.stricter == "lower" else (before, after)
        return set(fewer.value) <= set(more.value)
    if isinstance(before.value, str):
        return _class_covers(before.value, after.value)
    return bool((after.value > before.value) == (before.stricter == "higher"))


def _class_covers(before: str, after: str) -> bool:
    """Whether the new class meets the old one on each scale on which it is written."""
    for parse in fire_classes.PARSERS.values():
        try:
            old, new = parse(before), parse(after)
        except ValueError:
            continue
        if isinstance(new, fire_classes.Reaction):
            scales = []
            if new.main is not None:
                scales.append(fire_classes.Reaction(new.main, new.smoke, new.droplets))
            if new.m is not None:
                scales.append(fire_classes.Reaction(m=new.m))
            return all(scale.meets(fire_classes.reaction(before)) for scale in scales)
        return bool(new.meets(old))
    return False

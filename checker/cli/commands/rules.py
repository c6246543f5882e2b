"""`lisiere rules list`, `show` and `test`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from checker.cli.common import RulesOption, say
from checker.errors import InputError

if TYPE_CHECKING:
    from checker.rulebook import Rulebook


def _rulebook(paths: list[Path] | None) -> "Rulebook":
    from checker.rulebook import load_pack, rulebook_for

    return rulebook_for([load_pack(path) for path in paths or ()])


def list_rules(rules: RulesOption = None) -> None:
    listed = _rulebook(rules).rules
    width = max((len(rule.id) for rule in listed), default=0)
    for rule in listed:
        say(f"{rule.id:{width}}  {rule.title}" + (f"  [{rule.pack}]" if rule.pack else ""))


def show_rule(
    name: Annotated[str, typer.Argument(metavar="ID", help="Un identifiant de « rules list ».")],
    rules: RulesOption = None,
) -> None:
    from checker.rulebook.description import example_text, rule_sheet
    from checker.rulebook.parser import unknown

    rulebook = _rulebook(rules)
    by_id = {rule.id: rule for rule in rulebook.rules}
    if name not in by_id:
        raise InputError(str(unknown("la règle", name, by_id)))
    say(f"{name} — {by_id[name].title}\n")
    for label, text in rule_sheet(rulebook, by_id[name]):
        say(f"{label} : {text}")
    for example in by_id[name].entry.examples:
        say(f"Exemple : {example_text(example)}")


def try_pack(
    path: Annotated[Path, typer.Argument(metavar="PACK", help="Le pack à valider.")],
    rules: Annotated[
        list[Path] | None,
        typer.Option("--rules", metavar="PACK", help="Pack sur lequel il s'appuie ; répétable."),
    ] = None,
) -> None:
    from checker.model import vocabulary
    from checker.rulebook import laxities, load_pack, rulebook_for
    from checker.rulebook.description import example_text
    from checker.rulebook.examples import run_pack_examples

    pack, under = load_pack(path), [load_pack(other) for other in rules or ()]
    rulebook = rulebook_for([*under, pack])
    for rule in pack.definition.rules:
        if not rule.examples:
            say(f"Attention : la règle {rule.id} n'a pas d'exemple.")
    passed = failed = 0
    for name, example, status in run_pack_examples(rulebook, pack):
        passed += status == example.expect
        if status != example.expect:
            failed += 1
            obtained = vocabulary.label("status", status)
            say(f"Échec : {name}, {example_text(example)} ; obtenu : {obtained}")
    for laxity in laxities(pack, under):
        say(f"Attention : {laxity}")
    say(f"Le pack {pack.id} se charge. Exemples réussis : {passed} ; en échec : {failed}.")
    raise typer.Exit(int(failed > 0))


def register(app: typer.Typer) -> None:
    group = typer.Typer(help="Consulter les règles, ou tester un pack.", rich_markup_mode=None)
    group.command("list", help="Lister les règles.")(list_rules)
    group.command("show", help="Détailler une règle.")(show_rule)
    group.command("test", help="Valider un pack et exécuter ses exemples.")(try_pack)
    app.add_typer(group, name="rules")

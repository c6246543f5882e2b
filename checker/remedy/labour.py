"""Who carries an action out and what it takes, as the rule files say."""

from functools import cache
from typing import Any

from checker.resources import RULES, shipped_yaml
from checker.rulebook.syntax import Advice

_EFFORTS = {
    "minutes": "Moins d'une heure",
    "hours": "Quelques heures",
    "days": "Un ou plusieurs jours",
    "weeks": "Plusieurs semaines",
}
_UNSAID = "À préciser avec un professionnel"


@cache
def advice_on(task: str) -> Advice:
    return Advice.model_validate(shipped_yaml(RULES / "tables" / "actions.yaml")[task])


def labour(advice: Advice, by_law: bool = False) -> dict[str, Any]:
    """An action's `group`, `who` and `effort`."""
    herself = advice.who == "owner"
    return {
        "group": "law" if by_law else "yourself" if herself else "works",
        "who": "Vous-même" if herself else advice.who or "Un professionnel",
        "effort": _EFFORTS.get(advice.effort or "", _UNSAID),
    }

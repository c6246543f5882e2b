"""Small rule packs for tests."""

import yaml

from checker.rulebook import parse_pack

ARTICLE = {"document": "plan", "at": "article 1"}


def pack_bytes(header=None, **parts):
    document = {
        "format": 1,
        "pack": {"id": "local", "title": "Plan local"} | (header or {}),
        "documents": {"plan": "Règlement local"},
    }
    return yaml.safe_dump(document | parts, allow_unicode=True).encode()


def pack(header=None, **parts):
    return parse_pack(pack_bytes(header, **parts), "local.yaml")


def setting(**values):
    return {name: {"value": value, "reference": ARTICLE} for name, value in values.items()}


def rule(**changes):
    entry = {
        "id": "embers.fine-mesh",
        "title": "Maille fine",
        "authority": "regulation",
        "reference": ARTICLE,
        "for_each": "vent",
        "require": {"mesh_mm": {"at_most": 2}},
        "remedy": "Changer le grillage.",
    }
    return {key: value for key, value in (entry | changes).items() if value is not None}

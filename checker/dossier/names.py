"""What the dossier calls a source, a screen or an element: its label, or else its id."""

from collections import Counter
from collections.abc import Iterable
from typing import Any

from checker.french import clip, sentence
from checker.model.exposure import Exposure, target_title
from checker.model.project import Project


def labels_by_id(items: Iterable[Any] | None, length: int = 80) -> dict[str, str]:
    """Labels that read alike once clipped are told apart by their ids."""
    given = {item.id: getattr(item, "label", None) for item in items or ()}
    labels = {
        key: sentence(clip(label, length)) if label else clip(key, length)
        for key, label in given.items()
    }
    uses = Counter(labels.values())
    return {
        key: label if uses[label] == 1 else f"{label} ({clip(key, length)})"
        for key, label in labels.items()
    }


class Names:
    def __init__(self, project: Project) -> None:
        self._sources = labels_by_id(project.sources)
        self._elements = labels_by_id(project.all_elements)

    def source(self, key: str) -> str:
        return self._sources.get(key, key)

    def target(self, exposure: Exposure) -> str:
        label = self._elements.get(exposure.target, exposure.target)
        if exposure.kind == "point" and label != exposure.target:
            return label
        return target_title(exposure.target, exposure.kind)

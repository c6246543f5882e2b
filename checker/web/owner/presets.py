"""Options that answer several questions at once (`wording/presets.yaml`)."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from checker.french import number
from checker.web import words
from checker.web.owner.questions import Question
from checker.web.owner.work import Case
from checker.web.paths import value_at
from checker.web.words import Preset


def _filled(name: str, preset: Preset, base: str, figures: Mapping[str, float]) -> Preset:
    """With the figures in force, and whole paths for the keys of `also`."""

    def value(written: Any) -> Any:
        return figures[written[1:]] if str(written).startswith("$") else written

    return Preset(
        label=preset.label.format_map({key: number(figure) for key, figure in figures.items()}),
        answer=str(value(preset.answer or name)),
        also={f"{base}.{key}": value(written) for key, written in preset.also.items()},
    )


def agrees(case: Case, question: Question, preset: Preset) -> bool:
    """Whether nothing that the project already says goes against this option."""
    same = (value_at(case.document, path) in (None, value) for path, value in preset.also.items())
    return question.chosen in ((), (preset.answer,)) and all(same)


def _matching_preset(case: Case, question: Question, presets: dict[str, Preset]) -> str | None:
    """The option that the project's values spell out, if there is one."""
    for name, preset in presets.items():
        written = (value_at(case.document, path) == value for path, value in preset.also.items())
        if preset.also and question.chosen == (preset.answer,) and all(written):
            return name
    return None


def with_presets(case: Case, question: Question, key: str, base: str) -> Question:
    """`base` is the path of the item that the question is about. A question that was answered
    some other way keeps its plain options."""
    wording = words.presets().get(key)
    if wording is None:
        return question
    figures = case.rulebook.figures
    presets = {name: _filled(name, one, base, figures) for name, one in wording.options.items()}
    matching = _matching_preset(case, question, presets)
    if question.state == "answered" and not matching:
        return question
    reworded = wording.model_dump(exclude={"options"}, exclude_none=True)
    return replace(
        question,
        phrasing=question.phrasing.model_copy(update=reworded),
        options={name: preset.label for name, preset in presets.items()},
        presets=presets,
        shown_as=matching,
        answer=presets[matching].label if matching else question.answer,
    )

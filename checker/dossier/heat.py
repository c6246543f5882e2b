"""The dossier's chapter on calculated temperatures: one sheet to a stack of layers."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from checker.charts.drawing import WIDTH, XY, Drawing
from checker.charts.temperatures import Trace, duration_text, temperature_drawing
from checker.dossier.plan.canvas import Canvas, rectangle
from checker.french import listing, quantity
from checker.model.exposure import target_name
from checker.model.heat import HeatTransfer
from checker.model.naming import Names
from checker.model.project import Project
from checker.model.result import Assessment

_WIDTH_MM = 174


@dataclass(frozen=True)
class Sheet:
    title: str
    fire: str
    transfer: HeatTransfer
    chart: Markup


def _svg(drawing: Drawing) -> Markup:
    """On the plans' canvas, whose shapes `verify` can compare."""
    canvas, scale = Canvas(), _WIDTH_MM / WIDTH

    def scaled(point: XY) -> XY:
        return point[0] * scale, point[1] * scale

    for patch in drawing.patches:
        (left, top), (width, height) = scaled(patch.corner), scaled(patch.size)
        canvas.shape([rectangle(left, top, left + width, top + height)], patch.colour)
    for stroke in drawing.strokes:
        line, width = list(map(scaled, stroke.points)), round(stroke.width * scale, 2)
        canvas.shape([line], stroke=stroke.colour, width=width, closed=False)
    for text in drawing.texts:
        canvas.text(scaled(text.at), text.text, round(text.size * scale, 1), text.anchor)
    return Markup(canvas.svg(_WIDTH_MM, round(drawing.height * scale), drawing.title))


def _fire(transfer: HeatTransfer) -> str:
    heat = f"un flux de {quantity(transfer.flux_kw_m2, 'kW/m²')}"
    if transfer.flames_c is not None:
        flames = f"des flammes à {quantity(transfer.flames_c, '°C', 0)}"
        heat = f"{flames} et, en plus, {heat}" if transfer.flux_kw_m2 else flames
    target = transfer.target
    where = f" sur {target_name(target)}" if target and target != transfer.subject else ""
    origin = "" if target else ", d'après l'organisme"
    return f"{heat} pendant {duration_text(transfer.duration_min)}{where}{origin}"


def headed(project: Project, assessment: Assessment) -> Iterator[tuple[str, str, HeatTransfer]]:
    """Each calculation, after its title and its fire in French. Alike elements share one."""
    groups: dict[str, list[HeatTransfer]] = {}
    for transfer in assessment.heat_transfers:
        groups.setdefault(transfer.model_dump_json(exclude={"subject"}), []).append(transfer)
    names = Names(project)
    for alike in groups.values():
        title = listing(names.elements[other.subject].name for other in alike)
        yield ", ".join(filter(None, [title, alike[0].part])), _fire(alike[0]), alike[0]


def _sheet(title: str, fire: str, transfer: HeatTransfer) -> Sheet:
    traces = [
        Trace(f"{value.label}, marge comprise", value.curve_c, value.limit_c)
        for value in transfer.values
        if value.curve_c
    ]
    drawing = temperature_drawing(
        f"Températures calculées : {title}",
        transfer.time_min,
        traces,
        transfer.duration_min,
        compact=True,
    )
    return Sheet(title, fire, transfer, _svg(drawing))


def heat_section(project: Project, assessment: Assessment) -> dict[str, Any] | None:
    """What `sections/heat.html` shows. None if nothing was calculated."""
    if not assessment.heat_transfers:
        return None
    from checker.conduction.catalogue import table

    names, calculated = Names(project), {t.subject for t in assessment.heat_transfers}
    figures = {figure.name: figure.value for figure in assessment.figures}
    return {
        "sheets": [_sheet(*entry) for entry in headed(project, assessment)],
        "measured": [
            names.elements[element.id].name
            for element in project.all_elements
            if element.measured and element.id not in calculated
        ],
        "margin": figures.get("calculated_rise_margin_pct"),
        "surfaces": table()["surfaces"],
    }

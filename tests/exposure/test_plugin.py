import re

import pytest

from checker import assess
from checker.errors import InputError
from checker.exposure import plugin
from checker.exposure.plugin import Hit, OwnSource, Radiation
from checker.model.exposure import SourceSummary
from tests.exposure.sites import OPTIMAL, at, exposures, report, site
from tests.houses import EXAMPLES

CAR = at("car", 7, -10)
POOL = at("pool_fire", 7, 40)


@pytest.fixture
def install(tmp_path, monkeypatch):
    """Lay a package out as pip would, and return the change that selects its plug-in."""

    def lay_out(code):
        module = f"outside_{tmp_path.name}"
        (tmp_path / f"{module}.py").write_text(code, encoding="utf-8")
        info = tmp_path / "outside-1.0.dist-info"
        info.mkdir()
        (info / "METADATA").write_text("Metadata-Version: 2.1\nName: outside\nVersion: 1.0\n")
        (info / "entry_points.txt").write_text(
            f"[lisiere.exposure]\npoint = {module}:PointSource\n"
        )
        monkeypatch.syspath_prepend(tmp_path)
        return {"assessment.view_factor": "point"}

    plugin.installed_plugins.cache_clear()
    yield lay_out
    plugin.installed_plugins.cache_clear()
    plugin.load.cache_clear()


def test_the_plug_in_shown_in_the_docs_installs_and_governs(install):
    page = (EXAMPLES.parent / "docs/rules.md").read_text(encoding="utf-8")
    selected = install(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1])
    south = assess(site(selected, s=CAR)).exposures[0]
    assert south.flux_kw_m2 == pytest.approx(43 * 3 * 4.9 / (3.14159 * 100), abs=1e-3)
    assert set(south.other_methods) == {"tables", "analytic"}
    assert exposures(selected, s=at("car", 7, -4))["F1"].immersion


@pytest.mark.parametrize(
    "answer",
    [
        "Radiation(np.full(count, np.nan))",
        "Radiation(np.full(count, -0.1))",
        "Radiation(np.full(count, 7.0))",
        "Radiation(np.zeros(count - 1))",
        "Radiation(np.zeros(count), unscreened=np.full(count, np.nan))",
        "Radiation()",
        "None",
        "Radiation(",
    ],
)
def test_a_faulty_plug_in_gives_no_result(install, answer):
    selected = install(
        "import numpy as np\nfrom checker.exposure.plugin import Radiation\n"
        "class PointSource:\n    def radiate(self, scene):\n"
        f"        count = len(scene.sightings)\n        return {answer}\n"
    )
    with pytest.raises(InputError, match="module de calcul « point »"):
        assess(site(selected, s=CAR))


@pytest.mark.parametrize("name", ["magie", "industrial"])
def test_a_method_that_is_not_one_is_refused(name):
    with pytest.raises(InputError, match=r"assessment\.view_factor.*analytic"):
        report({"assessment.view_factor": name})


def stand_in(monkeypatch, flux, skipped=None):
    class Even:
        def radiate(self, scene):
            hits = {t.name: Hit((7, 40), 31, flux) for t in scene.targets if t.name != skipped}
            summary = SourceSummary(source="nappe", outcome="computed", duration_min=45)
            return Radiation(own=[OwnSource(summary, hits)])

    load = plugin.load
    monkeypatch.setattr(plugin, "load", lambda name: Even() if name == "industrial" else load(name))


@pytest.mark.parametrize(("flux", "total"), [(3, 5.15), (48, None)])
def test_an_industrial_source_adds_to_the_same_sums_whatever_the_wind(monkeypatch, flux, total):
    stand_in(monkeypatch, flux)
    roof = exposures(OPTIMAL, auto=CAR, nappe=POOL)["roof"]
    assert (roof.flux_kw_m2, roof.duration_min) == (total, 45)
    assert [disc.source for disc in roof.contributions] == ["auto", "nappe"]


@pytest.mark.parametrize(("flux", "skipped"), [(float("nan"), None), (None, None), (3, "F2")])
def test_an_industrial_answer_with_a_gap_is_refused(monkeypatch, flux, skipped):
    stand_in(monkeypatch, flux, skipped)
    with pytest.raises(InputError, match="« industrial »"):
        report(OPTIMAL, nappe=POOL)

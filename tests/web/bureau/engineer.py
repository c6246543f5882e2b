"""Drives the workspace as an engineer would."""

import json
from urllib.parse import quote

from axe_playwright_python.sync_playwright import Axe

SCREEN = {"viewport": {"width": 1440, "height": 900}}

_SAVED = """() => new Promise((resolve) => {
  indexedDB.open("lisiere-bureau").onsuccess = ({ target }) => {
    const reading = target.result.transaction("kept").objectStore("kept").get("work");
    reading.onsuccess = () => resolve(reading.result);
  };
})"""
_UNFOLD = """(control) => {
  control.closest("details")?.setAttribute("open", "");
  return control.tagName;
}"""


def typed(value):
    """As a French engineer writes it."""
    if not isinstance(value, list):
        return str(value).replace(".", ",") if isinstance(value, float) else str(value)
    if isinstance(value[0], list):
        return " ; ".join(" ".join(map(typed, point)) for point in value)
    return " ; ".join(map(typed, value))


def _is_records(value):
    return isinstance(value, list) and all(isinstance(item, dict) for item in value)


class Engineer:
    def __init__(self, page, url):
        self.page, self.url = page, url

    def start(self):
        self.page.goto(f"{self.url.rstrip('/')}/bureau")
        self.page.wait_for_selector("#findings h3")
        self.settle()
        return self

    def settle(self):
        self.page.wait_for_selector("#workspace[aria-busy=false]")

    def press(self, name, within="body"):
        self.page.locator(within).get_by_role("button", name=name, exact=True).first.click()
        self.settle()

    def keys(self, *names):
        for name in names:
            self.page.keyboard.press(name)
        self.settle()

    def choose(self, name, *paths, within="body"):
        with self.page.expect_file_chooser() as chooser:
            self.page.locator(within).get_by_role("button", name=name, exact=True).first.click()
        chooser.value.set_files(paths)
        self.settle()

    def open(self, path):
        self.press("Ouvrir…")
        self.choose("Un répertoire" if path.is_dir() else "Des fichiers", path)

    def download(self, name, folder):
        self.press("Télécharger…")
        with self.page.expect_download() as started:
            self.press(name, "#downloads")
        self.press("Fermer", "#downloads")
        started.value.save_as(path := folder / started.value.suggested_filename)
        return path

    def saved(self):
        self.settle()
        return self.page.evaluate(_SAVED)

    def project(self):
        work = self.saved()
        return work["variants"][work["current"]]["project"]

    def verdict(self):
        self.settle()
        return self.page.text_content("#findings h3")

    def finding(self, rule, subject):
        return f"#findings [data-rule='{rule}'][data-subject='{subject}']"

    def focused(self):
        return self.page.evaluate("JSON.parse(document.activeElement.dataset.pointer ?? null)")

    def control(self, *pointer):
        return self.page.locator(f"[id='key-{'/'.join(quote(str(key)) for key in pointer)}']")

    def heading(self, key):
        self.page.click(f"#tab-{key}")

    def set(self, pointer, value):
        """Does not wait for the server: neither does a person."""
        control = self.control(*pointer)
        if control.evaluate(_UNFOLD) == "SELECT":
            control.select_option(json.dumps(value))
        else:
            control.fill(typed(value))
            control.press("Tab")

    def enter(self, document):
        """Every key of a project, through the forms."""
        for key, value in document.items():
            self.heading({"format": "project", "absent": "elements"}.get(key, key))
            self._enter([key], value)
        self.settle()

    def _enter(self, pointer, value):
        if pointer[-1] == "absent":
            for kind in value:
                self.control(*pointer, kind).get_by_role("checkbox").check()
        elif value == []:
            self.control(*pointer).get_by_role("checkbox").check()
        elif _is_records(value):
            for rank, item in enumerate(value):
                self._add(pointer, rank, item)
        elif isinstance(value, dict):
            if self.control(*pointer).and_(self.page.locator("select")).count():
                self.set(pointer, "block")
            for key, inner in value.items():
                self._enter([*pointer, key], inner)
        else:
            self.set(pointer, value)

    def _add(self, pointer, rank, item):
        is_element = pointer[-1] == "elements"
        place = [*pointer[:-1], "absent", item["kind"]] if is_element else pointer
        self.control(*place).locator("[data-do=add]").last.click()
        for key, value in item.items():
            self._enter([*pointer, rank, key], value)
        if not any(isinstance(key, int) for key in pointer):
            self.heading(pointer[0])

    def check_accessibility(self):
        """No axe-core violation of any gravity, and nothing wider than the screen."""
        self.settle()
        violations = Axe().run(self.page).response["violations"]
        assert [(v["id"], [node["html"] for node in v["nodes"]][:3]) for v in violations] == []
        width = self.page.evaluate("document.documentElement.scrollWidth")
        assert width <= self.page.viewport_size["width"]

"""Drives the owner's pages as a person would, and an owner's answers about one house."""

from datetime import date

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

expect.set_options(timeout=60_000)  # a loaded machine is slow, not wrong

PHONE = {"viewport": {"width": 375, "height": 740}, "has_touch": True, "is_mobile": True}
DESKTOP = {"viewport": {"width": 1280, "height": 860}}
UNKNOWN = "Je ne sais pas"

# By the end of the question's path. Whatever else is asked about a kind of element gets "Non".
ANSWERS = {
    "project.stage": "Oui, elle existe",
    "building.use": "Une maison individuelle",
    "zoning.document": "Oui, un plan de prévention (PPRIF)",
    "performance_approach_allowed": "Oui",
    "distance_to_forest_m": "120",
    "max_slope_deg": "Le terrain est plat",
    "ridge_or_valley": "Non",
    "mean_wind_kmh": "40",
    "width_m": "3,5",
    "clearance_m": "Rien ne passe au-dessus",
    "slope_pct": "8",
    "inner_radius_m": "Le chemin est tout droit",
    "load_kn": "19",
    "dead_end": "Oui",
    "turning_area": "Oui",
    "gate_openable": "Oui",
    "defendability.water": "Oui",
    "eau.kind": "Un poteau ou une bouche d'incendie",
    "eau.distance_m": "150",
    "flow_m3h": "60",
    "duration_h": "2",
    "upper_floors": "Aucun, de plain-pied",
    "sheltered_room": "Oui",
    "murs.material": "Parpaings ou béton",
    "murs.thickness_mm": "20",
    "external_insulation": "Non",
    "combustible_layer": "Non",
    "elements.window": "Oui",
    "fenêtres.shutter": "Oui",
    "gap_area_mm2": "Non, aucun jour",
    "shutter.material": "Bois",
    "shutter.thickness_mm": "27",
    "shutter.flush": "Oui",
    "elements.door": "Oui",
    "portes.material": "Bois plein",
    "portes.thickness_mm": "45",
    "portes.shutter": "Non",
    "facades": "Tous les côtés",
    "toit.material": "Tuiles en terre cuite",
    "elements.vent": "Oui",
    "mesh_material": "Oui, en métal",
    "mesh_mm": "4",
    "elements.eaves": "Oui",
    "bord-du-toit.material": "Tuiles",
    "genoise": "Oui",
    "masonry_filled": "Oui",
    "elements.gutter": "Oui",
    "gouttières.material": "Zinc",
    "elements.wall_base": "Oui",
    "pied-des-murs.material": "Béton ou parpaing",
    "mineral_strip_m": "1,2",
    "depth_m": "50",
    "clearing.evidence": "Une facture",
    "evidence_date": date.today().replace(day=1).isoformat(),
    "height_m": "2",
    "stored_fuels": ["Tas de bois"],
    "tas-de-bois.distance_m": "15",
}


def reply_to(path, answers):
    endings = [end for end in answers if f".{path}".endswith(f".{end}")]
    if endings:
        return answers[max(endings, key=len)]
    assert path.count(".") == 1 and path.startswith("elements."), f"unexpected question: {path}"
    return "Non"


class Visitor:
    def __init__(self, page, url):
        self.page, self.url = page, url

    def settle(self):
        self.page.wait_for_selector("#screen[aria-busy=false]:not(:has([aria-busy=true]))")

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).first.click()
        self.settle()

    def start(self):
        self.page.goto(self.url)
        self.page.click("#start")
        self.settle()

    def search(self, address):
        self.page.fill("#address-text", address)
        self.page.keyboard.press("Enter")
        self.page.wait_for_selector("#address[aria-busy=false]")

    def tap_building(self, rank):
        """By its rank from the address, the nearest being 0."""
        self.page.locator("#map").scroll_into_view_if_needed()
        box = self.page.evaluate(
            "(n) => document.querySelectorAll('.neighbour')[n].getBoundingClientRect().toJSON()",
            rank,
        )
        self.page.touchscreen.tap(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)

    def open(self, path):
        self.page.goto(self.url)
        self.page.set_input_files("#open", path)
        self.settle()

    def go(self, step):
        self.page.click(f".steps a[href='#{step}']")
        self.page.wait_for_selector(f".steps a[href='#{step}'][aria-current]")
        self.settle()

    def question(self):
        return self.page.evaluate("document.querySelector('form.question')?.dataset.path")

    def reply(self, answer):
        form = self.page.locator("form.question")
        if isinstance(answer, list):
            for text in answer:
                form.get_by_label(text).check()
            form.get_by_role("button", name="Valider").click()
        elif (button := form.get_by_role("button", name=answer, exact=True)).count():
            button.click()
        else:
            form.locator("[name=typed]").fill(answer)
            self.page.keyboard.press("Enter")
        self.settle()

    def answer_step(self, step, answers=ANSWERS, before_each=lambda path: None):
        self.go(step)
        asked = []
        while path := self.question():
            assert path not in asked, f"asked twice: {path}"
            asked.append(path)
            before_each(path)
            self.reply(reply_to(path, answers))
        return asked

    def set_size(self, name, typed):
        self.page.fill(f"#inspector [name={name}]", typed)
        self.page.keyboard.press("Enter")
        self.settle()

    def project(self):
        return self.page.evaluate("JSON.parse(localStorage['lisiere.work']).project")

    def centre_of(self, key):
        shape = self.page.locator(f"[data-key='{key}']")
        self.page.locator("#plan").scroll_into_view_if_needed()
        box = shape.bounding_box()
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def level(self, facade):
        return self.page.get_attribute(f"#plan [data-facade={facade}]", "class").split()[1]

    def download(self, name, folder):
        with self.page.expect_download() as started:
            self.page.get_by_role("button", name=name).first.click()
        started.value.save_as(path := folder / started.value.suggested_filename)
        return path

    def check_accessibility(self):
        """No serious axe-core violation, and nothing wider than the screen."""
        violations = Axe().run(self.page).response["violations"]
        serious = [v for v in violations if v["impact"] in ("serious", "critical")]
        assert [(v["id"], [node["html"] for node in v["nodes"]]) for v in serious] == []
        width = self.page.evaluate("document.documentElement.scrollWidth")
        assert width <= self.page.viewport_size["width"]

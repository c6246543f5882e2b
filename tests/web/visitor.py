"""Drives the owner's pages as a person would, and an owner's answers about one house."""

import re
from datetime import date

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

expect.set_options(timeout=60_000)  # a loaded machine is slow, not wrong

PHONE = {"viewport": {"width": 375, "height": 740}, "has_touch": True, "is_mobile": True}
DESKTOP = {"viewport": {"width": 1280, "height": 860}}
MOST_SCREENS = 35
UNKNOWN = "Je ne sais pas"
# An id such as "portes-2" or "veg-7", a façade's number, a key, or an engineer's unit.
_JARGON = re.compile(r"\b[^\W\d]+-\d+\b|\bF\d+\b|\w+_\w+|BATIMENT\d|mm²|kW|\bkN\b")

# An ordinary villa, by the end of each question's path.
ANSWERS = {
    "project.stage": "Oui, elle existe",
    "building.use": "Une maison individuelle",
    "distance_to_forest_m": "120",
    "max_slope_deg": "Le terrain est plat",
    "ridge_or_valley": "Non",
    "width_m": "Partout 3 m ou plus, et 3,5 m libres en hauteur",
    "clearance_m": "Rien ne passe au-dessus",
    "slope_pct": "8",
    "dead_end": "Oui, et un camion peut faire demi-tour au bout",
    "gate_openable": "Non",
    "defendability.water": "Oui",
    "eau.kind": "Un poteau ou une bouche d'incendie",
    "eau.distance_m": "150",
    "building.upper_floors": "Aucun, de plain-pied",
    "sheltered_room": "Oui",
    "murs.material": "Parpaings ou béton",
    "murs.thickness_mm": "20",
    "external_insulation": "Non, ou seulement de la laine de verre ou de roche côté intérieur",
    "combustible_layer": "Non",
    "fenêtres.shutter": "Oui, en PVC",
    "gap_area_mm2": "Non, aucun jour",
    "shutter.thickness_mm": "27",
    "shutter.flush": "Oui",
    "portes.shutter": "Sans vitre ni volet",
    "portes.material": "Bois de 2 cm ou plus, sans aucun jour",
    "facades": ["Sud"],
    "toit.material": "Tuiles en terre cuite",
    "elements.vent": "Oui, en plastique",
    "mesh_mm": "4",
    "cartes": "Tout cela est exact",
    "equipements": ["Cheminée", "Pompe à chaleur"],
    "voisins": "sont des maisons",
    "damper": "Oui",
    "bord-du-toit.material": "Génoise bouchée",
    "genoise": "Non",
    "elements.gutter": "Zinc",
    "pied-des-murs.material": "Béton ou parpaing",
    "mineral_strip_m": "L'herbe ou les plantes touchent le mur",
    "terrasse.material": "Bois",
    "terrasse.mineral_strip_m": "Elle touche la maison",
    "pool": "Non",
    "pompe-à-chaleur.material": "Plastique",
    "pompe-à-chaleur.mesh_material": "Non",
    "clearing.depth_m": "20",
    "clearing.evidence": "Une facture",
    "evidence_date": date.today().replace(day=1).isoformat(),
    "private_road": "Non",
    "whole_plot_cleared": "Oui",
    "height_m": "2",
    "type": "Des feuillus ou des arbres mêlés, de 10 m ou plus",
    "store": "Une maison ou un garage en dur",
    "upper_floors": "Un étage",
    "construction": "En dur",
    "building_gap_m": "3",
    "buried": "Non",
    "citerne-de-gaz.distance_m": "6",
    "stored_fuels": ["Tas de bois", "Bouteilles de gaz"],
    "tas-de-bois.distance_m": "2",
    "bouteilles-de-gaz.distance_m": "15",
    # From the town hall.
    "zoning.document": "Oui, un plan de prévention (PPRIF)",
    "performance_approach_allowed": "Oui",
    "plan_clearing_m": "Il n'en fixe pas",
    "mean_wind_kmh": "40",
    "inner_radius_m": "Le chemin est tout droit",
    "load_kn": "19",
    "flow_m3h": "60",
    "duration_h": "2",
}


def reply_to(path, answers):
    endings = [end for end in answers if f".{path}".endswith(f".{end}")]
    if endings:
        return answers[max(endings, key=len)]
    assert path.startswith("to_confirm."), f"unexpected question: {path}"
    return "Oui"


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

    @property
    def screen(self):
        return self.page.evaluate("location.hash.slice(1)")

    def _arrive(self, move):
        """Waits for the screen that `move` asks for, not the one that it leaves."""
        self.page.evaluate("document.querySelector('#screen h1').dataset.left = ''")
        move()
        self.page.wait_for_selector("#screen h1:not([data-left])", state="attached")
        self.settle()

    def go(self, step):
        if self.screen != step:
            self._arrive(lambda: self.page.evaluate("(step) => { location.hash = step; }", step))

    def follow(self, name):
        self._arrive(self.page.get_by_role("link", name=name).first.click)

    def back(self):
        self._arrive(self.page.go_back)

    def press_back(self):
        self._arrive(self.page.get_by_role("button", name="Retour").click)

    def question(self):
        return self.page.evaluate("document.querySelector('.question')?.dataset.path")

    def edit(self, path):
        self.page.click(f".row[data-path='{path}']")
        self.settle()

    def reply(self, answer, path=None):
        form = self.page.locator(f".question[data-path='{path}']" if path else ".question").first
        if isinstance(answer, list):
            for text in answer:
                form.get_by_label(text, exact=True).check()
            form.get_by_role("button", name="Valider").click()
        elif form.locator(".ask-all").count():
            form.get_by_role("button", name=answer).click()
        elif (button := form.get_by_role("button", name=answer, exact=True)).count():
            button.click()
        else:
            form.locator("[name=typed]").fill(answer)
            self.page.keyboard.press("Enter")
        self.settle()

    def answer_screen(self, answers=ANSWERS):
        """Answers what the screen asks, confirms what the maps gave, and returns the paths."""
        screen, asked = self.screen, []
        while self.screen == screen and (path := self.question()):
            assert path not in asked, f"asked twice: {path}"
            asked.append(path)
            self.reply(reply_to(path, answers))
        return asked

    def answer_until_the_result(self, answers=ANSWERS, seen=lambda: None):
        """The questions put, screen by screen."""
        asked = []
        while (screen := self.screen) != "resultat":
            assert len(asked) < MOST_SCREENS
            seen()
            asked.append(self.answer_screen(answers))
            if self.screen == screen:
                self.press("Continuer")
        return asked

    def countdown(self):
        """The number of screens that the page says are left, in a list that may be empty."""
        texts = self.page.locator("#countdown").all_inner_texts()
        return [int(re.search(r"\d+", text)[0]) for text in texts]

    def tick(self, action):
        action.evaluate("(details) => (details.open = true)")
        self._arrive(action.locator("form > button").click)
        self.actions()

    def tick_her_goals(self):
        """Does every action but the shelter's, and returns how many there were."""
        hers, count = self.actions().locator(".todo-group .action:not([data-goal=shelter])"), 0
        while hers.count():
            count += 1
            assert count < MOST_SCREENS, hers.first.inner_text()
            self.tick(hers.first)
        return count

    def add(self, *tools, **sizes):
        for tool in tools:
            self.press(tool)
        for name, typed in sizes.items():
            self.set_size(name, typed)

    def unfold(self):
        self.page.evaluate(
            "document.querySelectorAll('details').forEach((one) => (one.open = true))"
        )

    def actions(self):
        self.page.wait_for_selector("#actions:not([data-waits])")
        return self.page.locator("#actions")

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

    def check_screen(self):
        self.check_accessibility()
        self.check_wording()

    def check_wording(self):
        lines = self.page.inner_text("main").splitlines()
        assert not (faulty := list(filter(_JARGON.search, lines))), faulty

    def check_accessibility(self):
        """No axe-core violation at all, and nothing wider than the screen."""
        violations = Axe().run(self.page).response["violations"]
        assert not violations, [(v["id"], [n["html"] for n in v["nodes"]]) for v in violations]
        width = self.page.evaluate("document.documentElement.scrollWidth")
        assert width <= self.page.viewport_size["width"]

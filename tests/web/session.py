"""Plays the browser's part against the jobs, with no server."""

import base64
import json
import re

from checker.web.owner import jobs
from checker.web.owner.actions import plan_context
from checker.web.owner.interview import Interview
from checker.web.owner.journey import LETTER, PLAN, RESULT, REVIEW, Journey
from checker.web.owner.work import Case, Work


class Session:
    def __init__(self, document=None, packs=(), files=None):
        self.packs, self.files = packs, files or {}
        self.work = json.loads(jobs.start(b"", packs).body)["work"]
        if document:
            self.work["project"] = json.loads(json.dumps(document, default=str))

    def call(self, job, **details):
        files = {name: base64.b64encode(content).decode() for name, content in self.files.items()}
        body = {"work": self.work, "files": files, "held": list(files), **details}
        return job(json.dumps(body).encode(), self.packs)

    def _kept(self, job, **details):
        reply = json.loads(self.call(job, **details).body)
        self.work = reply["work"]
        return reply

    def show(self, step):
        return self._kept(jobs.step, step=step)["html"]

    def every_screen(self):
        journey = self.journey
        names = [screen.id for screen in journey.first + journey.screens]
        return "".join(self.show(name) for name in [*names, PLAN, RESULT, LETTER, REVIEW])

    def actions(self):
        return json.loads(self.call(jobs.remedy).body)["html"]

    def tick(self, words, **details):
        """Ticks the action of the plan whose text holds `words`."""
        forms = re.findall(r"data-tick='(.*?)'", self.actions())
        [tick] = [one for one in map(json.loads, forms) if words in one.get("text", "")]
        self.move(RESULT, "tick", tick=tick | details)

    @property
    def goals(self):
        return {goal.id: goal for goal in plan_context(self.case)["goals"]}

    def act(self, do, path, value=None):
        screen = self.journey.screen_of(path)
        action = {"do": do, "path": path, "value": value}
        return self._kept(jobs.step, step=screen.id if screen else "", action=action)["html"]

    def move(self, step, do, **details):
        """Returns the screen that it leads to."""
        return self._kept(jobs.step, step=step, action={"do": do, **details})["step"]

    def answer(self, path, value):
        assert self.interview.find(path), f"{path} is not offered"
        return self.act("answer", path, value)

    def draw(self, **changes):
        drawing = {
            "footprint": self.project.get("building", {}).get("footprint"),
            "sources": self.project.get("sources"),
        }
        return self._kept(jobs.plan, drawing=drawing | changes)["view"]

    @property
    def project(self):
        return self.work["project"]

    def element(self, name):
        return next(element for element in self.project["elements"] if element["id"] == name)

    @property
    def case(self):
        return Case.of(Work(**self.work), self.files, self.packs)

    @property
    def interview(self):
        return Interview(self.case)

    @property
    def journey(self):
        return Journey(self.interview)

    @property
    def waiting(self):
        return [question.path for _, question in self.interview.open()]

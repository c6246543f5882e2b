// What the server makes of the project on screen. A reply about an earlier state is never shown.

import { call, packsOf } from "./calls.js";
import { learnNames } from "./names.js";
import { locate } from "./pointers.js";
import { work } from "./work.js";

class Results extends EventTarget {
  forms = null;
  latest = {}; // {html, view, statuses, subjects, gaps}, or {faults}
  unfolded = new Set(); // the server lists settled findings only for these statuses
  pending = false;
  settled = Promise.resolve();
  #revision = 0;

  refresh() {
    this.#revision += 1;
    if (this.pending) return;
    this.pending = true;
    this.settled = this.#catchUp();
  }

  async #catchUp() {
    let revision, reply;
    do {
      revision = this.#revision;
      const request = { variants: [work.variant], files: packsOf(work.variant), forms: this.forms?.fingerprint, unfolded: [...this.unfolded] };
      reply = await call("edit", request).catch(({ message }) => ({ faults: [{ message }], unanswered: true }));
      this.forms = reply.forms ?? this.forms;
      await work.stored;
    } while (revision !== this.#revision);
    if (reply.project && JSON.stringify(reply.project) !== JSON.stringify(work.project)) work.respell(reply.project);
    learnNames(reply.names);
    [this.latest, this.pending] = [reply, false];
    this.dispatchEvent(new Event("change"));
  }

  locate(path) {
    return locate(this.forms, work.project, path);
  }

  // Each field that is at fault, or has a part in an open finding: {pointer, status, message}.
  marks() {
    const { statuses = {}, faults = [] } = this.latest;
    return [
      ...faults.filter(({ path }) => path).map(({ path, message }) => ({ path, message, status: "fault" })),
      ...Object.entries(statuses).map(([path, status]) => ({ path, status })),
    ].map((mark) => ({ ...mark, pointer: this.locate(mark.path) }));
  }
}

export const results = new Results();

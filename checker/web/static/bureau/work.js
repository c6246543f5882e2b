// The variants, their files and the history of changes. This browser alone keeps them.

import { transactionsOn } from "../database.js";
import { showFailure } from "../server.js";

const FORMAT = 1;
const MOST_UNDONE = 200;
const NO_ROOM = "Ce navigateur ne garde pas votre travail : téléchargez le projet avant de fermer la page.";
const LATER = "Le travail gardé ici vient d'une version plus récente de Lisière : rouvrez-le avec elle. Un nouveau projet l'effacerait.";

export const transact = transactionsOn("lisiere-bureau", NO_ROOM);

// A state is {variants: [{name, project, origin}], current, page, files: {path: Blob}}.
// It is never changed in place, so the history only has to hold on to it.
class Work extends EventTarget {
  state = null;
  stored = Promise.resolve();
  #past = [];
  #future = [];
  #storedFiles = null;
  #tabs = new BroadcastChannel("lisiere-bureau");

  constructor() {
    super();
    this.#tabs.onmessage = () => this.load().catch(showFailure);
  }

  get variant() {
    return this.state.variants[this.state.current];
  }

  get project() {
    return this.variant.project;
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  // Returns whether there was any work to take up.
  async load() {
    const read = (store) => [store.get("work"), store.get("files")];
    const [saved, files = {}] = await transact("readonly", read).catch(() => []);
    if (!saved) return false;
    if (saved.format !== FORMAT) throw new Error(LATER);
    const { variants, current, page } = saved;
    [this.#past, this.#future, this.#storedFiles] = [[], [], files];
    this.state = { variants, current, page: this.state?.page ?? page, files };
    this.dispatchEvent(new Event("change"));
    return true;
  }

  #become(state) {
    const { files, ...rest } = (this.state = state);
    const write = (store) => {
      store.put({ format: FORMAT, ...rest }, "work");
      if (files !== this.#storedFiles) store.put(files, "files");
    };
    this.stored = transact("readwrite", write).then(() => (this.#storedFiles = files), showFailure);
  }

  #changeTo(state) {
    this.#become(state);
    this.stored.then(() => this.#tabs.postMessage("changed"));
    this.dispatchEvent(new Event("change"));
  }

  change(parts) {
    if (this.state) this.#past = [...this.#past.slice(1 - MOST_UNDONE), this.state];
    this.#future = [];
    this.#changeTo({ ...this.state, ...parts });
  }

  withVariant(parts) {
    return { variants: this.state.variants.with(this.state.current, { ...this.variant, ...parts }) };
  }

  // `alter` changes a copy of the project, and may return other parts of the state.
  edit(alter) {
    const project = structuredClone(this.project);
    const parts = alter(project);
    this.change({ ...parts, ...this.withVariant({ project }) });
  }

  // The same project in the server's spelling, or another form in view: no step of the history.
  respell(project) {
    this.#become({ ...this.state, ...this.withVariant({ project }) });
  }

  turnTo(page) {
    this.#become({ ...this.state, page });
  }

  undo() {
    this.#travel(this.#past, this.#future);
  }

  redo() {
    this.#travel(this.#future, this.#past);
  }

  #travel(from, to) {
    if (!from.length) return;
    to.push(this.state);
    this.#changeTo(from.pop());
  }
}

export const work = new Work();

// The pack editor. A pack is one of the project's files: saving an entry replaces that file, so
// the workspace judges the project again, keeps the pack and can undo the change.

import { call, packsOf, plainPath } from "../calls.js";
import { h, parsed, update } from "../dom.js";
import { choose, copyOf, freeName } from "../files.js";
import { idOf, put, valueAt } from "../pointers.js";
import { work as workspace } from "../work.js";
import { fieldAt, formOf, ROOT } from "./form.js";

/** @import {Entry, Pointer} from "./form.js" */

const work = /** @type {any} */ (workspace);
/** @param {string} id */
const part = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
const dialog = /** @type {HTMLDialogElement} */ (part("pack"));
const WELCOME =
  "Saisissez un PPRIF ou un arrêté : ses zones, ses valeurs, puis ses exigences. " +
  "Le projet ouvert est jugé à chaque enregistrement.";

/** @type {string | undefined} The file being edited; none while a new pack has no title. */
let pack;
/** @type {Entry | undefined} */
let entry;
let queue = Promise.resolve();
let waiting = 0;

/** @returns {string[]} */
const packNames = () => work.project.rules ?? [];

/**
 * @param {string} action
 * @param {object} [details]
 * @returns {Promise<any>}
 */
function ask(action, details) {
  const request = { variants: [work.variant], files: packsOf(work.variant), action, pack };
  return call("pack", /** @type {any} */ ({ ...request, ...details }));
}

/**
 * Runs tasks one after another, so that each starts from what the last one left.
 * @param {() => unknown} task
 */
function run(task) {
  const failure = /** @type {HTMLElement} */ (dialog.querySelector(".failure"));
  waiting += 1;
  part("pack-panes").ariaBusy = "true";
  queue = queue.then(async () => {
    failure.textContent = "";
    try {
      await task();
    } catch (error) {
      failure.textContent = error instanceof Error ? error.message : String(error);
    }
    waiting -= 1;
    part("pack-panes").ariaBusy = String(waiting > 0);
  });
}

function showForm() {
  update(part("pack-form"), entry ? formOf(entry) : h("p.muted", {}, WELCOME));
}

/** @param {Pointer} [pointer] By default, the form's first control. */
function focusOn(pointer) {
  const place = pointer && document.getElementById(idOf([ROOT, ...pointer]));
  const controls = "input, select, textarea";
  const within = place ?? part("pack-form");
  const target = within.matches(controls) ? within : within.querySelector(controls);
  if (target instanceof HTMLElement) target.focus();
}

/** @param {{part: string, key?: string, values?: Record<string, any>}} which */
async function edit(which) {
  const described = await ask("form", which);
  entry = { ...which, values: described.values, described, refused: false };
  update(part("pack-form")); // no control is carried over from another entry
  showForm();
  focusOn(which.values?.parameter ? ["value"] : undefined);
}

async function showEntries() {
  try {
    update(part("pack-entries"), pack ? parsed((await ask("show")).html) : h("p", {}, WELCOME));
  } catch (error) {
    update(part("pack-entries"));
    throw error;
  }
}

/** @param {string} zone The open project's, or nothing if it is unknown. */
function moveProjectTo(zone) {
  work.edit((/** @type {any} */ project) => put(project, ["zoning", "zone"], zone || undefined));
  return showEntries();
}

/** Shows a pack or, with none, the form that starts one. @param {string} [name] */
async function turnTo(name) {
  [pack, entry] = [name, undefined];
  const options = packNames().map((each) => h("option", { selected: each === pack }, each));
  update(part("pack-choice"), options, !pack && h("option", { selected: true }, "Nouveau pack"));
  showForm();
  await showEntries();
  if (!pack) await edit({ part: "header" });
}

/**
 * Makes a file one of the project's packs, and shows it.
 * @param {string} name
 * @param {Blob} content
 * @param {boolean} isNew
 */
async function keep(name, content, isNew) {
  const path = isNew ? freeName(name, work.state.files) : plainPath(name);
  work.edit((/** @type {any} */ project) => {
    if (isNew) project.rules = [...packNames(), path];
    return { files: { ...work.state.files, [path]: content } };
  });
  await turnTo(isNew ? path : pack);
}

/** @param {{files: Record<string, Blob>, notes: string[]}} reply */
async function take({ files, notes }) {
  const [[name, content]] = Object.entries(files);
  await keep(name, content, !pack);
  part("pack-notes").textContent = ["Enregistré.", ...notes].join(" ");
}

/** @param {"form" | "save"} action */
async function submit(action) {
  const sent = entry;
  // A later change is waiting, and will ask for itself.
  if (!sent || (action === "form" && waiting > 1)) return;
  const reply = await ask(action, { part: sent.part, key: sent.key, values: sent.values });
  if (!reply.fields) {
    await take(reply);
    const again = `[data-do=edit][data-with*='"${sent.part}"']:not([data-with*='"key"'])`;
    const next = part("pack-entries").querySelector(again) ?? part("pack-entries");
    return /** @type {HTMLElement} */ (next).focus({ preventScroll: true });
  }
  sent.described = reply;
  sent.refused ||= action === "save";
  showForm();
  if (action === "save") focusOn(reply.fault.pointer);
}

/** @param {(held: object) => void} alter */
function change(alter) {
  if (entry) alter({ [ROOT]: entry.values });
  part("pack-notes").textContent = "";
  run(() => submit("form"));
}

/** @param {HTMLInputElement | HTMLSelectElement} control */
function entered(control) {
  const pointer = JSON.parse(control.dataset.pointer ?? "");
  const resets = entry && fieldAt(entry.described.fields, pointer.slice(1))?.resets;
  change((held) => {
    /** @type {unknown} */
    let value = control.value.trim() || undefined;
    if (control instanceof HTMLSelectElement) value &&= JSON.parse(control.value);
    else if (control.type === "checkbox") {
      const others = [valueAt(held, pointer) ?? []].flat().filter((each) => each !== value);
      value = control.checked ? [...others, value] : others;
    }
    put(held, pointer, value);
    for (const key of resets ?? []) put(held, pointer.with(-1, key), undefined);
  });
}

/** @type {Record<string, (details: any) => unknown>} */
const ACTIONS = {
  edit: (which) => run(() => edit(which)),
  remove: (which) => run(async () => take(await ask("remove", which))),
  abandon: () => run(() => turnTo(pack ?? packNames().at(-1))),
  create: () => run(() => turnTo()),
  undo: () => {
    run(() => {
      work.undo();
      return turnTo(pack && packNames().includes(pack) ? pack : packNames().at(-1));
    });
  },
  // The first row of a requirement is shown before it is held.
  addRow: ({ at }) =>
    change((held) => {
      const rows = valueAt(held, at.slice(0, -1)) ?? [];
      put(held, at.slice(0, -1), Array.from({ length: at.at(-1) + 1 }, (_, n) => rows[n] ?? {}));
    }),
  dropRow: ({ at }) => change((held) => put(held, at, undefined)),
  open: async () => {
    const [file] = /** @type {File[]} */ (await choose());
    if (!file) return;
    run(async () => {
      const [name, content] = [freeName(file.name, work.state.files), await copyOf(file)];
      // A file that is no pack is refused before the project names it.
      const variants = [{ project: { rules: [...packNames(), name] } }];
      const files = { ...packsOf(work.variant), [name]: content };
      await ask("show", { variants, files, pack: name });
      await keep(name, content, true);
    });
  },
  download: () => {
    run(() => {
      const content = pack && work.state.files[plainPath(pack)];
      if (!content) throw new Error("Enregistrez d'abord le titre du pack.");
      const href = URL.createObjectURL(content);
      h("a", { href, download: pack?.split("/").at(-1) }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    });
  },
};

// The workspace listens on the document, and must not take these for changes of the project.
dialog.addEventListener("click", (event) => {
  const pressed = event.target instanceof Element && event.target.closest("[data-do]");
  if (!(pressed instanceof HTMLElement)) return;
  const { do: name = "", with: details = "{}" } = pressed.dataset;
  if (!(name in ACTIONS)) return;
  event.stopPropagation();
  ACTIONS[name](JSON.parse(details));
});

dialog.addEventListener("change", (event) => {
  const control = /** @type {HTMLInputElement | HTMLSelectElement} */ (event.target);
  event.stopPropagation();
  const { id, value, dataset } = control;
  if (dataset.pointer) entered(control);
  else run(() => (id === "pack-zone" ? moveProjectTo(value) : turnTo(value)));
});

part("pack-form").addEventListener("submit", (event) => {
  event.preventDefault();
  run(() => submit("save"));
});

part("pack-opener").addEventListener("click", () => {
  dialog.showModal();
  // Escape closes the dialog, and must not cost a form that was being filled in.
  const isHeld = !pack || packNames().includes(pack);
  run(entry && isHeld ? showEntries : () => turnTo(pack && isHeld ? pack : packNames().at(-1)));
});

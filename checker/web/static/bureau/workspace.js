// The workspace: shows the work and its results, and turns each gesture into a change of the work.

import { findHouse } from "../address.js";
import { showFailure } from "../server.js";
import { confirm } from "./assumptions.js";
import { call, plainPath } from "./calls.js";
import { announce, button, byId, h, isTyping, parsed, update } from "./dom.js";
import * as edits from "./edits.js";
import { OTHER } from "./fields.js";
import * as files from "./files.js";
import { focusOn, showForm, showHelp, shownPage } from "./form.js";
import { Plan, setShape } from "./plan.js";
import { fieldAt, isBlock, pageOf, put, valueAt } from "./pointers.js";
import { loadProfile, PROFILE_ACTIONS } from "./profile.js";
import { results } from "./results.js";
import { REVIEW_ACTIONS } from "./review.js";
import * as selection from "./selection.js";
import { showTable } from "./table.js";
import { requireScale, showUnderlayTools, underlayActions } from "./underlay.js";
import { nameOf } from "./values.js";
import * as variants from "./variants.js";
import { work } from "./work.js";

const plan = new Plan(byId("editor"), go);
let tasks = 0;
let framed = ""; // the shapes that were last brought into view

function faultList({ faults, unanswered }) {
  const entry = ({ path, message }) => {
    const pointer = results.locate(path);
    const page = pageOf(results.forms, pointer);
    const item = page.length > 1 && nameOf(valueAt(work.project, page), page.at(-1));
    const label = [item, fieldAt(results.forms, pointer)?.label ?? path].filter(Boolean).join(" › ");
    return h("li", {}, path && [button("link", label, "goToPath", { path }), " : "], message);
  };
  return h(
    "div.verdict.fault",
    { id: "faults" },
    h("h3", {}, "Pas de verdict"),
    h("ul", {}, faults.map(entry)),
    unanswered ? button("small", "Réessayer", "retry") : work.canUndo && button("small", "Annuler la dernière modification", "undo"),
  );
}

function showFindings() {
  const { html, faults } = results.latest;
  update(byId("findings"), faults ? faultList(results.latest) : parsed(html));
  const headline = byId("findings").querySelector("h3").textContent;
  if (byId("headline").textContent !== headline) byId("headline").textContent = headline;
}

function showBusy() {
  byId("workspace").setAttribute("aria-busy", String(results.pending || tasks > 0));
  byId("findings").classList.toggle("stale", results.pending);
}

function show() {
  showBusy();
  [byId("undo").disabled, byId("redo").disabled] = [!work.canUndo, !work.canRedo];
  document.title = `${work.project.project?.name ?? "Bureau"} · Lisière`;
  byId("name").textContent = work.project.project?.name ?? "Projet sans nom";
  variants.showVariants();
  if (!results.forms) return;
  showForm();
  showTable();
  showUnderlayTools();
  plan.show(shownPage());
  frame();
}

// The view follows shapes that appear or are typed, but not those that are being moved by hand.
function frame() {
  const shapes = JSON.stringify([plan.drawing.footprint, plan.drawing.sources.map(({ point, line, polygon }) => [point, line, polygon]), plan.drawing.others]);
  if (shapes !== framed && !plan.dragging && !byId("editor").contains(document.activeElement)) {
    plan.fitNear();
    plan.draw();
  }
  framed = shapes;
}

function go(pointer, { focus = true } = {}) {
  work.turnTo(pageOf(results.forms, pointer));
  show();
  if (focus) focusOn(pointer);
}

function addAndShow(list, item, key) {
  let pointer;
  work.edit((project) => void (pointer = edits.append(project, list, item)));
  go(key ? [...pointer, key] : pointer);
}

// `alter(project, name)` records each file that is chosen.
async function attach(alter, options) {
  const held = { ...work.state.files };
  const names = [];
  for (const file of await files.choose(options)) {
    names.push(files.freeName(file.name, held));
    held[names.at(-1)] = await files.copyOf(file);
  }
  if (!names.length) return;
  work.edit((project) => {
    for (const name of names) alter(project, name);
    return { files: held };
  });
  announce(`Joint : ${names.join(", ")}.`);
}

const attachEvidence = (about) => attach((project, file) => edits.append(project, ["evidence"], { file, ...about }), { multiple: true });

let passed = new Set(); // the gaps that were already offered

async function nextGap() {
  document.activeElement.blur();
  await results.settled;
  const gaps = results.latest.gaps ?? results.latest.faults.map(({ path }) => path).filter(Boolean);
  if (gaps.every((path) => passed.has(path))) passed = new Set();
  const path = gaps.find((each) => !passed.has(each));
  if (!path) return announce("Aucune donnée ne manque.");
  passed.add(path);
  go(results.locate(path));
}

const ACTIONS = {
  ...PROFILE_ACTIONS,
  ...REVIEW_ACTIONS,
  ...underlayActions(plan),
  confirm,
  upgrade: () => work.edit((project) => void (project.format = results.forms.format)),
  unselect: () => {
    selection.clearSelection();
    show();
  },
  removeSelected: selection.removeSelected,
  undo: () => work.undo(),
  redo: () => work.redo(),
  retry: () => work.dispatchEvent(new Event("change")),
  go: ({ pointer }) => go(pointer),
  goToPath: ({ path }) => go(results.locate(path)),
  nextGap,
  enlarge: (_, pressed) => {
    pressed.ariaPressed = String(pressed.ariaPressed !== "true");
    plan.camera.measure();
    plan.fitNear();
  },
  jump: ({ to }) => (to === "#form" ? focusOn(shownPage()) : document.querySelector(to).focus()),
  add: ({ pointer, kind }) => (pointer[0] === "evidence" ? attachEvidence() : addAndShow(pointer, kind && { kind })),
  duplicate: ({ pointer }) => addAndShow(pointer.slice(0, -1), structuredClone(valueAt(work.project, pointer))),
  remove: ({ pointer }) => {
    work.edit((project) => edits.removeAt(project, pointer));
    go(pointer.slice(0, -1));
  },
  raise: ({ pointer }) => work.edit((project) => edits.raise(project, pointer)),
  restAbsent: ({ at }) => work.edit((project) => edits.declareRestAbsent(project, at)),
  // With `shape`, the pointer is that of a list, and the shape makes a new item of it.
  trace: ({ pointer, shape }) => {
    requireScale();
    const field = fieldAt(results.forms, shape ? [...pointer, shape] : pointer);
    plan.trace(field.shape, (points) =>
      work.edit((project) => {
        let at = shape ? [...edits.append(project, pointer), shape] : pointer;
        if (field.several) at = [...at, Array.isArray(valueAt(project, at)) ? valueAt(project, at).length : 0];
        setShape(project, at, points, true);
        return { page: pageOf(results.forms, at) };
      }),
    );
  },
  attach: ({ pointer }) => attach((project, name) => put(project, pointer, name)),
  supply: async ({ name }) => {
    const [file] = await files.choose();
    if (!file) return;
    work.change({ files: { ...work.state.files, [plainPath(name)]: await files.copyOf(file) } });
    if (work.variant.origin?.linked.includes(name)) await files.reread();
  },
  evidence: attachEvidence,
  opinion: (about) => addAndShow(["opinions"], { ...about, author: work.project.assessor?.name }, "reason"),
  dialog: ({ id }) => byId(id).showModal(),
  close: (_, pressed) => pressed.closest("dialog").close(),
  blank: async () => files.begin(await call("blank")),
  open: async (options) => files.open((await files.choose(options)).map((file) => [file.webkitRelativePath || file.name, file])),
  openChoice: ({ name }) => files.open(null, name),
  reread: files.reread,
  download: ({ name }) => files.download(name),
  addVariant: () => variants.addVariant("Variante"),
  dropVariant: ({ rank }) => variants.dropVariant(rank),
  compare: () => variants.compare(),
  findRemedy: variants.findRemedy,
  applyRemedy: variants.applyRemedy,
};

// A failure is shown in the dialog that is open, if any, since that hides the page.
async function run(task, pressed) {
  if (pressed?.classList.contains("busy")) return;
  for (const place of document.querySelectorAll("dialog .failure, #download-notes")) place.textContent = "";
  showFailure(null);
  announce();
  tasks += 1;
  pressed?.classList.add("busy");
  showBusy();
  try {
    await task();
  } catch (error) {
    const place = [...document.querySelectorAll("dialog[open] .failure")].at(-1);
    if (place) place.textContent = error.message;
    else showFailure(error);
  }
  await work.stored;
  tasks -= 1;
  pressed?.classList.remove("busy");
  showBusy();
}

function enteredValue(control, field) {
  if (!control.matches("select")) return control.value.trim() || undefined;
  if (control.value === OTHER) return prompt(field.label)?.trim() || valueAt(work.project, JSON.parse(control.dataset.pointer));
  const value = control.value ? JSON.parse(control.value) : undefined;
  return field?.control === "block" && value === "block" ? {} : value;
}

document.addEventListener("change", ({ target }) => {
  const { pointer, none, absent, variant, list, rows } = target.dataset;
  announce();
  if (rows) {
    selection.select(JSON.parse(rows), target.checked);
    go(["selection"], { focus: false });
  } else if (list) {
    const item = target.value && JSON.parse(target.value);
    if (item) work.edit((project) => void edits.append(project, JSON.parse(list), item));
  } else if (pointer) {
    const at = JSON.parse(pointer);
    const value = enteredValue(target, fieldAt(results.forms, at));
    if (target.closest("[data-shared]")) return selection.setShared(at, value);
    if (isBlock(valueAt(work.project, at))) announce("La description est effacée ; Ctrl+Z la rétablit.");
    work.edit((project) => edits.setValue(project, at, value));
  } else if (none) work.edit((project) => put(project, JSON.parse(none), target.checked ? [] : undefined));
  else if (absent) work.edit((project) => edits.setAbsent(project, JSON.parse(absent), target.checked));
  else if (variant) {
    const renamed = { ...work.state.variants[variant], name: target.value.trim() || "Sans nom" };
    work.change({ variants: work.state.variants.with(Number(variant), renamed) });
  } else if (target.id === "variant") work.change({ current: Number(target.value) });
  else if (target.closest("#comparison")) run(variants.showComparison);
});

document.addEventListener("click", ({ target }) => {
  if (target.closest("#table :is(input, label)")) return;
  const pressed = target.closest("[data-do]") ?? target.closest("#table tr")?.querySelector("[data-do]");
  if (pressed) run(() => ACTIONS[pressed.dataset.do](JSON.parse(pressed.dataset.with ?? "{}"), pressed), pressed);
});

document.addEventListener("keydown", (event) => {
  const key = event.key?.toLowerCase();
  if (key === "enter" && event.target.dataset.enter) {
    event.preventDefault();
    return document.querySelector(`[data-do=${event.target.dataset.enter}]`).click();
  }
  const command = (event.ctrlKey || event.metaKey) && !event.altKey;
  const history = command && !isTyping() && { z: event.shiftKey ? "redo" : "undo", y: "redo" }[key];
  const action = key === "f2" ? "nextGap" : history;
  if (!action || document.querySelector("dialog[open]")) return;
  event.preventDefault();
  run(ACTIONS[action]);
});

function unfold({ target }) {
  const { status } = target.dataset;
  if (!status) return;
  results.unfolded[target.open ? "add" : "delete"](status);
  if (!target.open || target.querySelector("ul")) return;
  results.refresh();
  showBusy();
}

byId("findings").addEventListener("toggle", unfold, true);
byId("form").addEventListener("focusin", ({ target }) => showHelp(target));
addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  run(async () => files.open(await files.dropped(event.dataTransfer)));
});

if (byId("address")) findHouse(byId("address"), files.beginAtAddress);

work.addEventListener("change", () => {
  if (plan.mode) plan.enter(null); // what was being traced may be gone
  results.refresh();
  show();
});
results.addEventListener("change", () => {
  showFindings();
  show();
});

run(async () => {
  await loadProfile();
  if (!(await work.load())) files.begin(await call("blank"));
});

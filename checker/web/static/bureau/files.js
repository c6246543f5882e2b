// Files in and out: opening a project, attaching what it names, downloading what is made of it.

import { call, filesNamed, plainPath } from "./calls.js";
import { forgetAsked } from "./checklist.js";
import { announce, button, byId, h, update } from "./dom.js";
import { eachValue } from "./pointers.js";
import { withProfile } from "./profile.js";
import { results } from "./results.js";
import { clearSelection } from "./selection.js";
import { work } from "./work.js";

const AERIAL_PHOTO = ".photo-aerienne"; // hidden, so that no project names it
const REPLACE = "Le projet ouvert et ses variantes seront remplacés. Continuer ?";

export function citedFiles(project) {
  const names = [];
  eachValue(results.forms, project, (_, { control }, value) => control.startsWith("file") && names.push(value));
  return names.flat().map(plainPath);
}

const everyFile = ({ project, origin }) => filesNamed([...citedFiles(project), ...(origin?.files ?? [])]);

// Resolves to the chosen files, or to none.
export function choose({ multiple = false, folder = false } = {}) {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple, webkitdirectory: folder });
  return new Promise((resolve) => {
    input.onchange = () => resolve([...input.files]);
    input.oncancel = () => resolve([]);
    input.click();
  });
}

async function filesUnder(entry) {
  if (entry.isFile) return [[entry.fullPath.slice(1), await new Promise((...ends) => entry.file(...ends))]];
  const [reader, found] = [entry.createReader(), []];
  for (;;) {
    const entries = await new Promise((...ends) => reader.readEntries(...ends));
    if (!entries.length) return found;
    for (const inner of entries) found.push(...(await filesUnder(inner)));
  }
}

export async function dropped({ items }) {
  const read = (item) => (item.webkitGetAsEntry() ? filesUnder(item.webkitGetAsEntry()) : [[item.getAsFile().name, item.getAsFile()]]);
  return (await Promise.all([...items].filter(({ kind }) => kind === "file").map(read))).flat();
}

// A copy, which outlives a change of the file on the disk.
export const copyOf = async (file) => new Blob([await file.arrayBuffer()]);

export function freeName(name, files) {
  const plain = plainPath(name).replace(/:/g, "-");
  const taken = Object.keys(files).map((each) => each.toLowerCase());
  let free = plain;
  for (let rank = 2; taken.includes(free.toLowerCase()); rank += 1) free = plain.replace(/(\.[^.]*)?$/, `-${rank}$1`);
  return free;
}

export function begin({ project, origin, photo, files = {}, notes = [] }) {
  const hasWork = work.state && (work.state.variants.length > 1 || Object.keys(work.project).filter((key) => key !== "assessor").length > 2);
  if (hasWork && !confirm(REPLACE)) return;
  clearSelection();
  forgetAsked();
  if (!origin) ({ project, files } = withProfile(project, files));
  const variant = { name: "Base", project, photo, origin: origin && { ...origin, project } };
  for (const dialog of document.querySelectorAll("dialog")) dialog.close();
  work.change({ variants: [variant], current: 0, page: [project.to_confirm ? "to_confirm" : "project"], files });
  announce(...notes);
}

// The method is the engineer's to choose, and the assessment is not the owner's own.
export function beginAtAddress({ work: { project }, photo }) {
  const { blob, ...placement } = photo ?? {};
  begin({
    project: { ...project, assessment: { date: project.assessment.date } },
    photo: photo && { ...placement, file: AERIAL_PHOTO },
    files: photo ? { [AERIAL_PHOTO]: blob } : {},
  });
}

let offered; // the upload in which a project is still to be chosen

// `chosen` holds each file with its path.
export async function open(chosen, choice) {
  const visible = chosen?.filter(([path]) => !/(^|\/)\./.test(path));
  if (visible?.length === 0) return;
  if (visible) offered = Object.fromEntries(visible);
  update(byId("choices"));
  const reply = await call("open", { files: offered, choice });
  if (!reply.choices) return begin(reply);
  const entry = (name) => h("li", {}, button("link", name, "openChoice", { name }));
  update(byId("choices"), h("p", {}, "Il y a plusieurs projets. Lequel ouvrir ?"), h("ul", {}, reply.choices.map(entry)));
  if (!byId("opening").open) byId("opening").showModal();
  byId("choices").querySelector("button").focus();
}

export async function reread() {
  const { variant } = work;
  const asOpened = { ...variant, project: variant.origin.project };
  const { project, opened, reading } = await call("reread", { variants: [asOpened, variant], files: everyFile(variant) });
  if (work.variant.project !== variant.project) throw new Error("Le projet a changé pendant la lecture ; recommencez.");
  work.change(work.withVariant({ project, origin: { ...variant.origin, ...reading, project: opened } }));
  announce("Les couches et les tableaux ont été relus.");
}

export async function download(name) {
  await results.settled;
  const { variant } = work;
  const reply = name === "projet.zip"
    ? await call("save", { variants: [variant], files: everyFile(variant) })
    : await call("document", { variants: [variant], files: filesNamed(citedFiles(variant.project)), choice: name });
  offer(name, reply);
}

export function offer(name, reply) {
  const { variant, state } = work;
  const stem = [variant.project.project?.name, state.variants.length > 1 && variant.name].filter(Boolean).join(" ");
  const link = h("a", { href: URL.createObjectURL(reply.files[name]), download: stem ? `${stem.slice(0, 80)} - ${name}` : name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  byId("download-notes").textContent = (reply.notes ?? []).join("\n");
}

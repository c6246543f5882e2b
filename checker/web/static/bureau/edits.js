// Changes to a project that take more than setting one key. Each works on the copy that it is given.

import { fieldAt, put, valueAt } from "./pointers.js";
import { results } from "./results.js";

const everyElement = (project) => [...(project.elements ?? []), ...(project.refuge?.elements ?? [])];

function freeId(project, list, stem) {
  const taken = [...everyElement(project), ...(project.sources ?? []), ...(valueAt(project, list) ?? [])].map(({ id }) => id);
  let id = stem;
  for (let rank = 2; taken.includes(id); rank += 1) id = `${stem}-${rank}`;
  return id;
}

// Returns the pointer of the new item, which gets an id of its own if its list needs one.
export function append(project, list, item = {}) {
  const { section, label } = fieldAt(results.forms, list);
  const pointer = [...list, valueAt(project, list)?.length ?? 0];
  if (results.forms.sections[section].some(({ key }) => key === "id")) {
    const singular = label.toLowerCase().split(" ")[0].replace(/s$/, "");
    item = { ...item, id: freeId(project, list, item.id ?? results.forms.kinds[item.kind]?.id ?? singular) };
  }
  put(project, pointer, item);
  if (section === "element") setAbsent(project, [...list.slice(0, -1), "absent", item.kind], false);
  return pointer;
}

// Removing the last item leaves the list unknown: to say that there is none takes a tick.
export function removeAt(project, pointer) {
  const list = pointer.slice(0, -1);
  put(project, pointer, undefined);
  if (valueAt(project, list)?.length === 0) put(project, list, undefined);
}

export function raise(project, pointer) {
  const [items, rank] = [valueAt(project, pointer.slice(0, -1)), pointer.at(-1)];
  items.splice(rank - 1, 0, ...items.splice(rank, 1));
}

// `pointer` ends with "absent" and a kind.
export function setAbsent(project, pointer, isAbsent) {
  const [list, kind] = [pointer.slice(0, -1), pointer.at(-1)];
  const others = (valueAt(project, list) ?? []).filter((each) => each !== kind);
  put(project, list, isAbsent ? [...others, kind] : others);
}

export function declareRestAbsent(project, at) {
  const listed = (valueAt(project, [...at, "elements"]) ?? []).map(({ kind }) => kind);
  for (const [kind, { always_present }] of Object.entries(results.forms.kinds)) {
    if (!always_present && !listed.includes(kind)) setAbsent(project, [...at, "absent", kind], true);
  }
}

// Evidence and opinions follow their subject when it is renamed.
export function setValue(project, pointer, value) {
  const before = valueAt(project, pointer);
  put(project, pointer, value);
  if (pointer.at(-1) !== "id" || !before || !value) return;
  if ([...everyElement(project), ...(project.sources ?? [])].some(({ id }) => id === before)) return;
  for (const entry of [...(project.evidence ?? []), ...(project.opinions ?? [])]) {
    if (entry.subject === before) entry.subject = value.trim();
  }
}

// A pointer is the keys and ranks that lead to a value of the project: ["elements", 2, "shutter"].
// The server speaks in dotted paths, where an item goes by its id, or else by its rank from 1.

export const isBlock = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
export const valueAt = (project, pointer) => pointer.reduce((node, key) => node?.[key], project);
export const idOf = (pointer) => `key-${pointer.map(encodeURIComponent).join("/")}`;
export const startsWith = (pointer, head) => head.every((key, rank) => pointer[rank] === key);

// `undefined` removes the key, which makes it unknown, or takes the item out of its list.
export function put(node, [key, ...rest], value) {
  if (rest.length) {
    if (typeof node[key] !== "object" || node[key] === null) {
      if (value === undefined) return;
      node[key] = typeof rest[0] === "number" ? [] : {};
    }
    put(node[key], rest, value);
  } else if (value !== undefined) node[key] = value;
  else if (Array.isArray(node)) node.splice(key, 1);
  else delete node[key];
}

export function fieldAt(forms, pointer) {
  let field = { section: "project" };
  for (const key of pointer.filter((part) => typeof part === "string")) {
    field = (field?.questions ?? forms.sections[field?.section])?.find((candidate) => candidate.key === key);
  }
  return field;
}

function enterItem(items, path) {
  const names = items.map((item, rank) => String(item?.id || rank + 1));
  const [name] = names.filter((each) => `${path}.`.startsWith(`${each}.`)).sort((a, b) => b.length - a.length);
  return name && [names.lastIndexOf(name), path.slice(name.length + 1)];
}

// As far as the path leads. `elements.vent`, which names a kind, leads to its line of the inventory.
export function locate(forms, project, path) {
  const pointer = [];
  while (path) {
    const [field, node] = [fieldAt(forms, pointer), valueAt(project, pointer)];
    const [key] = path.split(".");
    if (field?.control === "records" && typeof pointer.at(-1) === "string") {
      const item = enterItem(node ?? [], path);
      const asKind = pointer.at(-1) === "elements" && path in forms.kinds;
      if (asKind && (!item || node[item[0]].kind !== path)) return [...pointer.slice(0, -1), "absent", path];
      if (!item) break;
      pointer.push(item[0]);
      path = item[1];
    } else if (fieldAt(forms, [...pointer, key]) || (field?.control === "answers" && node?.[key])) {
      pointer.push(key);
      path = path.slice(key.length + 1);
    } else break;
  }
  return pointer;
}

// The form that shows a pointer: that of the first item on its way, or of its heading.
export function pageOf(forms, pointer) {
  const isItem = (key, n) => typeof key === "number" && fieldAt(forms, pointer.slice(0, n))?.control === "records";
  const rank = pointer.findIndex(isItem);
  const heading = { format: "project", absent: "elements" }[pointer[0]] ?? pointer[0] ?? "project";
  return rank < 0 ? [heading] : pointer.slice(0, rank + 1);
}

// Calls `visit(pointer, field, value, owner)` for each key that has a value.
export function eachValue(forms, node, visit, section = "project", at = []) {
  for (const field of forms.sections[section]) {
    const [pointer, value] = [[...at, field.key], node[field.key]];
    if (value == null) continue;
    visit(pointer, field, value, node);
    if (field.control === "records") value.forEach((item, n) => eachValue(forms, item, visit, field.section, [...pointer, n]));
    else if (field.section && isBlock(value)) eachValue(forms, value, visit, field.section, pointer);
  }
}

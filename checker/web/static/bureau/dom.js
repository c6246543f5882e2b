// Builds elements, and brings a part of the page up to date without disturbing focus or typing.

const CONTROLS = "input, select, textarea";

export const byId = (id) => document.getElementById(id);

// `h("a.button", {href}, "Texte")`. Attributes and children that are false or null are left out.
export function h(name, attributes = {}, ...children) {
  const [tag, ...classes] = name.split(".").filter(Boolean);
  const element = document.createElement(tag);
  if (classes.length) element.className = classes.join(" ");
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== false && value != null) element.setAttribute(key, value === true ? "" : value);
  }
  element.append(...children.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

// What a button does is written on it, so that a redrawn page needs no new listener.
export const button = (style, text, action, details = {}, attributes = {}) =>
  h(`button.${style}`, { type: "button", "data-do": action, "data-with": JSON.stringify(details), ...attributes }, text);

export const unseen = (text) => h("span.unseen", {}, text);

let typing = null;
document.addEventListener("input", ({ target }) => (typing = target), true);
for (const event of ["change", "focusout"]) document.addEventListener(event, () => (typing = null), true);
export const isTyping = () => Boolean(typing);

function patch(old, fresh) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.data !== fresh.data) old.data = fresh.data;
    return old;
  }
  // What a control shows is not in its attributes, so it may differ between equal nodes.
  if (old.isEqualNode(fresh) && !old.matches(CONTROLS) && !old.querySelector(CONTROLS)) return old;
  const { value, checked } = fresh;
  for (const name of new Set([...old.getAttributeNames(), ...fresh.getAttributeNames()])) {
    if (name === "open") continue; // the reader's choice
    if (!fresh.hasAttribute(name)) old.removeAttribute(name);
    else if (old.getAttribute(name) !== fresh.getAttribute(name)) old.setAttribute(name, fresh.getAttribute(name));
  }
  update(old, ...fresh.childNodes);
  if (old.matches(CONTROLS) && old !== typing) {
    if (old.type === "checkbox") old.checked = checked;
    else if (old.value !== value) old.value = value;
  }
  return old;
}

export function update(parent, ...children) {
  const identity = (node) => `${node.nodeName}#${node.id ?? ""}`;
  const spare = new Map();
  for (const node of parent.childNodes) {
    if (!spare.has(identity(node))) spare.set(identity(node), []);
    spare.get(identity(node)).push(node);
  }
  const wanted = children.flat(Infinity).filter(Boolean).map((fresh) => {
    const old = spare.get(identity(fresh))?.shift();
    return old ? patch(old, fresh) : fresh;
  });
  for (const node of [...spare.values()].flat()) node.remove();
  wanted.forEach((node, rank) => {
    if (parent.childNodes[rank] !== node) parent.insertBefore(node, parent.childNodes[rank] ?? null);
  });
}

export function parsed(html) {
  return [...Object.assign(document.createElement("template"), { innerHTML: html }).content.childNodes];
}

export function announce(...notes) {
  byId("notes").textContent = notes.join(" ");
}

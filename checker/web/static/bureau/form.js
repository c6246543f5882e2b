// The left pane: the headings of the project, and the form of one heading or one item.

import { assumptionsPage } from "./assumptions.js";
import { checklistPage, forgetAsked } from "./checklist.js";
import { button, byId, h, unseen, update } from "./dom.js";
import { dot, Fields } from "./fields.js";
import { citedFiles } from "./files.js";
import { itemName } from "./names.js";
import { fieldAt, idOf, isBlock, pageOf, valueAt } from "./pointers.js";
import { profileTools } from "./profile.js";
import { results } from "./results.js";
import { selected, selectionPage } from "./selection.js";
import { work } from "./work.js";

const OWN_PAGES = { checklist: "À renseigner", files: "Fichiers", variants: "Variantes", selection: "Lignes cochées" };

function filesPage() {
  const { origin } = work.variant;
  const cited = citedFiles(work.project);
  const roleOf = (name) =>
    name === origin?.file ? "projet d'origine" : origin?.linked.includes(name) ? "couche ou tableau" : cited.includes(name) ? "cité par le projet" : "non cité";
  const entry = (name) => {
    const held = name in work.state.files;
    const supply = name !== origin?.file && button(held ? "link" : "link.remove", [held ? "Remplacer" : "À joindre", unseen(` ${name}`)], "supply", { name });
    return h("li", {}, h("span.file", {}, name), h("span.muted", {}, roleOf(name)), supply);
  };
  const names = [...new Set([...(origin?.files ?? []), ...cited])];
  return [
    names.length ? h("ul.items", {}, names.map(entry)) : h("p.muted", {}, "Ce projet n'a ni pack, ni pièce, ni couche."),
    origin?.linked.length > 0 && h("p.tools", {}, button("small", "Relire les couches et les tableaux", "reread")),
  ];
}

function variantsPage() {
  const { variants } = work.state;
  const entry = ({ name }, rank) => {
    const input = h("input", { value: name, "data-variant": rank, "aria-label": `Nom de la variante n° ${rank + 1}` });
    return h("li", {}, input, variants.length > 1 && button("link.remove", ["Supprimer", unseen(` ${name}`)], "dropVariant", { rank }));
  };
  return h("ul.items", {}, variants.map(entry));
}

function itemPage(fields, page) {
  const { section } = fieldAt(fields.forms, page);
  const usual = section === "element" && fields.forms.kinds[valueAt(work.project, page).kind]?.keys;
  const isUsual = ({ key }) => !usual || usual.includes(key);
  const others = fields.forms.sections[section].filter((field) => !isUsual(field) && fields.suits(field, page));
  const given = others.filter(({ key }) => valueAt(work.project, [...page, key]) != null).length;
  const title = h("summary", {}, `Autres clés${given ? ` (dont ${given} en usage)` : ""}`);
  return [
    fields.faultAt(page),
    fields.section(section, page, isUsual),
    others.length > 0 && h("details", { id: `${idOf(page)}-others`, open: given > 0 }, title, fields.section(section, page, (field) => !isUsual(field))),
  ];
}

function headingPage(fields, [heading]) {
  return fields.forms.sections.project
    .filter(({ key }) => pageOf(results.forms, [key])[0] === heading)
    .sort((a, b) => (b.key === heading) - (a.key === heading))
    .map((field) =>
      field.control === "block" && !field.optional
        ? [fields.faultAt([field.key]), fields.section(field.section, [field.key])]
        : fields.field(field, [field.key]),
    );
}

// An undo or a removal may take the item away from under its form.
export function shownPage() {
  const { page } = work.state;
  if (page.length > 1 && isBlock(valueAt(work.project, page))) return page;
  return page[0] in OWN_PAGES || fieldAt(results.forms, [page[0]]) ? [page[0]] : ["project"];
}

function title(page) {
  if (page.length === 1) return h("h2", { tabindex: -1 }, OWN_PAGES[page[0]] ?? fieldAt(results.forms, page).label);
  return [
    h("h2", { tabindex: -1 }, h("span.muted", {}, `${fieldAt(results.forms, page).label} › `), itemName(page)),
    button("link", "Dupliquer", "duplicate", { pointer: page }),
    button("link.remove", "Supprimer", "remove", { pointer: page }),
  ];
}

export function showForm() {
  const fields = new Fields(results.forms, work.state, work.project, results.marks());
  const page = shownPage();
  const tab = (key, label) => {
    const status = fields.worstUnder([key]) ?? (key === "elements" ? fields.worstUnder(["absent"]) : undefined);
    return button("tab", [label, dot(status)], "go", { pointer: [key] }, { id: `tab-${key}`, "aria-current": page[0] === key && "true" });
  };
  const headings = results.forms.sections.project.filter(({ key }) => pageOf(results.forms, [key])[0] === key);
  const [first, ...last] = Object.entries(OWN_PAGES).filter(([key]) => key !== "selection" || selected().length).map(([key, label]) => tab(key, label));
  update(byId("headings"), first, headings.map(({ key, label }) => tab(key, label)), last);
  update(byId("form-title"), title(page));
  const own = page.length === 1 && { files: filesPage, variants: variantsPage, checklist: checklistPage, selection: selectionPage, to_confirm: assumptionsPage }[page[0]];
  if (page[0] !== "checklist") forgetAsked();
  const content = own ? own(fields) : page.length > 1 ? itemPage(fields, page) : headingPage(fields, page);
  update(byId("form"), h("div", { id: `page-${idOf(page)}` }, content, page[0] === "assessor" && profileTools()));
}

// Puts the keyboard on a key or, if it lies in a block that is not described yet, on that block.
export function focusOn(pointer) {
  const page = shownPage();
  let target;
  for (let end = pointer.length; !target && end >= page.length; end -= 1) target = byId(idOf(pointer.slice(0, end)));
  const controls = "input, select, textarea, button";
  target ??= byId("form");
  target = target.matches(controls) ? target : (target.querySelector(controls) ?? byId("form-title").firstChild);
  const folded = target.closest("details");
  if (folded) folded.open = true;
  target.focus({ preventScroll: true });
  target.select?.();
  target.scrollIntoView({ block: "nearest" });
}

export function showHelp(control) {
  const { help, pointer } = control.dataset;
  const key = pointer && JSON.parse(pointer).filter((part) => typeof part === "string").join(".");
  update(byId("help"), h("span", {}, help, " ", key && h("code", {}, key)));
}

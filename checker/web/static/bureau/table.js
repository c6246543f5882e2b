// Every element, source and screen on one line, which leads to its form.

import { grouped } from "./assumptions.js";
import { button, byId, h, update } from "./dom.js";
import { dot } from "./fields.js";
import { shownPage } from "./form.js";
import { itemName, thingAt } from "./names.js";
import { fieldAt, idOf, valueAt } from "./pointers.js";
import { results } from "./results.js";
import { isSelected } from "./selection.js";
import { nameOf, summary, textOf } from "./values.js";
import { work } from "./work.js";

const LISTS = [["elements"], ["refuge", "elements"], ["sources"], ["screens"], ["stored_fuels"]];

function tick(list, items, name) {
  const ids = items.map(({ id }) => id);
  const checked = ids.every((id) => isSelected(list, id));
  return h("input", { type: "checkbox", checked, tabindex: -1, "data-rows": JSON.stringify({ list, ids }), "aria-label": `Cocher : ${name}` });
}

const sortOf = (list) => results.forms.sections[fieldAt(results.forms, list).section].find(({ key }) => key === "kind" || key === "type");

const markOf = (pointer) => thingAt(pointer)?.mark ?? "";

function row(list, rank, current) {
  const { forms, latest } = results;
  const pointer = [...list, rank];
  const [item, { section }] = [valueAt(work.project, pointer), fieldAt(forms, list)];
  const sort = sortOf(list);
  const isCurrent = idOf(pointer) === idOf(shownPage());
  const thing = list[0] === "sources" && thingAt(pointer);
  const details = [thing?.place, summary(forms, section, item, ["id", sort.key, ...(thing ? ["label"] : [])])].filter(Boolean).join(", ");
  const name = thing ? itemName(pointer) : nameOf(item, rank);
  const link = button("link", name, "go", { pointer }, { tabindex: idOf(pointer) === current ? 0 : -1 });
  return h(
    "tr",
    { id: `row-${idOf(pointer)}`, "aria-current": isCurrent && "true" },
    h("th", { scope: "row", title: name }, tick(list, [item], name), dot(latest.subjects?.[item.id]), link),
    h("td", {}, textOf(sort, item[sort.key])),
    h("td", { title: details }, details),
  );
}

// The table is one stop for Tab; the arrows move within it, and X ticks a row.
export function showTable() {
  const lists = LISTS.filter((list) => valueAt(work.project, list)?.length);
  const page = shownPage();
  const inTable = lists.some((list) => idOf(list) === idOf(page.slice(0, -1)));
  const current = idOf(inTable ? page : [...(lists[0] ?? []), 0]);
  const body = (list) => {
    const [items, sort, { label }] = [valueAt(work.project, list), sortOf(list), fieldAt(results.forms, list)];
    const box = (some, text) => h("label.check", {}, tick(list, some, text), `${text} (${some.length})`);
    const sorts = grouped(items, (item) => item[sort.key]).filter((some) => some.length > 1 && some[0][sort.key]);
    const boxes = [box(items, label), sorts.map((some) => box(some, textOf(sort, some[0][sort.key])))];
    const heading = h("tr", {}, h("th.heading", { colspan: 3, scope: "rowgroup" }, boxes));
    const byMark = (a, b) => (list[0] === "sources" ? markOf([...list, a]).localeCompare(markOf([...list, b]), "fr", { numeric: true }) : 0);
    return h("tbody", { id: `rows-${idOf(list)}` }, heading, [...items.keys()].sort(byMark).map((rank) => row(list, rank, current)));
  };
  const head = h("thead", {}, h("tr", {}, ["Nom", "Sorte", "Données"].map((text) => h("th", { scope: "col" }, text))));
  const empty = h("p.muted", {}, "Les éléments et les foyers s'afficheront ici. Tracez le bâtiment, puis ouvrez « Éléments ».");
  update(byId("table"), lists.length ? h("table", {}, head, lists.map(body)) : empty);
}

byId("table").addEventListener("keydown", (event) => {
  const links = [...byId("table").querySelectorAll("button")];
  if (event.key === "x") event.target.closest("tr")?.querySelector("[data-rows]").click();
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  links[links.indexOf(event.target) + step]?.focus();
});

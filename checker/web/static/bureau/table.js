// Every element, source and screen on one line, which leads to its form.

import { button, byId, h, update } from "./dom.js";
import { dot } from "./fields.js";
import { shownPage } from "./form.js";
import { fieldAt, idOf, valueAt } from "./pointers.js";
import { results } from "./results.js";
import { nameOf, summary, textOf } from "./values.js";
import { work } from "./work.js";

const LISTS = [["elements"], ["refuge", "elements"], ["sources"], ["screens"], ["stored_fuels"]];

function row(list, rank, current) {
  const { forms, latest } = results;
  const pointer = [...list, rank];
  const [item, { section }] = [valueAt(work.project, pointer), fieldAt(forms, list)];
  const sort = forms.sections[section].find(({ key }) => key === "kind" || key === "type");
  const isCurrent = idOf(pointer) === idOf(shownPage());
  const details = summary(forms, section, item, ["id", sort.key]);
  const link = button("link", nameOf(item, rank), "go", { pointer }, { tabindex: idOf(pointer) === current ? 0 : -1 });
  return h(
    "tr",
    { id: `row-${idOf(pointer)}`, "aria-current": isCurrent && "true" },
    h("th", { scope: "row" }, dot(latest.subjects?.[item.id]), link),
    h("td", {}, textOf(sort, item[sort.key])),
    h("td", { title: details }, details),
  );
}

// The table is one stop for Tab; the arrows move within it.
export function showTable() {
  const lists = LISTS.filter((list) => valueAt(work.project, list)?.length);
  const page = shownPage();
  const inTable = lists.some((list) => idOf(list) === idOf(page.slice(0, -1)));
  const current = idOf(inTable ? page : [...(lists[0] ?? []), 0]);
  const body = (list) => {
    const heading = h("tr", {}, h("th.heading", { colspan: 3, scope: "rowgroup" }, fieldAt(results.forms, list).label));
    return h("tbody", { id: `rows-${idOf(list)}` }, heading, valueAt(work.project, list).map((_, rank) => row(list, rank, current)));
  };
  const head = h("thead", {}, h("tr", {}, ["Nom", "Sorte", "Données"].map((text) => h("th", { scope: "col" }, text))));
  const empty = h("p.muted", {}, "Les éléments et les foyers s'afficheront ici. Tracez le bâtiment, puis ouvrez « Éléments ».");
  update(byId("table"), lists.length ? h("table", {}, head, lists.map(body)) : empty);
}

byId("table").addEventListener("keydown", (event) => {
  const links = [...byId("table").querySelectorAll("button")];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  links[links.indexOf(event.target) + step]?.focus();
});

// Variants of one project: a copy, a remedy applied, and two of them side by side.

import { showStills } from "../plan/still.js";
import { call, packsOf } from "./calls.js";
import { announce, byId, h, update } from "./dom.js";
import { results } from "./results.js";
import { work } from "./work.js";

const options = (chosen) => work.state.variants.map(({ name }, rank) => h("option", { value: rank, selected: rank === chosen }, name));

function offer(id, chosen) {
  update(byId(id), options(chosen));
  byId(id).value = chosen;
}

export function showVariants() {
  offer("variant", work.state.current);
  byId("compare").disabled = work.state.variants.length < 2;
}

export function addVariant(stem, variant = work.variant) {
  const { variants } = work.state;
  let name = stem;
  for (let rank = 2; variants.some((each) => each.name === name); rank += 1) name = `${stem} ${rank}`;
  work.change({ variants: [...variants, { ...variant, name }], current: variants.length });
  announce(`Vous travaillez sur « ${name} ».`);
}

export function dropVariant(rank) {
  const { variants, current } = work.state;
  work.change({ variants: variants.toSpliced(rank, 1), current: Math.max(0, current - (rank <= current)) });
}

let asked = 0;

export async function showComparison() {
  const variants = ["left", "right"].map((side) => work.state.variants[byId(side).value]);
  const mine = ++asked;
  byId("sides").replaceChildren();
  const { html } = await call("comparison", { variants, files: packsOf(...variants) });
  if (mine !== asked) return;
  byId("sides").innerHTML = html;
  showStills(byId("sides"));
}

export function compare(left = work.state.current ? 0 : 1) {
  const ranks = [left, work.state.current].sort((a, b) => a - b);
  ["left", "right"].forEach((side, rank) => offer(side, ranks[rank]));
  byId("comparison").showModal();
  return showComparison();
}

let remedied;

export async function findRemedy() {
  const mine = ++asked;
  update(byId("plan-of-action"), h("p.waiting", {}, "Recherche en cours…"));
  byId("remedy").showModal();
  await results.settled;
  const { variant } = work;
  const request = call("remedy", { variants: [variant], files: packsOf(variant) });
  const { html, project } = await request.finally(() => mine === asked && update(byId("plan-of-action")));
  if (mine !== asked) return;
  remedied = { ...variant, project };
  byId("plan-of-action").innerHTML = html;
}

export function applyRemedy() {
  const before = work.state.current;
  byId("remedy").close();
  addVariant("Correction", remedied);
  return compare(before);
}

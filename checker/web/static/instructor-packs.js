// The rule packs that the instructor has chosen. They go with each dossier, and nothing keeps them.

import { pack } from "./multipart.js";

const chooser = /** @type {HTMLInputElement} */ (document.querySelector("#packs input"));
const names = /** @type {HTMLElement} */ (document.getElementById("pack-names"));
const remove = /** @type {HTMLButtonElement} */ (document.getElementById("remove-packs"));

/** @type {File[]} */
let packs = [];

/**
 * The dossier alone, or a form that holds it and then the packs.
 * @param {File} dossier
 */
export function withPacks(dossier) {
  if (!packs.length) return dossier;
  return pack({}, [dossier, ...packs].map((file, rank) => [`${rank}/${file.name}`, file]));
}

/** @param {() => void} changed */
export function watchPacks(changed) {
  /** @param {File[]} files */
  async function take(files) {
    const copies = files.map(async (file) => new File([await file.arrayBuffer()], file.name));
    packs = await Promise.all(copies);
    chooser.value = "";
    names.textContent = packs.map(({ name }) => name).join(", ");
    remove.hidden = !packs.length;
    changed();
  }
  chooser.addEventListener("change", () => chooser.files?.length && take([...chooser.files]));
  remove.addEventListener("click", () => take([]));
}

// The rule packs that the instructor has chosen. They go with each dossier, and nothing keeps them.

const chooser = /** @type {HTMLInputElement} */ (document.querySelector("#packs input"));
const names = /** @type {HTMLElement} */ (document.getElementById("pack-names"));
const remove = /** @type {HTMLButtonElement} */ (document.getElementById("remove-packs"));

/** @type {File[]} */
let packs = [];

/**
 * The dossier alone, or a line of JSON that lists the dossier and the packs, then their bytes.
 * @param {File} dossier
 * @returns {Blob}
 */
export function withPacks(dossier) {
  if (!packs.length) return dossier;
  const listed = packs.map(({ name, size }, rank) => [`${rank}/${name.replace(/:/g, "-")}`, size]);
  const sizes = [["dossier.pdf", dossier.size], ...listed];
  return new Blob([`${JSON.stringify({ sizes })}\n`, dossier, ...packs]);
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

// The owner's work lives in this browser only: text in localStorage, files in IndexedDB.

import { transactionsOn } from "./database.js";

const WORK = "lisiere.work";
const STEP = "lisiere.step";

export function savedWork() {
  try {
    return JSON.parse(localStorage.getItem(WORK));
  } catch {
    return null;
  }
}

export function saveWork(work) {
  try {
    localStorage.setItem(WORK, JSON.stringify(work));
  } catch {
    throw new Error("Ce navigateur refuse de garder votre travail : autorisez le stockage pour ce site.");
  }
}

export const savedStep = () => localStorage.getItem(STEP) ?? "";
export const saveStep = (step) => localStorage.setItem(STEP, step);

const transact = transactionsOn("lisiere", "Ce navigateur ne peut pas garder ce fichier : il manque de place, ou le stockage est interdit.");

export const kept = async (key) => (await transact("readonly", (store) => [store.get(key)]))[0];
export const keep = (key, value) => transact("readwrite", (store) => [store.put(value, key)]);

export async function replaceEverything({ work, files = {}, photo }) {
  await transact("readwrite", (store) => [store.clear()]);
  await keep("files", files);
  if (photo) await keep("photo", photo);
  saveWork(work);
  saveStep("");
}

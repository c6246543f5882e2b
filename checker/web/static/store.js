// The owner's work lives in this browser only: text in localStorage, files in IndexedDB.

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

let database;

async function transact(mode, use) {
  database ??= new Promise((resolve, reject) => {
    const opening = indexedDB.open("lisiere", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore("kept");
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
  const transaction = (await database).transaction("kept", mode);
  const request = use(transaction.objectStore("kept"));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(new Error("Ce navigateur n'a plus de place pour ce fichier."));
  });
}

export const kept = (key) => transact("readonly", (store) => store.get(key));
export const keep = (key, value) => transact("readwrite", (store) => store.put(value, key));

export async function replaceEverything({ work, files = {}, photo }) {
  await transact("readwrite", (store) => store.clear());
  await keep("files", files);
  if (photo) await keep("photo", photo);
  saveWork(work);
  saveStep("");
}

// What a page keeps in IndexedDB. Each page has a database of its own, with one store.

/**
 * Returns `transact(mode, use)`, which resolves to the results of the requests that `use` returns.
 * @param {string} name of the database
 * @param {string} refusal what the user is told if the browser will not keep the data
 */
export function transactionsOn(name, refusal) {
  /** @type {Promise<IDBDatabase> | undefined} */
  let database;
  /**
   * @param {IDBTransactionMode} mode
   * @param {(store: IDBObjectStore) => IDBRequest[] | void} use
   * @returns {Promise<any[]>}
   */
  return async (mode, use) => {
    database ??= new Promise((resolve, reject) => {
      const opening = indexedDB.open(name, 1);
      opening.onupgradeneeded = () => opening.result.createObjectStore("kept");
      opening.onsuccess = () => resolve(opening.result);
      opening.onerror = () => reject(new Error(refusal));
    });
    const transaction = (await database).transaction("kept", mode);
    const requests = use(transaction.objectStore("kept")) ?? [];
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(requests.map((request) => request.result));
      transaction.onabort = () => reject(new Error(refusal));
    });
  };
}

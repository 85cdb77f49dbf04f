// What the search page keeps on the device. A browser that refuses to keep it costs nothing but the keeping.
import { ROOT } from "./dom.js";

const NAME = `kadaru ${ROOT.pathname} tablet`;
const FILES = "files";

export function remember(name, value) {
  try {
    localStorage.setItem(`${NAME} ${name}`, JSON.stringify(value));
  } catch (error) {
    console.info(error);
  }
}

export function recall(name) {
  try {
    return JSON.parse(localStorage.getItem(`${NAME} ${name}`));
  } catch {
    return null;
  }
}

function withFiles(mode, request) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open(NAME);
    opening.onupgradeneeded = () => opening.result.createObjectStore(FILES);
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction(FILES, mode);
      const asked = request(transaction.objectStore(FILES));
      transaction.oncomplete = () => resolve(asked.result);
      transaction.onabort = () => reject(transaction.error);
      opening.result.close();
    };
  });
}

/** Keeps a picture, or forgets it if `file` is null. False if the browser would not. */
export async function keepPicture(file) {
  try {
    await withFiles("readwrite", (files) => files.delete("picture"));
    // As bytes, since a private window of Safari stores no Blob.
    const kept = file && { type: file.type, bytes: await file.arrayBuffer() };
    if (kept) await withFiles("readwrite", (files) => files.put(kept, "picture"));
    return true;
  } catch {
    return false;
  }
}

export async function keptPicture() {
  const kept = await withFiles("readonly", (files) => files.get("picture")).catch(() => null);
  return kept ? new Blob([kept.bytes], { type: kept.type }) : null;
}

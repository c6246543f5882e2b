// Calls to the server, which keeps nothing: each one carries the whole work.

import { kept, savedWork } from "./store.js";

const NO_ANSWER = "Lisière ne répond pas. Votre travail est gardé dans ce navigateur : réessayez dans un instant.";

export class Refusal extends Error {
  constructor({ message, errors }) {
    super(message[0].toUpperCase() + message.slice(1));
    this.errors = errors;
  }
}

export async function post(job, body) {
  let response;
  try {
    response = await fetch(`ui/${job}`, { method: "POST", body });
  } catch {
    throw new Error(NO_ANSWER);
  }
  if (response.ok) return response;
  // A proxy that stands in front of the server answers in a format of its own.
  const refusal = await response.json().catch(() => null);
  if (refusal?.message) throw new Refusal(refusal);
  throw new Error(response.status === 413 ? "Cet envoi est trop volumineux." : NO_ANSWER);
}

let files;
export const forgetFiles = () => (files = undefined);

// Photographs only travel for the PDF and the archive; rule packs go with every call.
export async function call(job, details = {}) {
  files ??= (await kept("files")) ?? {};
  const work = savedWork();
  const needed = ([name]) => job === "pdf" || job === "archive" || work.project?.rules?.includes(name);
  const sent = Object.fromEntries(Object.entries(files).filter(needed));
  return post(job, JSON.stringify({ work, files: sent, held: Object.keys(files), ...details }));
}

export function showFailure(error) {
  const banner = document.getElementById("failure");
  banner.textContent = error?.message ?? "";
  banner.hidden = !error;
}

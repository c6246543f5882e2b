// Calls to the server, which keeps nothing: each one carries the whole work.

import { kept, savedWork } from "./store.js";

export class Refusal extends Error {
  constructor({ message, errors }) {
    super(message[0].toUpperCase() + message.slice(1));
    this.errors = errors;
  }
}

export async function post(job, body) {
  let response;
  try {
    response = await fetch(`/ui/${job}`, { method: "POST", body });
  } catch {
    throw new Error("Lisière ne répond pas. Relancez « lisiere serve » : votre travail est gardé.");
  }
  if (!response.ok) throw new Refusal(await response.json());
  return response;
}

let files;
export const forgetFiles = () => (files = undefined);

// Photographs only travel for the PDF; rule packs go with every call.
export async function call(job, details = {}) {
  files ??= (await kept("files")) ?? {};
  const work = savedWork();
  const needed = ([name]) => job === "pdf" || work.project?.rules?.includes(name);
  const sent = Object.fromEntries(Object.entries(files).filter(needed));
  return post(job, JSON.stringify({ work, files: sent, held: Object.keys(files), ...details }));
}

export function showFailure(error) {
  const banner = document.getElementById("failure");
  banner.textContent = error?.message ?? "";
  banner.hidden = !error;
}

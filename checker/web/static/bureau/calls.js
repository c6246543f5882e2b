// Both ways, a call is one line of JSON, then the bytes of the files that it lists.

import { post } from "../server.js";
import { work } from "./work.js";

export const plainPath = (name) =>
  name.trim().normalize().split(/[\\/]/).filter((part) => part !== ".").join("/");

export function filesNamed(names) {
  const wanted = new Set(names.map(plainPath));
  return Object.fromEntries(Object.entries(work.state.files).filter(([name]) => wanted.has(name)));
}

export const packsOf = (...variants) => filesNamed(variants.flatMap(({ project }) => project.rules ?? []));

export async function call(job, { variants = [], files = {}, ...details } = {}) {
  const head = {
    variants: variants.map(({ name, project, origin }) => ({
      name,
      project,
      origin: origin && { file: origin.file, reach_m: origin.reach_m },
    })),
    sizes: Object.entries(files).map(([name, file]) => [name, file.size]),
    ...details,
  };
  const line = `${JSON.stringify(head)}\n`;
  const body = head.sizes.length ? new Blob([line, ...Object.values(files)]) : line; // a text leaves sooner
  const bytes = new Uint8Array(await (await post(`bureau/${job}`, body)).arrayBuffer());
  let start = bytes.indexOf(10) + 1;
  const reply = JSON.parse(new TextDecoder().decode(bytes.subarray(0, start)));
  const received = reply.sizes.map(([name, size]) => [name, new Blob([bytes.subarray(start, (start += size))])]);
  return { ...reply, files: Object.fromEntries(received) };
}

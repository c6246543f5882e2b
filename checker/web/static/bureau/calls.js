// The workspace's calls to the server, with the files that each one needs.

import { pack, unpack } from "../multipart.js";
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
    ...details,
  };
  return unpack(await post(`bureau/${job}`, pack(head, Object.entries(files))));
}

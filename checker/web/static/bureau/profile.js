// The firm's profile: its name, address, signatory and logo, which this browser keeps between jobs.

import { plainPath } from "./calls.js";
import { announce, button, h } from "./dom.js";
import { heldFiles } from "./types.js";
import { transact, work } from "./work.js";

/** @import {Block} from "./types.js" */
/** @typedef {{format: number, assessor: Block, logo?: Blob}} Profile */

const FORMAT = 1;

/** @type {Profile | undefined} */
let profile;

export async function loadProfile() {
  const read = (/** @type {IDBObjectStore} */ store) => [store.get("profile")];
  const [kept] = await transact("readonly", read).catch(() => []);
  profile = kept?.format === FORMAT ? kept : undefined;
}

/** @param {Profile | undefined} next */
async function store(next) {
  await transact("readwrite", (/** @type {IDBObjectStore} */ kept) => [
    next ? kept.put(next, "profile") : kept.delete("profile"),
  ]);
  profile = next;
  work.dispatchEvent(new Event("change"));
}

/**
 * The project and its files with the firm in them. The job's own reference is kept.
 * @param {Block} project
 * @param {Record<string, Blob>} files
 */
export function withProfile(project, files) {
  if (!profile) return { project, files };
  const assessor = { ...profile.assessor, reference: project.assessor?.reference };
  const logo = profile.logo && `profil/${plainPath(profile.assessor.logo).split("/").at(-1)}`;
  return {
    project: { ...project, assessor: JSON.parse(JSON.stringify({ ...assessor, logo })) },
    files: logo ? { ...files, [logo]: profile.logo } : files,
  };
}

export function profileTools() {
  return h(
    "p.tools",
    { id: "profile" },
    button("small", "Garder pour mes prochaines affaires", "keepProfile"),
    profile && button("small", "Reprendre mon profil", "useProfile"),
    profile && button("link.remove", "Oublier mon profil", "forgetProfile"),
  );
}

export const PROFILE_ACTIONS = {
  async keepProfile() {
    const assessor = { ...work.project.assessor, reference: undefined };
    if (!assessor.firm && !assessor.name) throw new Error("Nommez le bureau ou le signataire.");
    const logo = assessor.logo && heldFiles()[plainPath(assessor.logo)];
    await store({ format: FORMAT, assessor, logo });
    announce("Ce navigateur reprendra ce profil dans chaque nouveau projet.");
  },
  useProfile() {
    const { project, files } = withProfile(work.project, heldFiles());
    work.change({ ...work.withVariant({ project }), files });
  },
  forgetProfile: () => store(undefined),
};

// What a bureau de contrôle adds to a job: the dossier that it revises, and its signature.

import { filesNamed } from "./calls.js";
import { announce } from "./dom.js";
import { choose, citedFiles, offer } from "./files.js";
import { results } from "./results.js";
import { ask, part, setAt } from "./types.js";
import { work } from "./work.js";

const CERTIFICATE = ".certificat"; // hidden, so that no project names it
const OWN_MACHINE = /^(localhost|127(\.\d+){3}|\[::1\])$/;

// A proxy that the server does not know of could show its page under another name.
if (!OWN_MACHINE.test(location.hostname)) part("signing-offer")?.remove();

export const REVIEW_ACTIONS = {
  async choosePrevious() {
    const [file] = await choose();
    if (!file) return;
    const { previous } = await ask("previous", { files: { "precedent.pdf": file } });
    work.edit((/** @type {object} */ project) => setAt(project, ["review", "previous"], previous));
    const same = previous.index && previous.index === work.project.review.index;
    const advice = same ? "Il porte déjà cet indice : changez-le." : "";
    announce("Les points du dossier précédent gardent leur numéro.", advice);
  },
  async sign() {
    const [certificate] = part("certificate").files ?? [];
    if (!certificate) throw new Error("Choisissez votre certificat (.p12 ou .pfx).");
    const password = part("password").value;
    part("password").value = "";
    await results.settled;
    const files = { ...filesNamed(citedFiles(work.project)), [CERTIFICATE]: certificate };
    const request = { variants: [work.variant], files, choice: CERTIFICATE, password };
    offer("dossier-signe.pdf", await ask("sign", request));
    part("certificate").value = "";
    part("certificate").closest("dialog")?.close();
  },
};

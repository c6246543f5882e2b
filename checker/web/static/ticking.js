// Ticking an action (templates/remedy.html): its date, and its photograph, which stays in this
// browser until the work is saved or a dossier is made.

import { forgetFiles } from "./server.js";
import { keep, kept } from "./store.js";

const LONGEST_SIDE_PX = 1600;
const QUALITY = 0.8;

function today() {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/**
 * A JPEG of moderate size, in base 64. Drawing it afresh drops the position that a phone records.
 * @param {File} file
 */
async function reduced(file) {
  const picture = await createImageBitmap(file).catch(() => {
    throw new Error("Cette photo est illisible : choisissez un fichier JPEG ou PNG.");
  });
  const scale = Math.min(1, LONGEST_SIDE_PX / Math.max(picture.width, picture.height));
  const canvas = document.createElement("canvas");
  canvas.width = Math.ceil(picture.width * scale);
  canvas.height = Math.ceil(picture.height * scale);
  canvas.getContext("2d")?.drawImage(picture, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL("image/jpeg", QUALITY).split(",")[1];
}

/**
 * Keeps a photograph among the project's files, and returns its name.
 * @param {File} file
 */
async function keepPhoto(file) {
  const files = (await kept("files")) ?? {};
  let rank = 1;
  while (`action-${rank}.jpg` in files) rank += 1;
  const name = `action-${rank}.jpg`;
  await keep("files", { ...files, [name]: await reduced(file) });
  forgetFiles();
  return name;
}

/**
 * What the server needs to tick the form's action; null if its photograph is refused.
 * @param {HTMLFormElement} form
 */
export async function tickOf(form) {
  const fields = new FormData(form);
  const file = fields.get("photo");
  try {
    const photo = file instanceof File && file.name ? await keepPhoto(file) : null;
    return { ...JSON.parse(form.dataset.tick ?? ""), on: fields.get("on"), photo };
  } catch (error) {
    form.querySelector(".error")?.replaceChildren(error instanceof Error ? error.message : "");
    return null;
  }
}

/**
 * Dates the forms today, and shows the photographs of what is done.
 * @param {HTMLElement} root
 */
export async function prepareTicks(root) {
  for (const input of root.querySelectorAll(".tick [name=on]")) {
    Object.assign(input, { value: today(), max: today() });
  }
  for (const input of root.querySelectorAll(".tick [name=photo]")) {
    const caption = input.previousElementSibling;
    input.addEventListener("change", () => caption?.replaceChildren("Photo choisie"));
  }
  const pictures = [...root.querySelectorAll("img")].filter((picture) => picture.dataset.photo);
  const files = pictures.length ? await kept("files") : null;
  for (const picture of pictures) {
    const content = files?.[picture.dataset.photo ?? ""];
    if (content) picture.src = `data:image/jpeg;base64,${content}`;
    picture.hidden = !content;
  }
}

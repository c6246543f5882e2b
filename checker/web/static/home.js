import { post, showFailure } from "./server.js";
import { replaceEverything, savedWork } from "./store.js";

const start = document.getElementById("start");
const opener = document.getElementById("open");
const REPLACE = "Le travail en cours dans ce navigateur sera remplacé. Continuer ?";

async function begin(job, body) {
  const opened = await (await post(job, body)).json();
  if (savedWork() && !confirm(REPLACE)) return;
  await replaceEverything(opened);
  location.assign("maison");
}

addEventListener("pageshow", () => {
  if (!savedWork()) return;
  document.getElementById("resume").hidden = false;
  start.textContent = "Évaluer une autre maison";
  start.classList.remove("primary");
});

start.addEventListener("click", () => begin("start").catch(showFailure));

opener.addEventListener("change", async () => {
  const error = document.getElementById("open-error");
  error.textContent = "";
  if (!opener.files.length) return;
  await begin("open", opener.files[0]).catch((failure) => (error.textContent = failure.message));
  opener.value = "";
});

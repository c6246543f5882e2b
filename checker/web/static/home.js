import { findHouse } from "./address.js";
import { post, showFailure } from "./server.js";
import { replaceEverything, savedWork } from "./store.js";

const opener = document.getElementById("open");
const address = document.getElementById("address");
const REPLACE = "Le travail en cours dans ce navigateur sera remplacé. Continuer ?";

async function begin(opened) {
  if (savedWork() && !confirm(REPLACE)) return;
  await replaceEverything(opened);
  location.assign("maison");
}

const beginWith = async (job, body) => begin(await (await post(job, body)).json());

addEventListener("pageshow", () => (document.getElementById("resume").hidden = !savedWork()));

if (address) findHouse(address, begin);

document.getElementById("start").addEventListener("click", () => beginWith("start").catch(showFailure));

opener.addEventListener("change", async () => {
  const error = document.getElementById("open-error");
  error.textContent = "";
  if (!opener.files.length) return;
  await beginWith("open", opener.files[0]).catch((failure) => (error.textContent = failure.message));
  opener.value = "";
});

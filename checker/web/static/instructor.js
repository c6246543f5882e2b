import { watchPacks, withPacks } from "./instructor-packs.js";
import { post } from "./server.js";

const [drop, state, error, report] = ["drop", "drop-state", "drop-error", "report"].map((id) =>
  document.getElementById(id),
);
const chooser = drop.querySelector("input");
let latest;
let asked = 0;

function filter() {
  const shown = [...report.querySelectorAll(".filters :checked")].map((box) => box.value);
  for (const finding of report.querySelectorAll("[data-status]")) {
    finding.hidden = !shown.includes(finding.dataset.status);
  }
}

async function verify(file) {
  if (!file) return;
  latest = file;
  const mine = ++asked;
  report.replaceChildren();
  error.textContent = "";
  state.textContent = `Vérification de ${file.name}…`;
  state.classList.add("waiting");
  const outcome = await post("verification", withPacks(file)).then((reply) => reply.json(), (failure) => failure);
  if (mine !== asked) return; // never show one dossier's result under another's name
  state.classList.remove("waiting");
  state.textContent = file.name;
  chooser.value = "";
  if (outcome instanceof Error) {
    error.textContent = outcome.message;
    return;
  }
  report.innerHTML = outcome.html;
  filter();
  report.querySelector("h2").focus();
}

chooser.addEventListener("change", () => verify(chooser.files[0]));
watchPacks(() => verify(latest));
report.addEventListener("change", filter);
addEventListener("dragover", (event) => {
  event.preventDefault();
  drop.classList.add("over");
});
addEventListener("dragleave", () => drop.classList.remove("over"));
addEventListener("drop", (event) => {
  event.preventDefault();
  drop.classList.remove("over");
  verify(event.dataTransfer.files[0]);
});

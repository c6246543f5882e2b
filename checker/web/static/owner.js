// The owner's path: sends each action to the server, and shows the screen that comes back.

import { Editor } from "./plan/editor.js";
import { showStills } from "./plan/still.js";
import { call, forgetFiles, showFailure } from "./server.js";
import { keep, kept, savedStep, savedWork, saveStep, saveWork } from "./store.js";

const screen = document.getElementById("screen");
const FILE_NAMES = { pdf: "auto-evaluation.pdf", project: "maison.yaml" };
let editor;
let queue = Promise.resolve();
let pending = 0;

// One at a time, so that each call starts from the work that the one before left.
function show(action) {
  pending += 1;
  screen.setAttribute("aria-busy", "true");
  queue = queue
    .then(() => load(action))
    .then(() => showFailure(null), showFailure)
    .finally(() => screen.setAttribute("aria-busy", String(--pending > 0)));
}

async function load(action) {
  await editor?.close();
  const step = location.hash.slice(1) || savedStep();
  const { work, html } = await (await call("step", { step, action })).json();
  saveWork(work);
  saveStep(step);
  screen.innerHTML = html;
  document.title = `${screen.querySelector("h1").textContent} · Lisière`;
  editor = screen.querySelector("#editor") && new Editor(screen.querySelector("#editor"));
  showStills(screen);
  moveFocus(action);
  showRemedy(screen.querySelector("#remedy"));
}

function moveFocus(action) {
  const question = action && screen.querySelector("#ask");
  const target = question ? (screen.querySelector("[name=typed]") ?? question) : screen.querySelector("h1");
  target.focus({ preventScroll: true });
  if (question) question.closest(".card").scrollIntoView({ block: "nearest" });
  else scrollTo(0, 0);
}

async function showRemedy(place) {
  if (!place) return;
  try {
    place.innerHTML = (await (await call("remedy")).json()).html;
    showStills(place);
  } catch (error) {
    place.textContent = error.message;
  }
}

async function download(button) {
  const job = button.dataset.download;
  const beside = document.getElementById(`${job}-error`);
  if (button.classList.contains("busy")) return;
  button.classList.add("busy");
  beside?.replaceChildren();
  try {
    await queue;
    await editor?.settled();
    const link = document.createElement("a");
    link.href = URL.createObjectURL(await (await call(job)).blob());
    link.download = FILE_NAMES[job];
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  } catch (error) {
    if (beside) beside.textContent = error.message;
    else showFailure(error);
  }
  button.classList.remove("busy");
}

async function attach(input) {
  const reader = new FileReader();
  await new Promise((resolve, reject) => {
    reader.onload = resolve;
    reader.onerror = () => reject(new Error("Ce fichier est illisible."));
    reader.readAsDataURL(input.files[0]);
  });
  const content = reader.result.split(";base64,")[1] ?? "";
  await keep("files", { ...(await kept("files")), [input.dataset.attach]: content });
  forgetFiles();
  show();
}

function answer(form, value) {
  show({ do: "answer", path: form.dataset.path, value });
}

document.addEventListener("click", (event) => {
  const button = event.target.closest("button");
  if (!button) return;
  const data = button.dataset;
  if (data.download) return download(button);
  // The second half of a double click would land on the next question.
  if (pending || (event.detail > 1 && event.pointerType === "mouse")) return;
  if ("answer" in data) answer(button.form, data.answer);
  else if ("unknown" in data) answer(button.form, null);
  else if (data.do) show({ do: data.do, path: data.path });
  else if (data.approach) show({ do: "answer", path: "assessment.approach", value: data.approach });
  else if (data.go) {
    history.pushState(null, "", `#${data.go}`);
    show({ do: "edit", path: data.path });
  }
});

screen.addEventListener("submit", (event) => {
  event.preventDefault();
  const form = event.target;
  if (pending || !form.dataset.path) return;
  const values = new FormData(form);
  answer(form, values.get("typed") ?? values.getAll("several"));
});

screen.addEventListener("change", ({ target }) => {
  if (target.dataset.attach && target.files.length) attach(target).catch(showFailure);
});

addEventListener("hashchange", () => show());
addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
// Another tab has changed the work: what this one shows would overwrite it.
addEventListener("storage", ({ key }) => {
  if (key !== "lisiere.work") return;
  forgetFiles();
  show();
});

if (savedWork()) show();
else location.replace("./");

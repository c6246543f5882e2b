// The owner's path: sends each action to the server, and shows the screen that comes back.
// Each screen is an entry of the browser's history, so Back returns to the one before.

import { Editor } from "./plan/editor.js";
import { showStills } from "./plan/still.js";
import { call, forgetFiles, showFailure } from "./server.js";
import { keep, kept, savedStep, savedWork, saveStep, saveWork } from "./store.js";
import { showTappable } from "./tapping.js";
import { prepareTicks, tickOf } from "./ticking.js";

const screen = document.getElementById("screen");
let editor;
let queue = Promise.resolve();
let pending = 0;
let shown = null; // the screen's name
let depth = 0; // how many of the path's screens lie behind this one
let formerWork = null;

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
  const [from, before] = [location.hash, savedWork()];
  const asked = from.slice(1) || savedStep();
  const { work, html, step } = await (await call("step", { step: decodeURIComponent(asked), action })).json();
  saveWork(work);
  if (location.hash !== from) return; // she has gone elsewhere meanwhile
  formerWork = before;
  const stays = action && step === shown;
  remember(step, action && !stays && step !== asked);
  screen.innerHTML = html;
  document.title = `${screen.querySelector("h1").textContent} · Lisière`;
  editor = screen.querySelector("#editor") && new Editor(screen.querySelector("#editor"));
  showStills(screen);
  showTappable(screen, (path) => pending || act({ do: "edit", path }));
  moveFocus(action, stays);
  showActions(screen.querySelector("#actions[data-waits]"), action?.tick?.goal);
}

function remember(step, isNew) {
  depth = isNew ? depth + 1 : (history.state?.depth ?? (shown ? depth + 1 : 0));
  history[isNew ? "pushState" : "replaceState"]({ depth }, "", `#${step}`);
  saveStep((shown = step));
}

function moveFocus(action, stays) {
  const edited = action?.do === "edit" && screen.querySelector(`.question[data-path="${CSS.escape(action.path)}"]`);
  const question = screen.querySelector(".question:has(.mistake:not(:empty))") ?? (edited || (stays && nextQuestion(action)));
  if (!question && !stays) {
    screen.querySelector("h1").focus({ preventScroll: true });
    return scrollTo(0, 0);
  }
  const onward = screen.querySelector("[data-do=next]") ?? screen.querySelector("h1");
  const target = question ? (question.querySelector("[aria-invalid]") ?? question.querySelector(".ask, .ask-all")) : onward;
  target.focus({ preventScroll: true });
  (question || target).scrollIntoView({ block: "nearest" });
}

// The first question below the one just answered, or else the first of the screen.
function nextQuestion({ path = "" }) {
  const all = [...screen.querySelectorAll(".question, .row")];
  const below = all.slice(all.findIndex(({ dataset }) => dataset.path === path) + 1);
  return [...below, ...all].find((one) => one.matches(".question"));
}

async function showActions(place, ticked) {
  if (!place) return;
  try {
    const { html } = await (await call("remedy")).json();
    const unfolded = [...place.querySelectorAll(".goal[open]")].map(({ id }) => id);
    place.innerHTML = html;
    for (const id of unfolded) place.querySelector(`#${id}`).open = true;
    showStills(place);
    await prepareTicks(place);
    if (ticked) place.querySelector(`#goal-${ticked} > summary`)?.focus();
  } catch (error) {
    place.querySelector(".waiting").replaceWith(Object.assign(document.createElement("p"), { className: "note", textContent: error.message }));
  }
  delete place.dataset.waits;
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
    const reply = await call(job === "project" && savedWork().progress?.done.some(({ photo }) => photo) ? "archive" : job);
    link.href = URL.createObjectURL(await reply.blob());
    link.download = /filename="(.+?)"/.exec(reply.headers.get("Content-Disposition"))[1];
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  } catch (error) {
    if (beside) beside.textContent = error.message;
    else showFailure(error);
  }
  button.classList.remove("busy");
}

async function fetchAgain(button) {
  button.classList.add("busy");
  try {
    await editor?.settled();
    saveWork((await (await call("again")).json()).work);
    show();
  } catch (error) {
    showFailure(error);
  }
  button.classList.remove("busy");
}

async function tick(form) {
  form.ariaBusy = "true";
  const ticked = await tickOf(form);
  if (ticked && !pending) show({ do: "tick", tick: ticked });
  form.ariaBusy = "false";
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

// Without the clipboard, which a page needs HTTPS for, the text is at least selected.
async function copy(source) {
  getSelection().selectAllChildren(source);
  const copied = await navigator.clipboard?.writeText(source.innerText).then(() => true, () => false);
  document.getElementById("copied").textContent = copied ? "Texte copié." : "Texte sélectionné : copiez-le.";
}

const valueOf = (form) => new FormData(form).get("typed") ?? new FormData(form).getAll("several");

function isFilled(question) {
  const changed = (input) => input.checked !== input.defaultChecked || input.value !== input.defaultValue;
  return [...question.querySelectorAll("input")].some((input) => changed(input) || "untaken" in input.dataset);
}

// Whatever is typed in the screen's other fields goes along, so that none of it is lost.
function act(action) {
  const questions = [...screen.querySelectorAll(".question")];
  const fields = Object.fromEntries(questions.map((one) => [one.dataset.path, isFilled(one) ? valueOf(one) : null]));
  show({ ...action, fields });
}

function goTo(step, action) {
  history.pushState(null, "", `#${step}`);
  show(action);
}

document.addEventListener("click", (event) => {
  const button = event.target.closest("button");
  if (!button) return;
  const data = button.dataset;
  if (data.download) return download(button);
  if (data.copy) return copy(document.getElementById(data.copy));
  if ("fetchAgain" in data) return fetchAgain(button);
  if ("print" in data) return print();
  // The second half of a double click would land on the next question.
  if (pending || (event.detail > 1 && event.pointerType === "mouse")) return;
  if ("answer" in data || "unknown" in data) act({ do: "answer", path: button.form.dataset.path, value: data.answer ?? null });
  else if (data.do) act({ do: data.do, path: data.path });
  else if (data.set) act({ do: "answer", path: data.path, value: data.set });
  else if (data.go) goTo(data.go, { do: "edit", path: data.path });
  else if (data.back && depth) history.back();
  else if (data.back) {
    history.replaceState({ depth }, "", `#${data.back}`);
    show();
  } else if ("undo" in data) {
    saveWork(formerWork);
    show();
  }
});

screen.addEventListener("submit", (event) => {
  event.preventDefault();
  const form = event.target;
  if (!pending && form.dataset.tick) tick(form);
  if (!pending && form.dataset.path) act({ do: form.dataset.submit ?? "answer", path: form.dataset.path, value: valueOf(form) });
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

// From an address to a house on a map (templates/address.html). Nothing is sent until asked for.

import { Board } from "./plan/board.js";
import * as geo from "./plan/geometry.js";
import { paint } from "./plan/paint.js";
import { post } from "./server.js";

const PATIENCE_MS = 14_000;
const TOO_SLOW = "Les cartes ne répondent pas à temps.";
const FIRST_SHOWN_M = 90;
const FINGER_PX = 22;
const BLANK = { footprint: null, sources: [], others: [], facades: [], looks: { forest: "forest", hedge: "hedge" } };

function ask(job, lookup) {
  const late = new Promise((_, reject) => setTimeout(() => reject(new Error(TOO_SLOW)), PATIENCE_MS));
  return Promise.race([post(job, JSON.stringify(lookup)), late]);
}

const shape = (look, kind, points) => ({ look, kind, points, pointer: ["site"], locked: true });

// A map that is only pointed at: a neighbourhood with its buildings, or an overview with dots.
class Picker extends Board {
  map = null;
  chosen = null;
  picture = null;

  constructor(root, changed, elsewhere) {
    super(root, BLANK);
    Object.assign(this, { changed, elsewhere, picked: [] });
  }

  show(map) {
    if (this.picture) URL.revokeObjectURL(this.picture.url);
    Object.assign(this, { map, picture: null, cursor: [0, 0] });
    this.camera.measure();
    this.camera.fit(map.dots ?? [[0, 0]], FIRST_SHOWN_M, [12, 12]);
    this.choose(null);
  }

  choose(building) {
    this.chosen = building;
    this.changed();
    this.draw();
  }

  enter() {} // Escape has no mode to leave

  draw() {
    if (!this.map) return;
    const { dots = [], parcels = [], buildings = [], plants = [] } = this.map;
    const others = [
      ...dots.map((dot) => shape("dot", "point", [dot])),
      ...parcels.map((points) => shape("boundary", "polygon", points)),
      ...buildings.map((one) => shape(one === this.chosen ? "neighbour chosen" : "neighbour", "polygon", one.points)),
      ...(this.map.dots ? [] : [shape("landmark", "point", [[0, 0]])]),
    ];
    const cursor = this.svg.matches(":focus-visible") && this.cursor;
    paint(this.camera, { ...BLANK, sources: plants, others, photo: this.picture, cursor });
  }

  pick(point) {
    const away = ({ points }) => geo.gap(geo.ring(points), { kind: "point", points: [point] }).metres;
    const [nearest] = (this.map.buildings ?? []).toSorted((a, b) => away(a) - away(b));
    this.cursor = point;
    if (nearest && away(nearest) * this.camera.scale < FINGER_PX) this.choose(nearest);
    else if (this.map.dots || Math.max(...point.map(Math.abs)) > this.map.half_width_m) this.elsewhere(point);
    else this.choose(null);
  }

  tools = {
    ...this.tools,
    next: () => {
      const { buildings } = this.map;
      this.choose(buildings[(buildings.indexOf(this.chosen) + 1) % buildings.length]);
      if (!this.camera.shows(this.chosen.inside)) this.camera.centre = this.chosen.inside;
    },
  };
}

class Finder {
  #address = null;
  #picture = null; // the promise of the map's photograph

  constructor(root, found) {
    Object.assign(this, { root, found });
    const elsewhere = (at) => this.#try(() => this.#showAround({ ...this.#centre, at }));
    this.picker = new Picker(this.find("#picker"), () => this.#refresh(), elsewhere);
    this.find("#search").addEventListener("submit", (event) => {
      event.preventDefault();
      this.#try(() => this.#search(event.target.elements.text.value));
    });
    root.addEventListener("click", ({ target }) => {
      const wanted = target.closest("[data-find]")?.dataset.find;
      if (wanted === "again") history.back();
      else if (wanted === "overview") this.#try(() => this.#showOverview());
      else if (wanted) this.#try(() => this.#adopt(wanted === "house" ? this.picker.chosen.inside : null));
    });
    addEventListener("popstate", () => this.#turnTo(Boolean(history.state?.picking && this.picker.map)));
  }

  find(selector) {
    return this.root.querySelector(selector);
  }

  get #centre() {
    const { lon, lat } = this.picker.map;
    return { lon, lat };
  }

  #say(selector, text) {
    Object.assign(this.find(selector), { textContent: text, hidden: !text });
  }

  async #try(task) {
    if (this.root.ariaBusy === "true") return;
    this.root.ariaBusy = "true";
    this.find("#address-wait").hidden = false;
    this.#say("#address-error", "");
    try {
      await task();
    } catch ({ message }) {
      this.#say("#address-error", `${message.replace(/\.$/, "")}. Réessayez, ou dessinez la maison vous-même.`);
      this.find("#address-error").scrollIntoView({ block: "center" });
    }
    this.find("#address-wait").hidden = true;
    this.root.ariaBusy = "false";
  }

  async #search(text) {
    this.find("#found").replaceChildren();
    const { addresses } = await (await ask("addresses", { text })).json();
    if (!addresses.length) throw new Error("Cette adresse est introuvable.");
    if (addresses.length === 1 && addresses[0].exact) return this.#goTo(addresses[0]);
    const rows = addresses.map((address) => {
      const [row, button] = ["li", "button"].map((tag) => document.createElement(tag));
      const textContent = address.exact ? address.label : `Près de\u00a0: ${address.label}`;
      row.append(Object.assign(button, { type: "button", className: "option", textContent }));
      button.addEventListener("click", () => this.#try(() => this.#goTo(address)));
      return row;
    });
    this.find("#found").replaceChildren(...rows);
    rows[0].firstChild.focus();
  }

  async #goTo(address) {
    this.#address = address;
    await this.#showAround({ lon: address.lon, lat: address.lat });
    const under = ({ points }) => !geo.gap(geo.ring(points), { kind: "point", points: [[0, 0]] }).metres;
    if (address.exact) this.picker.choose(this.picker.map.buildings.find(under) ?? null);
  }

  async #showOverview() {
    this.#address = null;
    this.#open(await (await ask("overview", {})).json());
  }

  async #showAround(lookup) {
    const blob = ask("photo", lookup).then((reply) => (reply.status === 204 ? null : reply.blob()));
    blob.catch(() => {}); // told below, once there is a map to tell it on
    const map = await (await ask("neighbourhood", lookup)).json();
    this.#open(map);
    this.#picture = blob.then((picture) => picture && this.#lay(picture, map)).catch(() => {
      if (map === this.picker.map) this.#say("#picker-lacking", `La photo aérienne est indisponible. ${map.lacking}`);
    });
  }

  async #lay(blob, map) {
    const { width, height } = await createImageBitmap(blob);
    const half = map.half_width_m;
    const photo = { blob, size: [width, height], corner: [-half, half], metresPerPixel: (2 * half) / width };
    if (map !== this.picker.map) return null;
    this.picker.picture = { ...photo, url: URL.createObjectURL(blob) };
    this.picker.draw();
    return photo;
  }

  #open(map) {
    if (!history.state?.picking) history.pushState({ picking: true }, "");
    this.#say("#picker-title", map.dots ? "Touchez votre quartier" : "Touchez votre maison");
    this.#say("#picker-lacking", map.lacking);
    this.#say("#picker-credit", map.credit);
    this.#turnTo(true);
    this.picker.show(map);
  }

  #turnTo(picking) {
    this.find("#picker").hidden = !picking;
    this.find("#search").hidden = picking;
    this.#say("#address-error", "");
    if (picking) this.find("#picker-title").focus();
  }

  #refresh() {
    const { map, chosen } = this.picker;
    this.find("#picked").textContent = chosen?.name ?? (map.dots ? "Chaque point est un groupe de bâtiments." : "");
    Object.assign(this.find("[data-find=house]"), { disabled: !chosen, hidden: !map.buildings?.length });
    this.find("[data-tool=next]").hidden = !map.buildings?.length;
    this.find("[data-find=undrawn]").hidden = Boolean(map.dots);
  }

  async #adopt(at) {
    const { work, centre } = await (await ask("house", { ...this.#centre, at, address: this.#address })).json();
    const photo = await this.#picture;
    await this.found({ work, photo: photo && { ...photo, corner: geo.add(photo.corner, centre), surveyed: true } });
  }
}

// Calls `found({work, photo})` each time a house is chosen; the photo is in the project's metres.
export function findHouse(root, found) {
  new Finder(root, found);
}

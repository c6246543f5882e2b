// One key as a line of a form. The server describes each key; nothing here knows a particular one.

import { plainPath } from "./calls.js";
import { button, h, unseen } from "./dom.js";
import { itemName } from "./names.js";
import { idOf, isBlock, startsWith, valueAt } from "./pointers.js";
import { nameOf, STATUSES, summary, textOf } from "./values.js";

export const OTHER = "other";
const LONGEST_BESIDE_LABEL = 22;
const YES_NO = [[true, "oui"], [false, "non"]];

export function dot(status) {
  return h(`span.dot.${status ?? ""}`, { title: STATUSES[status] }, status && unseen(STATUSES[status]));
}

export class Fields {
  constructor(forms, { files }, project, marks) {
    Object.assign(this, { forms, files, project, marks });
  }

  worstUnder(pointer) {
    const under = this.marks.filter((mark) => startsWith(mark.pointer, pointer)).map(({ status }) => status);
    return Object.keys(STATUSES).find((status) => under.includes(status));
  }

  faultAt(pointer) {
    const here = this.marks.filter((mark) => mark.message && idOf(mark.pointer) === idOf(pointer));
    return here.length > 0 && h("p.error", { id: `${idOf(pointer)}-fault` }, here.map(({ message }) => message).join("\n"));
  }

  #attributes(field, pointer) {
    const faulty = Boolean(this.faultAt(pointer));
    return {
      id: idOf(pointer),
      "data-pointer": JSON.stringify(pointer),
      "aria-description": [field.unit, field.help].filter(Boolean).join(". ") || null,
      "data-help": field.help,
      "aria-invalid": faulty && "true",
      "aria-describedby": faulty && `${idOf(pointer)}-fault`,
    };
  }

  #line(field, pointer, ...controls) {
    const text = ["shape", "text"].includes(field.control) ? textOf(field, valueAt(this.project, pointer)) : "";
    return h(
      text.length > LONGEST_BESIDE_LABEL ? "div.line.wide" : "div.line",
      { id: `${idOf(pointer)}-line` },
      dot(this.worstUnder(pointer)),
      h("label", { for: idOf(pointer) }, field.label),
      h("span.control", {}, controls),
      this.faultAt(pointer),
    );
  }

  #input(field, pointer, attributes = {}) {
    const text = textOf(field, valueAt(this.project, pointer));
    const placeholder = field.control === "date" ? "jj/mm/aaaa" : textOf(field, field.default) || null;
    const common = { ...this.#attributes(field, pointer), placeholder, autocomplete: "off", ...attributes };
    // An input would drop the line breaks of a text.
    if (text.includes("\n") || field.control === "texts") return h("textarea", { ...common, rows: 2 }, text);
    return h("input", { ...common, value: text, spellcheck: "false" });
  }

  #select(field, pointer, options, value = valueAt(this.project, pointer)) {
    const blank = field.default === undefined ? "—" : `(${textOf(field, field.default)})`;
    const stranger = value != null && !options.some(([name]) => name === value) ? [[value, textOf(field, value)]] : [];
    const option = ([name, label]) => h("option", { value: JSON.stringify(name), selected: name === value }, label);
    return h(
      "select",
      this.#attributes(field, pointer),
      h("option", { value: "" }, blank),
      [...options, ...stranger].map(option),
      field.open && h("option", { value: OTHER }, "autre valeur…"),
    );
  }

  // A key of other kinds is still shown where it has a value, or where a finding asks for it.
  suits({ only, key }, at, item = valueAt(this.project, at)) {
    return !only || only.values.includes(item?.[only.key]) || valueAt(this.project, [...at, key]) != null || Boolean(this.worstUnder([...at, key]));
  }

  section(section, at, keep = () => true) {
    return this.forms.sections[section].filter((field) => keep(field) && this.suits(field, at)).map((field) => this.field(field, [...at, field.key]));
  }

  field(field, pointer) {
    const own = this.#controls[field.control];
    if (own) return own(field, pointer, valueAt(this.project, pointer));
    return this.#line(field, pointer, this.#input(field, pointer), field.unit && h("span.unit", {}, field.unit));
  }

  #group(field, pointer, ...content) {
    const title = h("legend", {}, field.label);
    return h("fieldset", { id: idOf(pointer) }, title, this.faultAt(pointer), content);
  }

  #file(name) {
    const lacking = !(plainPath(name) in this.files);
    return h("span.file", {}, name, lacking && [" ", button("link.remove", "à joindre", "supply", { name })]);
  }

  #item(field, pointer, item) {
    const link = button("link", itemName(pointer), "go", { pointer });
    const details = summary(this.forms, field.section, item, ["id", "file"]);
    return h("li", {}, dot(this.worstUnder(pointer)), link, h("span.muted", {}, details));
  }

  // An item of an item, such as a layer of a wall, has no form of its own.
  #inlineItem(field, pointer) {
    const rank = pointer.at(-1);
    const name = `${field.label} n° ${rank + 1}`;
    const tools = [
      rank > 0 && button("link", ["Monter", unseen(` ${name}`)], "raise", { pointer }),
      button("link.remove", ["Retirer", unseen(` ${name}`)], "remove", { pointer }),
    ];
    return this.#group({ label: name }, pointer, this.section(field.section, pointer), h("p.tools", {}, tools));
  }

  // Adds an item with the values that its line spells out, and stays on the page.
  #menu(name, list, choices) {
    const option = ([item, text]) => h("option", { value: JSON.stringify(item) }, text);
    const attributes = { "aria-label": name, title: name, "data-list": JSON.stringify(list) };
    return choices.length ? h("select.menu", attributes, h("option", { value: "" }, "Ajouter…"), choices.map(option)) : h("i");
  }

  #none(field, pointer, value) {
    const attributes = { type: "checkbox", checked: Boolean(value), "data-none": JSON.stringify(pointer) };
    return h("label.check", {}, h("input", attributes), "Il n'y en a pas", unseen(` : ${field.label}`));
  }

  #kind([kind, label], at) {
    const pointer = [...at, "absent", kind];
    const elements = (valueAt(this.project, [...at, "elements"]) ?? []).map((element, rank) => ({ ...element, rank }));
    const listed = elements.filter((element) => element.kind === kind);
    const absent = valueAt(this.project, [...at, "absent"])?.includes(kind);
    const box = h("input", { type: "checkbox", checked: absent, "data-absent": JSON.stringify(pointer) });
    const links = listed.map(({ rank, ...element }) => button("link", nameOf(element, rank), "go", { pointer: [...at, "elements", rank] }));
    const mayLack = absent || !(listed.length || this.forms.kinds[kind].always_present);
    const statuses = [pointer, ...listed.map(({ rank }) => [...at, "elements", rank])].map((each) => this.worstUnder(each));
    return h(
      "div.kind",
      { id: idOf(pointer) },
      dot(Object.keys(STATUSES).find((status) => statuses.includes(status))),
      h("span", {}, label),
      h("span.listed", {}, links, mayLack && h("label.check", {}, box, "absent", unseen(` : ${label}`))),
      this.#menu(`Ajouter et décrire : ${label}`, [...at, "elements"], this.forms.kinds[kind].descriptions.map((keys) => [{ kind, ...keys }, summary(this.forms, "element", keys)])),
      button("small", "+", "add", { pointer: [...at, "elements"], kind }, { "aria-label": `Ajouter : ${label}` }),
    );
  }

  #controls = {
    boolean: (field, pointer) => this.#line(field, pointer, this.#select(field, pointer, YES_NO)),
    choice: (field, pointer) => this.#line(field, pointer, this.#select(field, pointer, field.choices)),
    shape: (field, pointer) => {
      const trace = button("small", "Tracer", "trace", { pointer }, { "aria-label": `Tracer : ${field.label}` });
      const placeholder = field.shape === "point" ? "x ; y" : "x y ; x y ; …";
      return this.#line(field, pointer, this.#input(field, pointer, { placeholder }), trace);
    },
    block: (field, pointer, value) => {
      if (!field.optional && !field.may_be_none) return this.#group(field, pointer, this.section(field.section, pointer));
      const options = [...(field.may_be_none ? [["none", "aucun"]] : []), ["block", "à décrire ci-dessous"]];
      const select = this.#select(field, pointer, options, isBlock(value) ? "block" : value);
      const content = isBlock(value) && h("div.nested", { id: `${idOf(pointer)}-keys`, role: "group", "aria-label": field.label }, this.section(field.section, pointer));
      return [this.#line(field, pointer, select), content];
    },
    records: (field, pointer, value) => {
      if (pointer.at(-1) === "elements") return this.faultAt(pointer); // listed by kind, with `absent`
      const inline = pointer.some((key) => typeof key === "number");
      const items = (value ?? []).map((item, n) => (inline ? this.#inlineItem(field, [...pointer, n]) : this.#item(field, [...pointer, n], item)));
      const add = button("small", ["Ajouter", unseen(` : ${field.label}`)], "add", { pointer }, { "data-help": field.help });
      const kinds = !inline && ["water_point", "stored_fuel"].includes(field.section) && this.forms.sections[field.section].find(({ key }) => key === "kind");
      const menu = kinds && this.#menu(`Ajouter par sorte : ${field.label}`, pointer, kinds.choices.map(([kind, text]) => [{ kind }, text]));
      const none = field.optional && !items.length && !inline && this.#none(field, pointer, value);
      const tools = h("p.tools", {}, !items.length && dot(this.worstUnder(pointer)), add, menu, none);
      return this.#group(field, pointer, inline ? items : items.length > 0 && h("ul.items", {}, items), tools);
    },
    kinds: (field, pointer) => {
      const at = pointer.slice(0, -1);
      const rest = button("small", "Déclarer absent tout le reste", "restAbsent", { at });
      return this.#group({ label: "Inventaire" }, pointer, field.choices.map((kind) => this.#kind(kind, at)), h("p.tools", {}, rest));
    },
    texts: (field, pointer, value) => {
      const entry = (_, n) => this.#input(field, [...pointer, n], { "aria-label": `${field.label} n° ${n + 1}` });
      return this.#group(field, pointer, [...(value ?? []), ""].map(entry));
    },
    file: (field, pointer, value) => {
      const choose = button("small", "Choisir", "attach", { pointer }, { id: idOf(pointer), "aria-label": `Choisir : ${field.label}` });
      const remove = value && !field.required && button("link.remove", "Retirer", "remove", { pointer });
      return this.#line(field, pointer, value && this.#file(value), remove, choose);
    },
    previous: (field, pointer, value) => {
      const choose = button("small", "Choisir", "choosePrevious", {}, { id: idOf(pointer), "aria-label": `Choisir : ${field.label}`, "data-help": field.help });
      const told = value && [value.index && `indice ${value.index}`, textOf({ control: "date" }, value.date), `points numérotés : ${value.points?.length ?? 0}`];
      return this.#line(field, pointer, told && [h("span.file", {}, told.filter(Boolean).join(", ")), button("link.remove", "Retirer", "remove", { pointer })], choose);
    },
    files: (field, pointer, value = []) => {
      const entry = (name, n) => {
        const raise = n > 0 && button("link", ["Monter", unseen(` ${name}`)], "raise", { pointer: [...pointer, n] });
        return h("li", {}, this.#file(name), raise, button("link.remove", ["Retirer", unseen(` ${name}`)], "remove", { pointer: [...pointer, n] }));
      };
      const add = button("small", ["Ajouter", unseen(` : ${field.label}`)], "attach", { pointer: [...pointer, value.length] });
      return this.#group(field, pointer, value.length > 0 && h("ul.items", {}, value.map(entry)), h("p.tools", {}, add));
    },
    // Answers are kept as text, and stay in view when their pack is gone.
    answers: (field, pointer, value = {}) => {
      const asText = (question) => (question.control === "boolean" ? { ...question, control: "choice", choices: [["true", "oui"], ["false", "non"]] } : question);
      const item = valueAt(this.project, pointer.slice(0, -1));
      const unasked = Object.keys(value).filter((key) => !field.questions.some((question) => question.key === key));
      const questions = [...field.questions.filter((question) => this.suits(question, pointer, item)).map(asText), ...unasked.map((key) => ({ key, label: key, control: "text" }))];
      return questions.length > 0 && this.#group(field, pointer, questions.map((each) => this.field(each, [...pointer, each.key])));
    },
  };
}

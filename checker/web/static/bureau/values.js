// A value as the forms and the table write it. The server reads every one of these spellings back.

import { isBlock } from "./pointers.js";

export const STATUSES = {
  fault: "saisie à corriger",
  fail: "non conforme",
  study: "étude requise",
  missing: "à compléter",
  pass: "conforme",
  not_applicable: "sans objet",
};

const decimal = (value) => String(value).replace(".", ",");

function shapeText(value) {
  if (typeof value[0] === "number") return value.map(decimal).join(" ; ");
  if (typeof value[0]?.[0] === "number") return value.map((point) => point.map(decimal).join(" ")).join(" ; ");
  return value.map(shapeText).join(" | ");
}

export function textOf(field, value) {
  if (value == null) return "";
  if (typeof value === "boolean") return value ? "oui" : "non";
  if (typeof value === "number") return decimal(value);
  if (Array.isArray(value)) return field.control === "shape" ? shapeText(value) : value.join(", ");
  if (isBlock(value)) return JSON.stringify(value);
  if (field.control === "date") return value.replace(/^(\d{4})-(\d\d)-(\d\d)$/, "$3/$2/$1");
  if (field.control === "words" && value === "all") return "toutes";
  return field.choices?.find(([name]) => name === value)?.[1] ?? value;
}

export const nameOf = (item, rank) => item.id || item.file || item.rule || item.path || `n° ${rank + 1}`;

// An item's values in one line, but for its shapes and the keys that are shown apart.
export function summary(forms, section, item, apart = []) {
  const parts = forms.sections[section].flatMap((field) => {
    const [value, label] = [item[field.key], field.label.toLowerCase()];
    if (value == null || apart.includes(field.key) || ["shape", "answers"].includes(field.control)) return [];
    if (field.control === "records") return `${label} (${value.map((each) => summary(forms, field.section, each)).join(" / ")})`;
    if (isBlock(value)) return `${label} (${summary(forms, field.section, value) || "à décrire"})`;
    if (field.section) return `${label} : aucun`;
    const text = `${textOf(field, value)}${field.unit ? `\u00a0${field.unit}` : ""}`;
    return field.key === "material" || field.control === "text" ? text : `${label} : ${text}`;
  });
  return parts.join(", ");
}

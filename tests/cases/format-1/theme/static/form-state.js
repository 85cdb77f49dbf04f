// A form's state as URL parameters. What is as the page came is left out.
import { SITE_LOOK } from "./engine.js";

// A field named "contains" would hide the form's method of that name, hence `data-as`.
const nameOf = (field) => field.dataset.as ?? field.name;

const isTick = (field) => field.type === "checkbox";
const fieldsOf = (form) => [...form.elements].filter((field) => field.name);

function usual(field) {
  if (!field.options) return field.defaultValue;
  return ([...field.options].find((option) => option.defaultSelected) ?? field.options[0]).value;
}

export function changedFields(form) {
  return fieldsOf(form).filter((field) => {
    if (isTick(field)) return field.checked !== field.defaultChecked;
    return field.type === "range" ? +field.value !== +usual(field) : field.value !== usual(field);
  });
}

export function toParameters(form) {
  const value = (field) => (isTick(field) && !field.checked ? "0" : field.value);
  return new URLSearchParams(changedFields(form).map((field) => [nameOf(field), value(field)]));
}

export function fromParameters(form, parameters) {
  for (const field of fieldsOf(form).filter((one) => parameters.has(nameOf(one)))) {
    const values = parameters.getAll(nameOf(field));
    if (isTick(field)) {
      const ticked = values.flatMap((value) => value.replace("true", "1").split(","));
      field.checked = ticked.includes(field.value);
    } else if (!field.options || [...field.options].some(({ value }) => value === values[0])) {
      field.value = values[0];
    }
  }
}

/** Safari throws if the address is changed too often, and a stale one does no harm. */
export function showAddress(address) {
  try {
    history.replaceState(null, "", location.pathname + address);
  } catch (error) {
    console.info(error);
  }
}

export function lookOf(form) {
  const { style, colour, weight } = form.elements;
  return { ...SITE_LOOK, style: style.value, colour: colour.value, weight: +weight.value };
}

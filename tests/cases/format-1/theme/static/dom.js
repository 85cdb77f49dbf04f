// Small helpers for the page. Text goes in as text; only the engine's own SVG goes in as markup.

export const ROOT = new URL(document.documentElement.dataset.root, location.href);

export const at = (address) => new URL(address, ROOT).href;

export const $ = (selector) => document.querySelector(selector);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// What every page does: the go-to box, copy buttons and keeping the site for offline use.
import { attachGoTo } from "./go-to.js";
import { keepOffline } from "./offline.js";

const COPIED_MS = 1500;

const goTo = document.querySelector(".go-to");
if (goTo) attachGoTo(goTo);

for (const button of document.querySelectorAll("[data-copy]")) {
  const label = button.textContent;
  button.setAttribute("aria-live", "polite");
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(button.dataset.copy);
      button.textContent = "Copied";
      setTimeout(() => (button.textContent = label), COPIED_MS);
    } catch {
      prompt("Copy this text:", button.dataset.copy); // there is no clipboard on plain http
    }
  });
}

// A page that runs Python does this once that has started, so as not to slow it.
if (!document.getElementById("python")) addEventListener("load", () => keepOffline(false));

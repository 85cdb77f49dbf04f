// Starts the service worker, and says in the footer what it has stored.
import { at } from "./dom.js";

export async function keepOffline(python) {
  const workers = navigator.serviceWorker;
  if (!workers) return;
  const note = document.getElementById("offline");
  workers.onmessage = ({ data }) => {
    if (!note) return;
    note.dataset.stored = data.python ? "all" : "pages";
    note.textContent = data.python ? "Works offline" : "Signs are stored for offline use";
  };
  workers.oncontrollerchange = () => workers.controller?.postMessage({ python });
  // Offline, or in a private window, this fails and the site goes on as it is.
  workers.register(at("sw.js")).catch(() => {});
  (await workers.ready).active.postMessage({ python });
}

// Added to every page of the preview. It reloads after an edit, and shows errors and warnings.
const RETRY_MS = 1000;

const box = document.getElementById("kadaru-preview");
let turn = box.dataset.turn;
let notice;
let asking = new AbortController();

// A browser opens only six connections to a server, so a hidden tab gives its own up.
document.addEventListener("visibilitychange", () => document.hidden && asking.abort());
const seen = () => new Promise((resolve) => document.addEventListener("visibilitychange", resolve, { once: true }));

for (;;) {
  if (document.hidden) await seen();
  try {
    asking = new AbortController();
    const news = await (await fetch(`/.kadaru/changes?turn=${turn}`, { signal: asking.signal })).json();
    if (news.edit !== box.dataset.edit) break;
    if (news.turn !== turn && news.notice !== notice) box.innerHTML = notice = news.notice;
    turn = news.turn;
  } catch {
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS)); // the server may be started again
  }
}
location.reload();

export {};

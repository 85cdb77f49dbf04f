// Opens a text file that is chosen, or dropped on the box. It never leaves the device.

const MOST_BYTES = 20_000_000;
// How Word, OpenDocument, RTF and PDF files begin.
const DOCUMENT = /^(PK|ÐÏ|\{\\rtf|%PDF-)/;

function decode(bytes) {
  const marked = { 0xfffe: "utf-16le", 0xfeff: "utf-16be" }[bytes[0] * 256 + bytes[1]];
  const unmarked = bytes[1] === 0 ? "utf-16le" : bytes[0] === 0 ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(marked ?? unmarked, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/**
 * @param {HTMLInputElement | null} chooser
 * @param {HTMLTextAreaElement} box
 * @param {(name: string, text: string) => void} opened
 * @param {(message: string) => void} refused
 */
export function acceptFiles(chooser, box, opened, refused) {
  async function open(file) {
    if (file.size > MOST_BYTES) return refused(`${file.name} is too large: a text may have at most 20,000 signs.`);
    const bytes = await file.arrayBuffer().catch(() => null);
    if (!bytes) return refused(`${file.name} cannot be read.`);
    const text = decode(new Uint8Array(bytes));
    if (DOCUMENT.test(text) || text.includes("\0")) {
      return refused(`${file.name} is not plain text or XML. Copy the transliteration out of it, and paste that.`);
    }
    return opened(file.name, text);
  }

  chooser?.addEventListener("change", async () => {
    if (chooser.files.length) await open(chooser.files[0]);
    chooser.value = ""; // so that the same file can be opened again
  });
  box.addEventListener("dragover", (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    box.classList.add("dropping");
  });
  box.addEventListener("dragleave", () => box.classList.remove("dropping"));
  box.addEventListener("drop", (event) => {
    box.classList.remove("dropping");
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    open(event.dataTransfer.files[0]);
  });
}

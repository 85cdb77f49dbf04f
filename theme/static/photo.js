// Gets a picture from the device, by button, drop or paste. It is sent nowhere.
import { isTyping } from "./pad.js";

const MOST_MEGAPIXELS = 60; // as on the command line

/** Calls `take` with each file that the user offers. */
export function watchForFiles(chooser, take) {
  const carriesFiles = (event) => event.dataTransfer.types.includes("Files");
  for (const button of document.querySelectorAll("[data-action=open]")) {
    button.addEventListener("click", () => chooser.click());
  }
  chooser.addEventListener("change", () => {
    if (chooser.files.length) take(chooser.files[0]);
    chooser.value = "";
  });
  addEventListener("paste", (event) => {
    const { files, types } = event.clipboardData;
    // A word processor puts a picture of the text on the clipboard too.
    if (!files.length || (isTyping(event) && types.includes("text/plain"))) return;
    event.preventDefault();
    take(files[0]);
  });
  addEventListener("dragover", (event) => carriesFiles(event) && event.preventDefault());
  addEventListener("drop", (event) => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    take(event.dataTransfer.files[0]);
  });
}

/** The file as a loaded image. Throws an error whose message is for the user. */
export async function imageOf(file) {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file), alt: "", draggable: false });
  image.decoding = "sync"; // while WebKit decodes an image in the background, a canvas draws it as blank
  const loaded = await new Promise((resolve) => {
    image.onload = () => resolve(image.naturalWidth > 0 && image.naturalHeight > 0);
    image.onerror = () => resolve(false);
  });
  const megapixels = (image.naturalWidth * image.naturalHeight) / 1e6;
  if (loaded && megapixels <= MOST_MEGAPIXELS) return image;
  URL.revokeObjectURL(image.src);
  const name = file.name ? `“${file.name}”` : "That file";
  if (loaded) {
    const size = `${Math.ceil(megapixels)} megapixels, and a picture may have at most ${MOST_MEGAPIXELS}`;
    throw new Error(`${name} has ${size}. Crop it, or make it smaller.`);
  }
  if (file.type === "application/pdf")
    throw new Error(`${name} is a PDF. Take a screenshot of the page, and paste it.`);
  throw new Error(`${name} is not a picture that this browser can show. Try a JPEG or PNG.`);
}

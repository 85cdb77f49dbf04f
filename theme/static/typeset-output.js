// A typeset tablet on its way off the screen: as an SVG file, as a PNG file, or on paper.
import { element } from "./dom.js";

const PNG_SCALE = 3;
const MOST_PNG_SIDE = 16_000;
const MOST_PNG_PIXELS = 16_000_000; // what a phone's canvas can hold
const KEEP_DOWNLOAD_MS = 60_000;

/** A copy of the drawing. Its links lead into this site, and some programs colour what is in them. */
function withoutLinks(drawing) {
  const copy = drawing.cloneNode(true);
  for (const link of copy.querySelectorAll("a")) link.replaceWith(link.lastElementChild);
  return copy;
}

const asFile = (drawing) =>
  new Blob([new XMLSerializer().serializeToString(withoutLinks(drawing))], { type: "image/svg+xml" });

function save(blob, name) {
  const href = URL.createObjectURL(blob);
  element("a", { href, download: name }).click();
  setTimeout(URL.revokeObjectURL, KEEP_DOWNLOAD_MS, href);
}

export function saveSvg(drawing, name) {
  save(asFile(drawing), `${name}.svg`);
}

export async function savePng(drawing, name) {
  const image = element("img", { src: URL.createObjectURL(asFile(drawing)) });
  await image.decode();
  const { width, height } = image;
  const fits = [MOST_PNG_SIDE / Math.max(width, height), Math.sqrt(MOST_PNG_PIXELS / (width * height))];
  const scale = Math.min(PNG_SCALE, ...fits);
  const canvas = element("canvas", { width: width * scale, height: height * scale });
  const context = canvas.getContext("2d");
  context.fillStyle = "white";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  canvas.toBlob((blob) => save(blob, `${name}.png`));
}

/** The drawing cut into one for each row. A ruling stays with the row that it closes. */
export function rowByRow(drawing) {
  const copy = withoutLinks(drawing);
  const ink = copy.lastElementChild;
  const { x, y: margin, width, height } = drawing.viewBox.baseVal;
  const pixels = drawing.width.baseVal.value / width;
  const slices = [];
  for (const row of [...ink.children]) {
    const top = row.transform.baseVal.getItem(0).matrix.f + margin;
    if (!slices.length || !row.querySelector(".ruling")) slices.push({ top, rows: [] });
    slices.at(-1).rows.push(row);
  }
  const cut = ({ top, rows }, n) => {
    const tall = (slices[n + 1]?.top ?? margin + height) - top;
    const slice = copy.cloneNode(false);
    slice.setAttribute("viewBox", `${x} ${top} ${width} ${tall}`);
    slice.setAttribute("height", tall * pixels);
    slice.appendChild(ink.cloneNode(false)).append(...rows);
    return slice;
  };
  return element("div", { id: "printed" }, ...slices.map(cut));
}

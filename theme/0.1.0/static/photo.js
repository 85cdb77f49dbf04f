// A picture behind the pad, to trace. It is read from the device and sent nowhere.

export function attachPhoto(box, pad) {
  const image = box.querySelector("image");
  const chooser = box.querySelector("#photo");
  const bar = box.querySelector(".photo");
  const zoom = bar.querySelector("input");
  const note = bar.querySelector("p");
  const advice = note.textContent;
  const { width, height } = box.querySelector("svg").viewBox.baseVal;
  let [x, y] = [0, 0]; // from the middle of the pad, at no zoom

  function place() {
    const scale = 2 ** zoom.value;
    image.setAttribute("width", width * scale);
    image.setAttribute("height", height * scale);
    image.setAttribute("x", width / 2 + (x - width / 2) * scale);
    image.setAttribute("y", height / 2 + (y - height / 2) * scale);
  }

  function remove() {
    URL.revokeObjectURL(image.getAttribute("href"));
    image.removeAttribute("href");
    box.classList.remove("tracing");
    bar.hidden = true;
  }

  function show(file) {
    if (!file) return;
    remove();
    image.setAttribute("href", URL.createObjectURL(file));
    [x, y, zoom.value] = [0, 0, 0];
    place();
    box.classList.add("tracing");
    bar.hidden = false;
    note.textContent = advice;
    chooser.value = "";
  }

  image.addEventListener("error", () => {
    remove();
    bar.hidden = false;
    note.textContent = "This browser cannot show that file. Try a JPEG or PNG.";
  });
  pad.onpan = (dx, dy) => {
    x += dx / 2 ** zoom.value;
    y += dy / 2 ** zoom.value;
    place();
  };
  zoom.addEventListener("input", place);
  bar.querySelector("button").addEventListener("click", remove);
  chooser.addEventListener("change", () => show(chooser.files[0]));
  addEventListener("paste", (event) => show(event.clipboardData.files[0]));
  box.addEventListener("dragover", (event) => event.preventDefault());
  box.addEventListener("drop", (event) => {
    event.preventDefault();
    show(event.dataTransfer.files[0]);
  });
}

"""What the typesetting page saves, in the browsers that once coloured it as links."""

# Presses a download button, and gives the most that any pixel of the file is off grey, and
# its darkest.
COLOUR_OF_DOWNLOAD = """(async () => {
  const saved = new Promise((resolve) => {
    HTMLAnchorElement.prototype.click = function () { resolve(this.href); };
  });
  document.querySelector("%s").click();
  const image = new Image();
  image.src = await saved;
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), { width: 600, height: 300 });
  const context = canvas.getContext("2d");
  context.fillStyle = "white";
  context.fillRect(0, 0, 600, 300);
  context.drawImage(image, 0, 0, 600, 300);
  const { data } = context.getImageData(0, 0, 600, 300);
  let tint = 0, darkest = 255;
  for (let n = 0; n < data.length; n += 4) {
    tint = Math.max(tint, data[n + 2] - data[n]);
    darkest = Math.min(darkest, data[n + 2]);
  }
  return [tint, darkest];
})()"""


def test_downloads_are_black_and_not_the_blue_of_a_link(other, host):
    other.open(host.url + "typeset/#text=nu+LUGAL&transliteration=0")
    other.wait_for("#tablet svg a")
    for button in ("#save-svg", "#save-png"):
        tint, darkest = other.run(COLOUR_OF_DOWNLOAD % button)
        assert (button, tint < 10, darkest < 60) == (button, True, True)

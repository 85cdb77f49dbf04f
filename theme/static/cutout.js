// Cuts the surroundings of a box out of a picture, upright and no larger than the engine needs.

const WIDEST = 2400; // pixels
const CHUNK = 8192; // arguments to one call

/**
 * `reach` says how far to go to the `left` and `right` of the box and `up` and down, in heights of the box, and how
 * many pixels `high` the box may be at most. Null if the box is outside the picture.
 */
export function cutOut(image, view, box, reach) {
  const upright = new DOMMatrix().rotate(view.angle);
  const { width, height } = view.picture;
  const corners = [0, width].flatMap((x) => [0, height].map((y) => upright.transformPoint({ x, y })));
  const centre = upright.transformPoint({ x: box.x, y: box.y });
  const span = (axis, size, before, after) => {
    const ends = corners.map((corner) => Math.round(corner[axis]));
    const [least, most] = [Math.min(...ends), Math.max(...ends)];
    const from = Math.max(least, Math.floor(centre[axis] - size / 2 - before * box.height));
    const to = Math.min(most, Math.ceil(centre[axis] + size / 2 + after * box.height));
    return Math.abs(centre[axis] - (least + most) / 2) < (most - least + size) / 2 ? [from, to - from] : [0, 0];
  };
  const [left, across] = span("x", box.width, reach.left, reach.right);
  const [top, down] = span("y", box.height, reach.up, reach.up);
  if (across <= 0 || down <= 0) return null;

  const scale = Math.min(1, reach.high / box.height, WIDEST / across);
  const matrix = new DOMMatrix().scale(scale).translate(-left, -top).multiply(upright);
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [across, down].map((size) => Math.max(1, Math.floor(size * scale)));
  const context = canvas.getContext("2d", { willReadFrequently: true });
  context.fillStyle = "#fff";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingQuality = "high";
  context.setTransform(matrix);
  context.drawImage(image, 0, 0, width, height);

  const { x, y } = matrix.transformPoint({ x: box.x, y: box.y });
  const [halfAcross, halfDown] = [(box.width * scale) / 2, (box.height * scale) / 2];
  return {
    canvas,
    /** From the picture's pixels to the cut-out's. */
    matrix,
    edges: [x - halfAcross, y - halfDown, x + halfAcross, y + halfDown],
    /** The box in the picture that has these edges in the cut-out. */
    boxOf([l, t, r, b]) {
      const middle = matrix.inverse().transformPoint({ x: (l + r) / 2, y: (t + b) / 2 });
      return { x: middle.x, y: middle.y, width: (r - l) / scale, height: (b - t) / scale };
    },
  };
}

/** A canvas as the engine takes a picture: a byte of grey for each pixel, in base 64. */
export function greyOf(canvas) {
  const { data, width, height } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  const grey = new Uint8ClampedArray(width * height);
  for (let n = 0; n < grey.length; n++) {
    grey[n] = 0.299 * data[4 * n] + 0.587 * data[4 * n + 1] + 0.114 * data[4 * n + 2];
  }
  let bytes = "";
  for (let n = 0; n < grey.length; n += CHUNK) bytes += String.fromCharCode.apply(null, grey.subarray(n, n + CHUNK));
  return { width, height, grey: btoa(bytes) };
}

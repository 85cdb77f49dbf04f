// Where a sign belongs in the line, going by its box. An entry is { sign, value, kind, end, box }, as the engine's
// `line` takes it; its `end` is undefined until the user, or the place of the next sign, decides it.

// In heights of a sign.
const WORD_GAP = 0.14;
const NEXT_LINE = 0.6;
const BESIDE = 4;
const SAME_SIGN = 0.7; // the overlap at which a new box replaces an old one

/**
 * The entries with a new one, and its place. It replaces the one that has its box, goes before one that follows it
 * closely in the picture, and else comes last.
 */
export function withEntry(entries, entry, view) {
  const placeOf = (test) => (entry.box ? entries.findIndex(({ box }) => box && test(box)) : -1);
  const same = placeOf((box) => view.overlap(box, entry.box) > SAME_SIGN);
  if (same >= 0) return { entries: entries.with(same, { ...entry, end: entries[same].end }), place: same };
  const following = placeOf((box) => {
    const [right, down] = view.offset(entry.box, box).map((pixels) => pixels / box.height);
    return right > 0 && right < BESIDE && Math.abs(down) < NEXT_LINE / 2;
  });
  const place = following < 0 ? entries.length : following;
  const [before, after] = [entries[place - 1], entries[place]];
  const made = [...entries.slice(0, place), after ? ended(entry, after, view) : entry, ...entries.slice(place)];
  // A gap that the new sign fills was no word end.
  if (before) made[place - 1] = ended(after && before.box ? { ...before, end: undefined } : before, entry, view);
  return { entries: made, place };
}

function ended(entry, next, view) {
  if (!entry.box || !next.box) return entry;
  const height = (entry.box.height + next.box.height) / 2;
  const [right, down] = view.offset(entry.box, next.box);
  if (Math.abs(down) > NEXT_LINE * height || right < -height) return { ...entry, end: "line" };
  const gap = right - (entry.box.width + next.box.width) / 2;
  return { ...entry, end: entry.end ?? (gap > WORD_GAP * height ? "word" : "") };
}

/** The box of the first sign in the last line. */
export function startOfLine(entries) {
  const start = entries.findLastIndex(({ end }, n) => end === "line" && n < entries.length - 1) + 1;
  return entries.slice(start).find(({ box }) => box)?.box;
}

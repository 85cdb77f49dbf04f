// Runs inside/precompile.py in Pyodide, since only that Python can write byte code that it will read.
// Usage: node precompile.mjs PYODIDE_FOLDER WORK_FOLDER
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { pathToFileURL } from "node:url";

const [home, work] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(home, "pyodide.mjs")).href);
const { FS, runPython } = await loadPyodide({
  indexURL: home + sep,
  stdLibURL: join(work, "library.zip"),
  env: { PYTHONHASHSEED: "0" },
});
FS.mkdir("/sources");
FS.mkdir("/compiled");
const archives = readdirSync(join(work, "sources"));
for (const name of archives) FS.writeFile(`/sources/${name}`, readFileSync(join(work, "sources", name)));
runPython(readFileSync(new URL("inside/precompile.py", import.meta.url), "utf8"));
for (const name of [...archives, "stdlib.zip"]) writeFileSync(join(work, name), FS.readFile(`/compiled/${name}`));

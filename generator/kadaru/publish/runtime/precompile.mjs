// Runs precompile.py in Pyodide, since only that Python can write byte code that it will read.
// Usage: node precompile.mjs PYODIDE_FOLDER WORK_FOLDER
import { readFileSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { pathToFileURL } from "node:url";

const [home, work] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(home, "pyodide.mjs")));
const pyodide = await loadPyodide({ indexURL: home + sep, env: { PYTHONHASHSEED: "0" } });
pyodide.FS.writeFile("/sources.zip", readFileSync(join(work, "sources.zip")));
pyodide.runPython(readFileSync(new URL("precompile.py", import.meta.url), "utf8"));
for (const name of ["stdlib.zip", "engine.zip"]) {
  writeFileSync(join(work, name), pyodide.FS.readFile(`/${name}`));
}

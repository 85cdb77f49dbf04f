import js from "@eslint/js";
import globals from "globals";

const WORKERS = ["theme/static/{worker,downloads}.js", "theme/templates/sw.js", "generator/**/stand-down.js"];

export default [
  { ignores: ["theme/0.1.0/"] },
  js.configs.recommended,
  { rules: { eqeqeq: ["error", "smart"], "prefer-const": "error" } },
  { files: ["{theme,generator}/**/*.js"], ignores: WORKERS, languageOptions: { globals: globals.browser } },
  { files: WORKERS, languageOptions: { globals: { ...globals.worker, ...globals.serviceworker } } },
  { files: ["generator/**/*.mjs"], languageOptions: { globals: globals.node } },
];

import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/bin/", "**/obj/", "**/dist/", "src/*/wwwroot/", "artifacts/"] },
  js.configs.recommended,
  { files: ["src/**", "samples/**"], languageOptions: { globals: globals.browser } },
  {
    files: ["tests/**", "benchmarks/**", "tools/**", "src/Calendar.Browser/bundle.js"],
    languageOptions: { globals: globals.node },
  },
  { rules: { eqeqeq: "error", "prefer-const": "error" } },
];

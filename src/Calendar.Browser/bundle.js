// Makes the checked-in bundles of the script and the stylesheets. With --check, it writes nothing
// and fails if one is stale.

import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const BROWSER_DIST = "src/Calendar.Browser/dist";
const TEMPLATES_DIST = "src/Calendar.Templates/BuiltIn/dist";
const BLAZOR_DIST = "src/Calendar.Blazor/wwwroot";
const ASPNETCORE_DIST = "src/Calendar.AspNetCore/wwwroot";
const VIEW_STYLES = "src/Calendar.Templates/BuiltIn/Styles/index.css";

/** @type {import("esbuild").BuildOptions} */
const SCRIPT = { format: "esm", target: "es2023", minify: true, sourcemap: true };

/** @type {import("esbuild").BuildOptions[]} */
const BUNDLES = [
  {
    entryPoints: {
      calendar: "src/Calendar.Browser/index.js",
      editor: "src/Calendar.Browser/editor.js",
    },
    outdir: BROWSER_DIST,
    ...SCRIPT,
  },
  {
    entryPoints: {
      "Calendar.Blazor.lib.module": "src/Calendar.Browser/blazor.js",
      editor: "src/Calendar.Browser/editor.js",
      calendar: "src/Calendar.Browser/styles/blazor.css",
    },
    outdir: BLAZOR_DIST,
    ...SCRIPT,
    sourcemap: false,
  },
  {
    entryPoints: { "Calendar.AspNetCore.lib.module": "src/Calendar.Browser/placed.js" },
    outdir: ASPNETCORE_DIST,
    ...SCRIPT,
    sourcemap: false,
  },
  {
    entryPoints: { interactive: "src/Calendar.Browser/styles/index.css" },
    outdir: BROWSER_DIST,
    minify: true,
  },
  // The one that pages carry.
  { entryPoints: { "calendar.min": VIEW_STYLES }, outdir: TEMPLATES_DIST, minify: true },
  // The one that users copy and edit.
  { entryPoints: { calendar: VIEW_STYLES }, outdir: TEMPLATES_DIST },
];

/** @returns {Promise<Map<string, string>>} The text of each file, by its path. */
async function bundleAll() {
  const files = new Map();
  for (const options of BUNDLES) {
    const result = await build({ ...options, absWorkingDir: ROOT, bundle: true, write: false });
    for (const file of result.outputFiles) files.set(file.path, file.text);
  }
  return files;
}

/** @returns {string[]} The paths of the files that are there now. */
function existingBundles() {
  return [BROWSER_DIST, TEMPLATES_DIST, BLAZOR_DIST, ASPNETCORE_DIST].flatMap((name) => {
    const folder = join(ROOT, name);
    mkdirSync(folder, { recursive: true });
    return readdirSync(folder).map((file) => join(folder, file));
  });
}

/** @param {Map<string, string>} files */
function check(files) {
  const paths = new Set([...existingBundles(), ...files.keys()]);
  for (const path of paths) {
    if (existsSync(path) && readFileSync(path, "utf8") === files.get(path)) continue;

    console.error(`${relative(ROOT, path)} is stale. Run "npm run bundle" and commit the result.`);
    process.exitCode = 1;
  }
}

/** @param {Map<string, string>} files */
function write(files) {
  for (const path of existingBundles()) rmSync(path);
  for (const [path, text] of files) writeFileSync(path, text);
}

const files = await bundleAll();
if (process.argv.includes("--check")) check(files);
else write(files);

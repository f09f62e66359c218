// Makes one page of the script, the styles and the module: node build.js MODULE.wasm PAGE.html

import { createHash } from "node:crypto";
import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { brotliCompressSync, constants } from "node:zlib";
import { build } from "esbuild";

/** Room is left for an assignment. */
const MOST_BYTES = 2_900_000;
const HERE = dirname(fileURLToPath(import.meta.url));

/**
 * The bundle of an entry point, and the packages that went into it.
 * @param {string} entry
 * @param {Record<string, string>} define
 */
async function bundle(entry, define = {}) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: HERE,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    target: "es2022",
    format: "esm",
    loader: { ".wasm": "base64" },
    define,
  });
  const folders = Object.keys(metafile.inputs).flatMap(
    (path) => /^node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  return { text: outputFiles[0]?.text ?? "", packages: [...new Set(folders)].sort() };
}

/** @param {string} folder */
async function licence(folder) {
  const name = (await readdir(join(HERE, folder))).find((file) => /^LICENSE(-MIT.*)?$/.test(file));
  return readFile(join(HERE, folder, name ?? "LICENSE"), "utf8");
}

/**
 * Their licences ask that the notices go with every copy.
 * @param {string[]} packages
 */
async function licences(packages) {
  const texts = await Promise.all([".."].concat(packages).map((folder) => licence(folder)));
  const names = ["counterword", ...packages.map((folder) => folder.replace("node_modules/", ""))];
  const holders = (/** @type {string} */ text) => names.filter((_, index) => texts[index] === text).join(", ");
  return [...new Set(texts)].map((text) => `${holders(text)}:\n\n${text.replaceAll("--", "-")}`).join("\n");
}

/**
 * The digest of the module's source, by which the program tells a page of another version.
 * @param {Buffer} module
 */
function version(module) {
  const found = /counterword source [0-9a-f]{16}/.exec(module.toString("latin1"));
  if (!found) throw new Error("this is not the workbench's module");
  return found[0];
}

const [modulePath, pagePath] = process.argv.slice(2);
if (!modulePath || !pagePath) throw new Error("usage: node build.js MODULE.wasm PAGE.html");
const module = await readFile(modulePath);
const worker = await bundle("src/core/worker.ts");
const script = await bundle("src/main.ts", { WORKER: JSON.stringify(worker.text) });
/** @type {Record<string, string>} */
const parts = {
  LICENCES: await licences(script.packages),
  VERSION: version(module),
  HASH: createHash("sha256").update(script.text).digest("base64"),
  STYLE: (await bundle("src/style.css")).text,
  MODULE: brotliCompressSync(module, { params: { [constants.BROTLI_PARAM_LGWIN]: 24 } }).toString("base64"),
  SCRIPT: script.text,
};
const template = await readFile(join(HERE, "src/index.html"), "utf8");
const page = template.replace(/@([A-Z]+)@/g, (_, name) => parts[name] ?? "");
const bytes = Buffer.byteLength(page);
if (bytes > MOST_BYTES) throw new Error(`the page has ${bytes} bytes, and may have ${MOST_BYTES}`);
await mkdir(dirname(pagePath), { recursive: true });
await writeFile(pagePath, page);
console.log(`wrote ${pagePath} (${bytes} bytes)`);

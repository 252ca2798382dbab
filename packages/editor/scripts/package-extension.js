// Builds the .vsix. tsserver looks for a plugin in the extension's node_modules, so a small copy of Corinna goes there,
// with its dependencies bundled in.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";

const SOURCE = join(import.meta.dirname, "../vscode");
const ROOT = join(import.meta.dirname, "../../..");
const ENTRIES = ["typescript.cjs", "typescript/service.cjs", "content-mapper.cjs"];

const readManifest = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
const writeManifest = (folder, manifest) =>
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest, null, 2));

const extension = readManifest(SOURCE);
const { name, version, typesVersions, typescript } = readManifest(ROOT);
const { out = join(SOURCE, `${extension.name}-${extension.version}.vsix`) } = parseArgs({
  options: { out: { type: "string" } },
}).values;

const stage = mkdtempSync(join(tmpdir(), "corinna-vsix-"));
try {
  const carried = join(stage, "node_modules", name);
  await build({
    entryPoints: ENTRIES.map((entry) => join(ROOT, "dist", entry)),
    outdir: join(carried, "dist"),
    outExtension: { ".js": ".cjs" },
    bundle: true,
    platform: "node",
    target: "node20",
    logLevel: "error",
  });
  cpSync(join(ROOT, "dist/runtime.d.cts"), join(carried, "dist/runtime.d.cts"));
  writeManifest(carried, { name, version, typesVersions, typescript });

  for (const file of extension.files) cpSync(join(SOURCE, file), join(stage, file), { recursive: true });
  cpSync(join(ROOT, "LICENSE"), join(stage, "LICENSE"));
  const files = [...extension.files, "LICENSE", "node_modules"];
  writeManifest(stage, { ...extension, files, dependencies: { [name]: version } });
  await createVSIX({ cwd: stage, packagePath: resolve(out), allowMissingRepository: true, useYarn: false });
} finally {
  rmSync(stage, { recursive: true, force: true });
}

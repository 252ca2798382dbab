import { existsSync, readdirSync } from "node:fs";
import { defineConfig } from "tsdown";

/** Each file under a workspace's src/entries/ is built to the same path under dist/. */
function findEntries() {
  const folders = readdirSync("packages").map((name) => `./packages/${name}/src/entries`);
  const entries = folders.filter(existsSync).flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith(".ts"))
      .map((file) => [file.slice(0, -".ts".length).replaceAll("\\", "/"), `${folder}/${file}`]),
  );
  return Object.fromEntries(entries);
}

// Users install one package, so the workspaces are bundled into the root's dist/. Nothing else is.
const shared = {
  format: ["esm", "cjs"],
  dts: { oxc: true },
  fixedExtension: true,
  deps: { alwaysBundle: [/^@corinna\//], neverBundle: [/^(?!@corinna\/|\w:)[\w@]/] },
  logLevel: "warn",
};

export default defineConfig([
  // On its own, so that it shares no chunk with code that needs Node.
  { ...shared, platform: "neutral", target: "es2022", entry: { runtime: "./packages/runtime/src/index.ts" } },
  { ...shared, target: "node20.19", entry: findEntries() },
]);

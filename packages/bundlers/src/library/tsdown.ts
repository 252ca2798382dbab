// tsdown's declarations come from rolldown-plugin-dts, which makes an entry `a.d.ts` for each entry `a.ts`.
import { DECLARATION_FILE, declarationName, OWN_FILE } from "@corinna/host";
import { readFileSync } from "node:fs";
import type { NormalizedInputOptions, OutputBundle, PluginContext } from "rollup";
import { Declarations } from "./declarations.ts";

/** Stands in for that plugin's generator. The rest of it, which bundles declarations, works as ever. */
export class TsdownDeclarations {
  #declarations: Declarations | undefined;
  #isStale = true;
  /** The text of each entry's declarations, by its id. */
  readonly #entries = new Map<string, string>();

  async start(context: PluginContext, { input, plugins }: NormalizedInputOptions): Promise<void> {
    if (!plugins?.some(({ name }) => name === "rolldown-plugin-dts:generate")) return;
    const entries: [name: string | undefined, path: string][] = [];
    for (const [name, specifier] of Object.entries(input)) {
      const resolved = (await context.resolve(specifier)) ?? (await context.resolve(`./${specifier}`));
      if (resolved) entries.push([Array.isArray(input) ? undefined : name, resolved.id]);
    }
    if (entries.length === 0) return;
    this.#declarations ??= new Declarations(entries.map(([, path]) => path));
    // Each format is a build of its own.
    if (this.#isStale) this.#declarations.write();
    this.#isStale = false;

    for (const [name, path] of entries) {
      const ours = this.#declarations.pathFor(path);
      if (!ours) continue;
      const id = declarationName(path);
      this.#entries.set(id, forwardTo(ours));
      // The plugin does not know this extension.
      if (OWN_FILE.test(path)) context.emitFile({ type: "chunk", id, name: name && `${name}.d` });
    }
  }

  expire(): void {
    this.#isStale = true;
  }

  load(id: string): string | undefined {
    return this.#entries.get(id);
  }
}

/** Comments name each module's file. The folder of ours is new each time, and would make no two builds alike. */
export function forgetTemporaryFolder(bundle: OutputBundle): void {
  for (const file of Object.values(bundle)) {
    if (file.type !== "chunk" || !DECLARATION_FILE.test(file.fileName)) continue;
    file.code = file.code.replace(/(?<=^\/\/#region ).*corinna-types-\w+\/types\//gm, "");
  }
}

type InputOptions = (options: { plugins: unknown[] }, format: string, pass: { cjsDts: boolean }) => unknown;

export interface TsdownConfig {
  inputOptions?: InputOptions | object;
}

/** A build for declarations alone empties each module that it knows, so ours could import nothing. */
const WITHOUT_CODE = { name: "corinna:without-code", load: { filter: { id: OWN_FILE }, handler: () => "export {};" } };

/** The declarations for CommonJS are made in a build of their own, which tsdown gives none of the user's plugins. */
export function joinEveryPass(config: TsdownConfig, plugin: object): void {
  const given = config.inputOptions;
  const inputOptions: InputOptions = (options, format, pass) => {
    if (pass.cjsDts) options.plugins.push(WITHOUT_CODE, plugin);
    return typeof given === "function" ? given(options, format, pass) : given;
  };
  config.inputOptions = inputOptions;
}

function forwardTo(path: string): string {
  const hasDefault = /^export default\b|\bdefault\b[^{}]*\}(?: from\b.*|;?)$/m.test(readFileSync(path, "utf8"));
  const from = `from ${JSON.stringify(path)};\n`;
  return `export * ${from}${hasDefault ? `export { default } ${from}` : ""}`;
}

import { cacheKey } from "@corinna/host";
import type { Output } from "@swc/core";
import { createHash } from "node:crypto";
import { basename, resolve } from "node:path";
import { swcCore } from "./core.ts";
import type { Options, Purpose } from "./options.ts";
import { readConfig, withChanges, withEntryAsKey } from "./swcrc.ts";
import { sourceOf, transform, transformSync } from "./transform.ts";

export interface JestOptions extends Options {
  experimental?: { customCoverageInstrumentation?: { enabled: boolean; [setting: string]: unknown } };
}

/** What Jest says of one file. */
export interface Request {
  instrument?: boolean;
  supportsStaticESM?: boolean;
  configString?: string;
}

export interface Transformer {
  canInstrument: boolean;
  process(source: string, filename: string, request: Request): Output;
  processAsync(source: string, filename: string, request: Request): Promise<Output>;
  getCacheKey(source: string, filename: string, request: Request): string;
}

const COVERAGE_PLUGIN = "swc-plugin-coverage-instrument";

export function createTransformer({ experimental, ...options }: JestOptions = {}): Transformer {
  const given = withEntryAsKey(options);
  const swc = swcCore("corinna/swc/jest");
  const { enabled: canInstrument = false, ...coverage } = experimental?.customCoverageInstrumentation ?? {};

  function optionsFor(filename: string, { instrument, supportsStaticESM }: Request): Options {
    const { module, sourceMaps, env, jsc = {} } = readConfig({ ...given, filename }).effective;
    const plugins = jsc.experimental?.plugins ?? [];
    const addsCoverage = instrument && canInstrument && !plugins.some(([name]) => name === COVERAGE_PLUGIN);
    return withChanges(given, {
      filename,
      // Jest reads a source as a URL, which a folder with a # in its name would cut short.
      sourceFileName: given.sourceFileName ?? basename(filename),
      module: { ...module, type: supportsStaticESM ? "es6" : "commonjs" },
      sourceMaps: sourceMaps || "inline",
      jsc: {
        // SWC's own default is ES5.
        target: env ? undefined : (jsc.target ?? "es2023"),
        baseUrl: jsc.baseUrl && resolve(jsc.baseUrl),
        // Hoists jest.mock().
        transform: { hidden: { jest: true } },
        experimental: addsCoverage ? { plugins: [...plugins, [COVERAGE_PLUGIN, coverage]] } : undefined,
      },
    } as Options);
  }

  function argumentsFor(filename: string, request: Request): [Options, Purpose] {
    const format = request.supportsStaticESM ? "module" : undefined;
    return [optionsFor(filename, request), { format, isForCoverage: request.instrument }];
  }

  return {
    canInstrument,
    process: (source, filename, request) => transformSync(swc, source, ...argumentsFor(filename, request)),
    // Jest calls this one only for ES modules.
    processAsync: (source, filename, request) =>
      transform(swc, source, ...argumentsFor(filename, { ...request, supportsStaticESM: true })),
    getCacheKey(source, filename, request) {
      const { effective } = readConfig(optionsFor(filename, request));
      const ours = cacheKey(filename, effective.corinna);
      const parts = [
        sourceOf(source, { filename }),
        swc.version,
        effective,
        ours,
        request.instrument,
        request.configString,
      ];
      return createHash("sha256").update(JSON.stringify(parts)).digest("hex");
    },
  };
}

// What happens at each pause in typing: Corinna's syntax out, and every error that can be found without running.
import type * as t from "@babel/types";
import * as compiler from "@corinna/compiler";
import type { Diagnostic, MappedCode, Span } from "@corinna/compiler";
import { mayHaveJsx } from "@corinna/host/lower/detect";
import { parseJavaScript } from "@corinna/host/parse-javascript";
import { nodesOf } from "@corinna/host/references";

export interface Problem extends Diagnostic<string> {
  severity: "error" | "warning";
}

export interface Compiled extends MappedCode {
  filename: string;
  /** Undefined if the source has no Corinna syntax. */
  spans: Span[] | undefined;
  /** Every node of `code`, outermost first. */
  nodes: t.Node[];
  legacyDecorators: boolean;
}

export interface Translation {
  /** Undefined if there are errors. */
  compiled?: Compiled;
  problems: Problem[];
}

/** There is no tsconfig.json, so a comment stands for its option. */
const LEGACY_COMMENT = /^[ \t]*\/\/\s*@experimentalDecorators\b(?!:\s*false)/m;

/** There is no file name to say whether `<a>` starts a cast or JSX, so the reading that gets further counts. */
export function translate(source: string): Translation {
  const plain = translateAs("playground.cor", source);
  if (plain.compiled || !mayHaveJsx(source)) return plain;
  const withJsx = translateAs("playground.corx", source);
  return firstSyntaxError(withJsx) >= firstSyntaxError(plain) ? withJsx : plain;
}

function firstSyntaxError({ problems }: Translation): number {
  return problems.find(({ code }) => code === "syntax")?.start ?? Infinity;
}

function translateAs(filename: string, source: string): Translation {
  try {
    const output = compiler.translate(source, { filename, sourceType: "module" });
    const mapped = {
      code: output?.code ?? source,
      map: output ? compiler.toSourceMap(output, source, filename) : null,
    };
    // The compiler passes on what is not its own syntax, in part unread.
    const { nodes, legacyDecorators } = parseCompiled(mapped, filename);
    return {
      compiled: { ...mapped, filename, spans: output?.spans, nodes, legacyDecorators },
      problems: (output?.warnings ?? []).map((warning) => ({ ...warning, severity: "warning" })),
    };
  } catch (error) {
    return { problems: problemsIn(error) };
  }
}

/** Only legacy decorators can stand on a parameter, so one that does makes them all legacy. */
function parseCompiled(compiled: MappedCode, filename: string): Pick<Compiled, "nodes" | "legacyDecorators"> {
  const parse = (parserPlugins?: ["decorators-legacy"]): t.Node[] => {
    const { plugins } = compiler.dialectOf(compiled.code, { filename, parserPlugins });
    const outsideFunctions = { allowReturnOutsideFunction: false, allowNewTargetOutsideFunction: false };
    return nodesOf(parseJavaScript(compiled, filename, { sourceType: "module", plugins, ...outsideFunctions }).program);
  };
  try {
    if (!LEGACY_COMMENT.test(compiled.code)) return { nodes: parse(), legacyDecorators: false };
  } catch (error) {
    if (!problemsIn(error)[0]!.message.includes("decorate parameters")) throw error;
  }
  return { nodes: parse(["decorators-legacy"]), legacyDecorators: true };
}

/** Any other error, such as a parser's overflowing stack, is put at the top, so that the page goes on working. */
export function problemsIn(error: unknown): Problem[] {
  const diagnostics =
    error instanceof compiler.CompileError
      ? error.diagnostics
      : compiler.toDiagnostics("", [{ code: "not_compiled", message: String(error), start: 0, end: 0 }]);
  return diagnostics.map((diagnostic) => ({ ...diagnostic, severity: "error" }));
}

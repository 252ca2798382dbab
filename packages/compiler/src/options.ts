import type { ParserPlugin } from "@babel/parser";
import { likelyMeant } from "./diagnostics/spelling.ts";

/** The options that users set, in a host's config or under `corinna` in package.json. */
export interface Options {
  /** The specifier that emitted code imports, or `"inline"` for output with no dependency. */
  runtime?: string;
  /** `"ignore"` leaves out the check for unknown arguments. */
  unknownArguments?: "throw" | "ignore";
  /** More `:via` kinds and operations, each as the source of an arrow function. */
  handlers?: Record<string, Record<string, string>>;
}

export interface CompileOptions extends Options {
  /** Its extension decides between JavaScript, TypeScript and JSX. Without one, the source is read as `.cor`. */
  filename?: string;
  /** How the runtime is loaded. `"unambiguous"` means by `import` if the file has module syntax, else by `require`. */
  sourceType?: "module" | "commonjs" | "unambiguous";
  /** Plugins for `@babel/parser`, in place of those that the extension implies. */
  parserPlugins?: readonly ParserPlugin[];
  /** @deprecated It changes nothing: all output survives a tool that moves class fields into the constructor. */
  lowersFields?: boolean;
}

export class OptionError extends TypeError {
  override name = "OptionError";
  readonly code = "invalid_option";
}

type Rule = [isValid: (value: unknown) => boolean, expectation: string];

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const USER_RULES: Record<string, Rule> = {
  runtime: [(value) => typeof value === "string" && value !== "", 'a module specifier or "inline"'],
  unknownArguments: [(value) => value === "throw" || value === "ignore", '"throw" or "ignore"'],
  handlers: [
    (value) => isRecord(value) && Object.values(value).every(isRecord),
    'an object of kinds, as in { Money: { halve: "() => $value /= 2" } }',
  ],
};

const COMPILE_RULES: Record<string, Rule> = {
  ...USER_RULES,
  filename: [(value) => typeof value === "string", "a string"],
  sourceType: [
    (value) => value === "module" || value === "commonjs" || value === "unambiguous",
    '"module", "commonjs" or "unambiguous"',
  ],
  parserPlugins: [Array.isArray, "an array of plugins for @babel/parser"],
  lowersFields: [(value) => typeof value === "boolean", "a boolean"],
};

/** Throws an `OptionError` unless `options` is a valid set of user options. `origin` says where they were set. */
export function checkOptions(options: unknown, origin?: string): asserts options is Options {
  check(options, USER_RULES, origin);
}

export function checkCompileOptions(options: unknown): asserts options is CompileOptions {
  check(options, COMPILE_RULES);
}

function check(options: unknown, rules: Record<string, Rule>, origin?: string): void {
  const where = origin ? ` in ${origin}` : "";
  if (!isRecord(options)) throw new OptionError(`Corinna's options${where} must be an object.`);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      const names = Object.keys(rules);
      const meant = likelyMeant(name, names);
      const advice = meant ? `Did you mean "${meant}"?` : `It has ${names.map((each) => `"${each}"`).join(", ")}.`;
      throw new OptionError(`Corinna has no option "${name}"${where}. ${advice}`);
    }
    const [isValid, expectation] = rules[name]!;
    if (value !== undefined && !isValid(value)) {
      throw new OptionError(`Corinna's option "${name}"${where} must be ${expectation}.`);
    }
  }
}

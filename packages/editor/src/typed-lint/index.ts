// Typed rules, in files with the syntax and in those that import them. typescript-eslint's own parser does the
// parsing, and gets its program from us.
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { HostError, OWN_EXTENSIONS, resolvePeer, VERSION } from "@corinna/host";
import type { TypeScript } from "@corinna/host/checker/typescript";
import type { Linter } from "eslint";
import { filesInProgress, processor } from "../eslint/processor.ts";
import { Projects } from "./projects.ts";
import type { ProjectOptions } from "./projects.ts";
import { parseAndBind, programOverStandIn } from "./services.ts";
import type { Services } from "./services.ts";

const DOOR = "corinna.configs.typeChecked";

interface Parser {
  parseForESLint(text: string, options: object): Omit<Linter.ESLintParseResult, "services"> & { services: Services };
}

/** The user's text of each file that is being linted. */
const sources = new Map<string, string>();

export const typedProcessor: Linter.Processor = {
  ...processor,
  meta: { name: "corinna/typed", version: VERSION },
  preprocess(text, filename) {
    sources.set(filename, text.replace(/^\uFEFF/, ""));
    return processor.preprocess!(text, filename);
  },
  postprocess(lists, filename) {
    sources.delete(filename);
    return processor.postprocess!(lists, filename);
  },
};

let loaded: { parser: Parser; ts: TypeScript; projects: Projects } | undefined;

export const typedParser: Linter.Parser = {
  meta: { name: DOOR, version: VERSION },

  parseForESLint(text: string, options: ProjectOptions & { filePath: string }) {
    const { filePath } = options;
    const { parser, ts, projects } = (loaded ??= load(dirname(filePath)));
    const fileName = resolve(filePath).replaceAll("\\", "/");
    const given = { ...options, extraFileExtensions: OWN_EXTENSIONS };
    const project = options.project || options.projectService ? projects.of(fileName, options) : undefined;
    // It wants no types, or typescript-eslint has its own answer to a file outside every project.
    if (!project) return parser.parseForESLint(text, given);

    const withProgram = (program: unknown): ReturnType<Parser["parseForESLint"]> =>
      parser.parseForESLint(text, { ...given, project: false, projectService: false, programs: [program] });
    const { program, file } = project.programWith(fileName, sources.get(filePath) ?? text);
    const standIn = filesInProgress.get(filePath)?.file?.standIn;
    if (!standIn || !file?.model) return withProgram(program);

    const viewTree = program.getSourceFile(fileName)!;
    const standInTree = parseAndBind(ts, text, viewTree);
    const over = programOverStandIn(ts, program, { standIn, standInTree, file, viewTree });
    const result = withProgram(over.program);
    // Rules also come to nodes of the view, as the declarations of symbols.
    const back = result.services.tsNodeToESTreeNodeMap;
    result.services.tsNodeToESTreeNodeMap = {
      get: (node) => back.get(over.originalOf(node)),
      has: (node) => back.has(over.originalOf(node)),
    };
    return result;
  },
};

function load(folder: string): NonNullable<typeof loaded> {
  let path: string;
  try {
    path = resolvePeer("@typescript-eslint/parser", DOOR, folder);
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    path = resolvePeer("typescript-eslint", DOOR, folder);
  }
  const require = createRequire(path);
  const module = require(path) as Parser & { parser?: Parser };
  // The nodes of our programs must be of the TypeScript that the rules use.
  const ts: TypeScript = require("typescript");
  return { parser: module.parser ?? module, ts, projects: new Projects(ts) };
}

import { checkOptions } from "@corinna/compiler";
import type { Options } from "@corinna/compiler";
import { cacheKey, CODE_NUMBERS, isUserError, nearestPackage } from "@corinna/host";
import { createMessageConnection } from "vscode-jsonrpc/node";
import type { OpenProjectParams, OpenProjectResult, TransformParams } from "./protocol.ts";

interface Project {
  options: Options;
  explicitOverrides: boolean;
}

export function serveContentMapper(input: NodeJS.ReadableStream, output: NodeJS.WritableStream): void {
  const projects = new Map<string, Project>();
  const connection = createMessageConnection(input, output);

  connection.onRequest("initialize", () => ({ positionEncoding: "utf-16", diagnosticSource: "corinna" }));
  connection.onRequest("openProject", (params: OpenProjectParams) => {
    const project: Project = { options: {}, explicitOverrides: !!params.compilerOptions.noImplicitOverride };
    projects.set(params.projectHandle, project);
    return openProject(params, project);
  });
  connection.onRequest("closeProject", ({ projectHandle }: { projectHandle: string }) => {
    projects.delete(projectHandle);
    return null;
  });
  // TypeScript gives a mapper five seconds to start, so the compiler is not loaded before it is needed.
  connection.onRequest("transform", async (params: TransformParams) => {
    const { options, explicitOverrides } = projects.get(params.projectHandle)!;
    const { transform } = await import("./transform.ts");
    return transform(params.fileName, params.content, options, explicitOverrides);
  });
  connection.listen();
}

function openProject({ configFileName, options }: OpenProjectParams, project: Project): OpenProjectResult {
  const result: OpenProjectResult = { configIdentity: "defaults", watchedFiles: [], optionDiagnostics: [] };
  try {
    const given = options ?? {};
    checkOptions(given);
    project.options = given;
    const packagePath = configFileName && nearestPackage(configFileName)?.path;
    if (packagePath) result.watchedFiles.push(packagePath);
    if (configFileName) result.configIdentity = cacheKey(configFileName, given);
  } catch (error) {
    if (!isUserError(error)) throw error;
    result.optionDiagnostics.push({ path: [], messageText: error.message, code: CODE_NUMBERS.invalid_option });
  }
  return result;
}

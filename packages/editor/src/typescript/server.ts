import { checkOptions } from "@corinna/compiler";
import type { Options } from "@corinna/compiler";
import { cacheKey, CODE_NUMBERS, isUserError, nearestPackage, resolveOptions } from "@corinna/host";
import { createMessageConnection } from "vscode-jsonrpc/node";
import type { OpenProjectParams, OpenProjectResult, TransformParams, TransformResult } from "./protocol.ts";
import { transform, unchanged } from "./transform.ts";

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
  connection.onRequest("transform", (params: TransformParams) =>
    transformFile(params, projects.get(params.projectHandle)!),
  );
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

function transformFile({ fileName, content }: TransformParams, project: Project): TransformResult {
  try {
    return transform(fileName, content, resolveOptions(fileName, project.options).options, project.explicitOverrides);
  } catch (error) {
    if (!isUserError(error)) throw error;
    const diagnostic = { messageText: error.message, start: 0, length: 0, code: CODE_NUMBERS.invalid_option };
    return { ...unchanged(fileName, content), diagnostics: [diagnostic] };
  }
}

import { checkOptions } from "@corinna/compiler";
import type { Options } from "@corinna/compiler";
import { cacheKey, CODE_NUMBERS, isUserError, nearestPackage } from "@corinna/host";
import type { OpenProjectParams, OpenProjectResult } from "./protocol.ts";

export interface Project {
  options: Options;
  explicitOverrides: boolean;
}

/** Puts the options into `project`, if they are right. */
export function openProject({ configFileName, options }: OpenProjectParams, project: Project): OpenProjectResult {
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

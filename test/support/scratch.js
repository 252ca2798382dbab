import { onTestFinished } from "vitest";
import { makeProject } from "./project.js";

/** A project with these files, which lasts until the current test ends. */
export function scratch(files, options) {
  const project = makeProject({ files, ...options });
  onTestFinished(project.remove);
  return project;
}

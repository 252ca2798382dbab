export { poll } from "./poll.js";
export { CLI, makeProject, ROOT } from "./project.js";
export { run, start } from "./run.js";

// "corinna/typescript": the plugin for the language service of TypeScript 5.9 and 6.
import { createPlugin } from "../tsserver/plugin.ts";

/** tsserver calls this with its own copy of TypeScript. */
const plugin: (modules: { typescript: unknown }) => object = ({ typescript }) => createPlugin(typescript as never);

export default plugin;

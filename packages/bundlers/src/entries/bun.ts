// What users preload, or import, as "corinna/bun".
import { bunPlugin } from "../bun.ts";

(globalThis as { Bun?: { plugin(plugin: object): void } }).Bun?.plugin(bunPlugin());

export default bunPlugin;

import type { Options } from "@corinna/compiler";
import { plugin } from "../plugin.ts";

/** `plugins: ["corinna/babel"]`. Babel's own types are left out, because they differ between its versions. */
const corinna = plugin as (api: object, options: Options, dirname: string) => object;

export default corinna;

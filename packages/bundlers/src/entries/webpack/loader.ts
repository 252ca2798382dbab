import { load } from "../../webpack/loader.ts";

/** Raw, so that a file which is not ours to change keeps its bytes. */
const loader: typeof load & { raw: true } = Object.assign(load, { raw: true as const });
export default loader;

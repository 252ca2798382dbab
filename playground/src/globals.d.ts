// What build.js supplies.
declare const EXAMPLES: { title: string; source: string }[];

/** `corinna/runtime`, as CommonJS. */
declare const RUNTIME_SOURCE: string;

declare module "*.wasm" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}

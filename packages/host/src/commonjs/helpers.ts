// The functions that converted code may need. Each is written into the file, under a name that is free there.

/** Node's scan for exports knows `__exportStar(require("x"), exports)` by that name. */
export const HELPERS = {
  __importDefault: `(m) { return m && m.__esModule ? m : { default: m }; }`,

  __importStar: `(m) {
  if (m && m.__esModule) return m;
  const copy = {};
  for (const key of Object.getOwnPropertyNames(m ?? {})) {
    const get = () => m[key], set = (value) => Object.defineProperty(copy, key, { value, writable: true });
    if (key !== "default") Object.defineProperty(copy, key, { enumerable: true, configurable: true, get, set });
  }
  copy.default = m;
  return copy;
}`,

  __reexport: `(to, key, get) { Object.defineProperty(to, key, { enumerable: true, configurable: true, get }); }`,

  __exportStar: `(m, to) {
  for (const key in m) {
    if (key === "default" || Object.hasOwn(to, key)) continue;
    Object.defineProperty(to, key, { enumerable: true, configurable: true, get: () => m[key] });
  }
}`,

  // Node gives all the exports of a converted module as its default export.
  __imported: `(m) { return m.default && m.default.__esModule ? m.default : m; }`,

  __importMeta: `() {
  const { pathToFileURL, URL } = module.require("node:url");
  const url = pathToFileURL(__filename).href;
  function resolve(name) {
    if (/^\\.{0,2}\\/|^[a-z]+:/.test(name)) return new URL(name, url).href;
    const found = module.constructor.createRequire(__filename).resolve(name);
    return found === name ? "node:" + name : pathToFileURL(found).href;
  }
  return { url, filename: __filename, dirname: __dirname, main: require.main === module, resolve };
}`,
} as const;

export type Helper = keyof typeof HELPERS;

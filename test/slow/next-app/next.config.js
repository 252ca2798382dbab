import withCorinna from "corinna/next";
import { parse } from "node:path";

const shout = `${import.meta.dirname}/shout-loader.cjs`;
const sign = `${import.meta.dirname}/sign-loader.cjs`;

export default withCorinna({
  agentRules: false,
  allowedDevOrigins: ["127.0.0.1"],
  experimental: { serverSourceMaps: true, cpus: 1, swcPlugins: [["corinna/swc", { unknownArguments: "throw" }]] },
  turbopack: {
    // The test links its packages from elsewhere on the disk.
    root: parse(import.meta.dirname).root,
    rules: { "*.txt": { loaders: [shout], as: "*.js" }, "gate.ts": { loaders: [sign] } },
  },
  webpack(config) {
    config.module.rules.push({ test: /\.txt$/, loader: shout }, { test: /gate\.ts$/, loader: sign });
    return config;
  },
});

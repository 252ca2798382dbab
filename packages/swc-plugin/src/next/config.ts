import type { Options } from "@corinna/compiler";
import type { ResolveOptions } from "@corinna/host";

/** The part of Next's config that we add to. It is spelled out here so that our types do not need Next's. */
export interface NextConfig {
  pageExtensions?: string[];
  transpilePackages?: string[];
  experimental?: { swcPlugins?: unknown[] };
  typescript?: { ignoreBuildErrors?: boolean };
  turbopack?: TurbopackConfig;
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null;
}

export interface TurbopackConfig {
  resolveExtensions?: string[];
  ignoreIssue?: unknown[];
  rules?: Record<string, unknown>;
}

export interface WebpackConfig {
  resolve: ResolveOptions & { extensions: string[] };
  module: { rules: unknown[] };
}

export interface Loader {
  loader: string;
  options: LoaderOptions;
}

export interface LoaderOptions extends Options {
  isForTurbopack?: boolean;
  /** The file is renamed by Turbopack, and built for the browser. */
  isRenamedForBrowser?: boolean;
}

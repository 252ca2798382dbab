/** What our loaders use of the context that webpack, Rspack and Turbopack give them. */
export interface LoaderContext<Options> {
  resourcePath: string;
  rootContext: string;
  mode?: string;
  sourceMap?: boolean;
  getOptions(): Options;
  addDependency(path: string): void;
  addMissingDependency(path: string): void;
  async(): (error: Error | null, code?: string, map?: unknown, extra?: unknown) => void;
}

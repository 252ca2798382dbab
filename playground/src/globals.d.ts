// What build.js supplies.
declare const EXAMPLES: { title: string; source: string }[];

/** What a program may import, by specifier. */
declare const MODULES: Record<string, { code: string; exports: string[] }>;

/** worker/index.ts, bundled. */
declare const WORKER_SOURCE: string;

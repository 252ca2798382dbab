// TypeScript 5 and 6, whose API is in JavaScript. Each host hands us its own copy.
import type ts from "@corinna/typescript-eslint/typescript";

export type { ts };
export type TypeScript = typeof ts;

// The language service as the user sees it: requests and answers in terms of the source, around one that reads the views.
import { findingFor } from "@corinna/host/checker/findings";
import { MappedFile } from "@corinna/host/checker/mapped-file";
import type { ts } from "@corinna/host/checker/typescript";
import { colours } from "./colours.ts";
import { completion } from "./completion.ts";
import type { Context } from "./context.ts";
import { diagnostics } from "./diagnostics.ts";
import { edits } from "./edits.ts";
import { hover } from "./hover.ts";
import { navigation } from "./navigation.ts";
import { rename } from "./rename.ts";
import { structure } from "./structure.ts";
import { withVolar } from "./volar.ts";

export function mapFile(fileName: string, source: string, options: ts.CompilerOptions): MappedFile | undefined {
  try {
    return MappedFile.of(fileName, source, { explicitOverrides: !!options.noImplicitOverride, isPadded: true });
  } catch (error) {
    // Whatever is thrown from here ends the service for the whole project.
    return MappedFile.unreadable(fileName, source, [findingFor(error as Error)]);
  }
}

export function mapService(given: Omit<Context, "volar">): ts.LanguageService {
  const { ts, inner, fileOf } = given;
  const volar = withVolar(ts, inner, fileOf);
  const context: Context = { ...given, volar };
  const features = [diagnostics, completion, hover, colours, navigation, rename, edits, structure];
  return Object.assign({ ...volar }, ...features.map((feature) => feature(context)));
}

// For an editor that must tell whether a rename would change what a name means.
import { Reporter } from "../../diagnostics/reporter.ts";
import { Handlers } from "../../handlers/handlers.ts";
import type { Options } from "../../options.ts";
import type { FileSyntax } from "../../parse/syntax.ts";
import { analyzeClass } from "../classes.ts";
import { resolve } from "../names.ts";
import { FileWalker } from "./file-walker.ts";
import { placeIn } from "./place.ts";
import type { Scope } from "./scope.ts";

/** A use of a variable or of a field's bare name, inside a Corinna class. */
export interface BareName {
  name: string;
  isField: boolean;
  /** Whether `this` here reaches the field. */
  hasThis: boolean;
  /** What is declared between here and the name's own declaration. Each would take over if it had that name. */
  nearer: ReadonlyMap<string, unknown>[];
}

/** In source order. */
export function bareNamesIn(file: FileSyntax, options: Options): BareName[] {
  const context = { file, options, handlers: new Handlers(options.handlers), reporter: new Reporter(file.source) };
  const classes = file.classes.map((syntax) => analyzeClass(syntax, context));
  const walker = new FileWalker(file, classes, context.reporter);
  walker.visit(file.program);
  return walker.references
    .toSorted((a, b) => a.node.start - b.node.start)
    .map((reference) => {
      const { binding, scope: home } = resolve(reference) ?? {};
      const nearer: BareName["nearer"] = [];
      for (let scope: Scope | undefined = reference.scope; scope && scope !== home; scope = scope.parent) {
        if (scope.bindings) nearer.push(scope.bindings);
      }
      const place = binding?.kind === "field" ? placeIn(binding.owner, reference.scope, reference.node) : undefined;
      return {
        name: reference.name,
        isField: binding?.kind === "field" || binding?.kind === "local",
        hasThis: !!place && !place.instance.capture && !place.member.isCheck && !place.member.isBeforeSuper,
        nearer,
      };
    });
}

// What the class model says about an offset of a source.
import type { Range } from "@corinna/compiler";
import type { FieldUse } from "@corinna/compiler/tooling";
import { viewOptionsFor } from "@corinna/host/checker/mapped-file";
import type { MappedFile } from "@corinna/host/checker/mapped-file";
import { sitesOf } from "../view/sites.ts";
import type { Site } from "../view/sites.ts";
import { touches } from "./context.ts";

export interface Mention extends Range {
  field: FieldUse["field"];
  /** Undefined at the declaration. */
  use?: FieldUse;
}

/** Each word that names a field, without any `#`. */
export function mentionsIn({ model }: MappedFile): Mention[] {
  if (!model) return [];
  const declared = model.classes.flatMap((owner) => [
    ...owner.fields,
    ...owner.localFields.flatMap(({ fields }) => fields),
  ]);
  return [
    ...declared.map((field) => ({ start: field.name.start, end: field.name.end, field })),
    ...model.fieldUses.map((use) => {
      const { node, field, spelling } = use;
      const word = "property" in node ? node.property : node;
      const [start, end] = [word.start! + Number(spelling === "private"), word.end!];
      return { start, end, field, use };
    }),
  ];
}

export function mentionAt(file: MappedFile, offset: number): Mention | undefined {
  const at = file.source[offset] === "#" ? offset + 1 : offset;
  return mentionsIn(file).find((mention) => touches(mention, at));
}

export function siteAt({ model, path }: MappedFile, offset: number): Site | undefined {
  return model && sitesOf(model.syntax, viewOptionsFor(path)).find((site) => touches(site, offset));
}

/** Where the view declares the storage of a field, which has its type. */
export function storageOf(file: MappedFile, name: Range): number | undefined {
  const places = file.toView(name.start).filter(({ span }) => span.kind !== "link" && span.sourceStart === name.start);
  return (places.find(({ span }) => file.text[span.start] === "#") ?? places[0])?.offset;
}

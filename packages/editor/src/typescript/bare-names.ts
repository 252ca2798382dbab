// The view offers the fields' bare names only in bodies. In an initializer or a default, a comma would accept some
// global in place of one. So while one is being typed, the appendix declares it for the whole file.
import { contains, isVariableName } from "@corinna/compiler/tooling";
import type { ClassModel, FileModel } from "@corinna/compiler/tooling";

/** The fields whose names start with a word that their class uses and the file does not declare. */
export function fieldsBeingTyped(model: FileModel): Set<string> {
  const { classes, boundNames, isModule } = model;
  // In a script, the declaration would be seen by other files.
  const names = (isModule ? classes : []).flatMap((owner) => {
    const unknown = [...owner.outerNames].filter((name) => !boundNames.has(name));
    return owner.fields
      .map(({ name }) => name.text)
      .filter((name) => unknown.some((word) => name.startsWith(word)))
      .filter((name) => isVariableName(name) && !boundNames.has(name) && !isUsedOutside(model, owner, name));
  });
  return new Set(names);
}

/** If so, a declaration would hide an error or a global. A property or a key is no use. */
function isUsedOutside({ syntax: { tokens } }: FileModel, owner: ClassModel, name: string): boolean {
  for (let index = 0; index < tokens.count; index++) {
    if (!tokens.is(index, name) || tokens.isPropertyName(index) || contains(owner.syntax.body, tokens.range(index)))
      continue;
    const isKey = tokens.is(index + 1, ":") && (tokens.is(index - 1, "{") || tokens.is(index - 1, ","));
    if (!isKey && !tokens.is(index - 1, "field")) return true;
  }
  return owner.outerNames.has(name);
}

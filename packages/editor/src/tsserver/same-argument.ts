// The checker ties an argument's places only where one type reaches them all. These are the others, such as the key that
// a subclass's NEWARGS returns, or the same entry of a method and of its modifier.
import type { Range } from "@corinna/compiler";
import type { ClassModel } from "@corinna/compiler/tooling";
import type { MappedFile } from "@corinna/host/checker/mapped-file";
import { argumentWordsOf } from "../view/argument-names.ts";
import type { ArgumentWord } from "../view/argument-names.ts";
import { touches } from "./context.ts";
import type { Context } from "./context.ts";
import { lineageOf } from "./hierarchy.ts";

export interface ArgumentPlace extends ArgumentWord {
  file: MappedFile;
}

/** The places, in every file of the project, of the argument that a word names. */
export function placesOfArgument(context: Context, file: MappedFile, range: Range): ArgumentPlace[] {
  const wordsIn = (each: MappedFile | undefined): (ArgumentPlace & { owner: ClassModel })[] =>
    (each?.model?.classes ?? []).flatMap((owner) =>
      argumentWordsOf(owner).map((word) => ({ ...word, owner, file: each! })),
    );
  // A shorthand is also a variable, which may be what is being searched for.
  const word = wordsIn(file).find((each) => touches(each, range.start) && !each.isShorthand);
  if (!word) return [];

  const isSame = ({ text, method }: ArgumentWord): boolean => text === word.text && method === word.method;
  const declarersOf = (place: typeof word): ClassModel[] =>
    lineageOf(context, place.file, place.owner, !word.method).filter(
      (owner) => owner === place.owner || argumentWordsOf(owner).some(isSame),
    );
  const declarers = new Set(declarersOf(word));
  return context.inner
    .getProgram()!
    .getSourceFiles()
    .flatMap(({ fileName, text }) => (text.includes(word.text) ? wordsIn(context.fileOf(fileName)) : []))
    .filter((place) => isSame(place) && declarersOf(place).some((owner) => declarers.has(owner)));
}

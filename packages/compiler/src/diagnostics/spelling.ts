import { nearest } from "@corinna/runtime/nearest";

/** Comparing costs the product of two lengths, and a class may have thousands of names. */
const MOST_CANDIDATES = 200;

/** The candidate that `word` is likely a slip for. A guess that is further off misleads more than it helps. */
export function likelyMeant(word: string, candidates: Iterable<string>): string | undefined {
  const all = [...candidates];
  const mostEdits = Math.min(2, Math.floor(word.length / 3));
  const similar = all.filter((other) => other !== word && Math.abs(other.length - word.length) <= mostEdits);
  const [meant, edits] = nearest(word, similar.slice(0, MOST_CANDIDATES));
  if (edits <= mostEdits) return meant;
  // A name that is cut short or runs on, as `read` for `reader`.
  const kin = all.filter((other) => startsWithStem(other, word) || startsWithStem(word, other));
  return nearest(word, kin.slice(0, MOST_CANDIDATES))[0];
}

function startsWithStem(word: string, stem: string): boolean {
  return stem.length >= 4 && word !== stem && word.startsWith(stem);
}

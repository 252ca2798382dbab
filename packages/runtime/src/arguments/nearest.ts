/** The candidate that takes the fewest edits to reach, and how many. A swap of neighbours is one edit. */
export function nearest(word: string, candidates: Iterable<string>): [name: string | undefined, distance: number] {
  let best: [string | undefined, number] = [undefined, Infinity];
  for (const candidate of candidates) {
    // Keys can come from outside, so the quadratic work is bounded.
    const distance = editDistance(word.slice(0, 64).toLowerCase(), candidate.toLowerCase());
    if (distance < best[1]) best = [candidate, distance];
  }
  return best;
}

/** The candidate that `word` is likely a slip for, if any. */
export function likelyMeant(word: string, candidates: Iterable<string>): string | undefined {
  const [name, distance] = nearest(word, candidates);
  const [given, known] = [word.toLowerCase(), name?.toLowerCase() ?? ""];
  const isPartOfOther = Math.min(given.length, known.length) > 2 && (given.includes(known) || known.includes(given));
  return isPartOfOther || distance <= Math.max(given.length, known.length) / 2 - 0.5 ? name : undefined;
}

function editDistance(a: string, b: string): number {
  const rows: number[][] = [];
  for (let i = 0; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      row[j] = i
        ? Math.min(
            row[j - 1]! + 1,
            rows[i - 1]![j]! + 1,
            rows[i - 1]![j - 1]! + +(a[i - 1] !== b[j - 1]),
            a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2]![j - 2]! + 1 : Infinity,
          )
        : j;
    }
  }
  return rows[a.length]![b.length]!;
}

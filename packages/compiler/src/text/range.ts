/** Offsets into a text, in UTF-16 units. `end` is exclusive. */
export interface Range {
  start: number;
  end: number;
}

export function contains(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The first index whose item fails `isBefore`, in a list where all that pass come first. */
export function partitionPoint<T>(items: readonly T[], isBefore: (item: T) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(items[middle]!)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The items of a sorted, non-overlapping list that start inside `range`. */
export function within<T extends Range>(items: readonly T[], range: Range): T[] {
  return items.slice(
    partitionPoint(items, (item) => item.start < range.start),
    partitionPoint(items, (item) => item.start < range.end),
  );
}

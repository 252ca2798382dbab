// What a conversion came to.
import type { Converted } from "@corinna/convert";
import type { Found } from "./sources.ts";

/** `results` has only the files that were changed, or would be, or need no change. */
export function summarize(results: Converted[], { skipped }: Found, hasWritten: boolean): string {
  const classes = results.flatMap((result) => result.classes);
  const converted = classes.filter(({ outcome }) => outcome === "converted").length;
  const reasons = classes.flatMap(({ reason }) => reason ?? []);
  const changed = results.filter((result) => result.classes.some(({ outcome }) => outcome === "converted"));
  const [tokens, lines] = (["tokens", "lines"] as const).map((unit) => {
    const count = changed.reduce((sum, { saved }) => sum + saved[unit], 0);
    return `${counted(Math.abs(count), unit.slice(0, -1))} ${count < 0 ? "added" : "saved"}`;
  });
  const files = `${hasWritten ? "Changed" : "Add --write to change"} ${counted(changed.length, "file")}`;
  const ending = changed.length === 0 ? "Nothing to change." : `${tokens}, ${lines}. ${files}.`;
  const passedOver = [
    skipped.ignored > 0 && `${counted(skipped.ignored, "file")} that git ignores`,
    skipped.minified > 0 && counted(skipped.minified, "minified file"),
    skipped.linked > 0 && `${counted(skipped.linked, "file")} that links lead to, outside the given paths`,
  ].filter(Boolean);
  return [
    ...(passedOver.length > 0 ? [`Skipped ${passedOver.join("; ")}.`] : []),
    ...(reasons.length > 0 ? ["Left as they were (--verbose names each):", ...tally(reasons)] : []),
    `Classes: ${converted} converted, ${reasons.length} left as they were. ${ending}`,
  ].join("\n");
}

/** The commonest first. */
function tally(reasons: string[]): string[] {
  const counts = new Map<string, number>();
  for (const reason of reasons) counts.set(reason, (counts.get(reason) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).map(([reason, count]) => `${String(count).padStart(6)}  ${reason}`);
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

// The tags of a JSDoc comment that give types.
import type { Range } from "./range.ts";

export interface ParameterTag {
  name: string;
  /** Of the value, if there is one. That of a rest is an array, and tags such as `options.size` are folded in. */
  type: string;
  isOptional: boolean;
  isRest: boolean;
  nameRange: Range;
  typeRange: Range;
}

const NAME = /^[\s*]*(\[\s*)?((?:[\p{ID_Continue}$.]|\[\])+)/u;

/** The type in `@type {...}`. */
export function typeTag(source: string, comment: Range | undefined): string | undefined {
  const [range] = bracedAfter(source, comment, "type");
  return range && typeText(source, range).replace(/=$/, " | undefined");
}

export function parameterTags(source: string, comment: Range | undefined): ParameterTag[] {
  const tags = bracedAfter(source, comment, "(?:param|arg|argument)(?:\\s+[^\\s{]+)?").flatMap((typeRange) => {
    // The name stands before the type, or else after it.
    const tagStart = source.lastIndexOf("@", typeRange.start);
    const [keyword] = /^@\w+/.exec(source.slice(tagStart, typeRange.start))!;
    const isFirst = source.slice(tagStart + keyword.length, typeRange.start - 1).trim() !== "";
    const start = isFirst ? tagStart + keyword.length : typeRange.end + 1;
    const [found, bracket, name] = NAME.exec(source.slice(start, comment!.end)) ?? [];
    if (!found || !name) return [];
    const end = start + found.length;
    const [, dots, type, sign] = /^(\.\.\.)?(.*?)(=)?$/.exec(typeText(source, typeRange))!;
    const tag = { name, typeRange, nameRange: { start: end - name.length, end } };
    return { ...tag, type: dots ? `(${type})[]` : type!, isOptional: !!(bracket ?? sign), isRest: !!dots };
  });
  return foldProperties(tags, "");
}

/** The names in `@template` tags. */
export function templateNames(source: string, comment: Range | undefined): string[] {
  const text = comment ? source.slice(comment.start, comment.end) : "";
  const tags = [...text.matchAll(/@template\s+(?:\{.*\}\s+)?(?:const\s+)?\[?([\w$]+(?:\s*,\s*[\w$]+)*)/g)];
  return tags.flatMap(([, names]) => names!.split(/\s*,\s*/));
}

function foldProperties(tags: ParameterTag[], prefix: string): ParameterTag[] {
  const own = tags.filter(({ name }) => name.startsWith(prefix) && !name.includes(".", prefix.length));
  return own.map((tag) => {
    const isList = tag.type.endsWith("[]");
    const inner = foldProperties(tags, `${tag.name}${isList ? "[]" : ""}.`);
    const properties = inner.map(({ name, type, isOptional }) => `${name}${isOptional ? "?" : ""}: ${type}`);
    const type = inner.length > 0 ? `{ ${properties.join(", ")} }${isList ? "[]" : ""}` : tag.type;
    return { ...tag, name: tag.name.slice(prefix.length), type };
  });
}

/** What stands between the braces after each `@tag`. */
function bracedAfter(source: string, comment: Range | undefined, tag: string): Range[] {
  if (!comment) return [];
  const openings = source.slice(comment.start, comment.end).matchAll(new RegExp(`@${tag}\\s*\\{`, "g"));
  return [...openings].flatMap(({ index, 0: opening }) => {
    const start = comment.start + index + opening.length;
    for (let end = start, depth = 1; end < comment.end; end++) {
      depth += +(source[end] === "{") - +(source[end] === "}");
      if (depth === 0) return { start, end };
    }
    return [];
  });
}

/** On one line, without the stars of the comment's margin. */
function typeText(source: string, { start, end }: Range): string {
  return source
    .slice(start, end)
    .replace(/\s*\n\s*\*?/g, " ")
    .trim();
}

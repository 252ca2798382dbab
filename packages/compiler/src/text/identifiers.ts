const IDENTIFIER_NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$\u200c\u200d]*$/u;
const PLAIN_NAME = /^[A-Za-z_$][\w$]*$/;

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

/** Whether it can follow a dot. */
export function isIdentifierName(text: string): boolean {
  return IDENTIFIER_NAME.test(text);
}

/** Whether it can name a variable in strict code. */
export function isVariableName(text: string): boolean {
  return isIdentifierName(text) && !RESERVED.has(text);
}

/** Joins parts in camel case and drops what an identifier cannot hold: `has` and `aria-label` give `hasAriaLabel`. */
export function camelCase(...parts: string[]): string {
  // Nearly every name is plain ASCII, and the Unicode patterns are slow.
  if (parts.length > 0 && parts.every((part) => PLAIN_NAME.test(part))) {
    return parts.reduce((joined, part) => joined + part[0]!.toUpperCase() + part.slice(1));
  }
  const words = parts.flatMap(splitWords);
  const joined = words.map((word, index) => (index ? word.replace(/^./u, (first) => first.toUpperCase()) : word));
  return isIdentifierName(joined.join("")) ? joined.join("") : `_${joined.join("")}`;
}

/** The runs of characters that an identifier can hold. */
export function splitWords(text: string): string[] {
  return text.split(/[^\p{ID_Continue}$]+/u).filter(Boolean);
}

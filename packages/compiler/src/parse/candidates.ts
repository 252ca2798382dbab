// The test that every file of a build goes through. It must pass all real syntax, and it is worth some care that it
// passes little else, such as the prose in comments.
import { ATTRIBUTES } from "../attributes.ts";

const KEYWORD = /\b(?:field|common|multi|method|trust|role|default)(?=[^\S\r\n]+[^\s=:;,.)}|&?+!<>(-]|\/\*|[#*["'])/g;

const MODIFIER = "async|common|multi|export|default|static|public|private|protected|readonly|override|abstract|declare";
const SPACE = String.raw`[^\S\r\n]`;

/** What can stand before a keyword on its line: the end of something else or a decorator, and then modifiers. */
const LEAD = new RegExp(
  String.raw`(?<=(?:^|[{};:)]|\*/|@[^\s@]{1,200}|=(?=${SPACE}*role))${SPACE}*(?:(?:${MODIFIER}|accessor)${SPACE}+){0,4})`,
  "my",
);

/** Standard syntax and English that start with a keyword. */
const LOOK_ALIKE = new RegExp(
  [
    String.raw`(?<=\bexport${SPACE}+)default`,
    String.raw`default +as +[\w$]`,
    String.raw`(?:role|trust)["'*[]`,
    String.raw`\w+ (?!extends |implements |multi |async |method |field )[a-z]+ (?!extends |implements )[a-z]+ [a-z]`,
  ].join("|"),
  "y",
);

const HOOK = /\b(?:ADJUST|NEWARGS|SUPERARGS|DESTRUCT)\s*[({/]/;
const CLASS_WORDS = [...ATTRIBUTES].flatMap(([name, { places }]) => (places.includes("class") ? name : [])).join("|");
const CLASS_ATTRIBUTE = new RegExp(
  String.raw`:(?:does|isa|public\(|(?:${CLASS_WORDS})\s*(?:[{:]|/[/*]|extends|implements))`,
);
/** An attribute that is misspelt or out of place, which deserves our error. */
const OTHER_CLASS_ATTRIBUTE = /\bclass\s[\w\s$.,<>()]{0,200}:[A-Za-z]\w*\s*[({:]/y;

/** A class's head, up to what may be its parameters, its type parameters or a comment. Prose has an article first. */
const CLASS_HEAD = new RegExp(
  String.raw`\bclass(?<! (?:[Tt]he|[Tt]his|a) class)(?:${SPACE}+(?!extends\b)[\w$\\\x80-\uffff]{1,500}|` +
    String.raw`(?<=(?:^|[=>(,:?;[]|default|return|new)${SPACE}{0,20}class)|(?=${SPACE}*/\*))` +
    String.raw`\s*(?:[(<]|/[/*]|p(?:rivate|rotected|ublic)\b)`,
  "my",
);
const AFTER_TYPE_PARAMETERS = /\s*[(/p]/y;

/** One pass for both patterns, since finding the word is most of their cost. */
function mayHaveOurHead(source: string): boolean {
  for (let at = source.indexOf("class"); at >= 0; at = source.indexOf("class", at + 5)) {
    OTHER_CLASS_ATTRIBUTE.lastIndex = CLASS_HEAD.lastIndex = at;
    if (OTHER_CLASS_ATTRIBUTE.test(source)) return true;
    if (!CLASS_HEAD.test(source)) continue;
    if (source[CLASS_HEAD.lastIndex - 1] !== "<" || mayLeadToParameters(source, CLASS_HEAD.lastIndex)) return true;
  }
  return false;
}

/** `offset` is just inside a class's type parameters. */
function mayLeadToParameters(source: string, offset: number): boolean {
  const signs = /=>|[<>/`]|"[\w -]*"|'[\w -]*'|["']/g;
  signs.lastIndex = offset;
  for (let depth = 1; depth > 0;) {
    const sign = signs.exec(source)?.[0];
    // A comment or an unusual string could hide a bracket.
    if (sign === undefined || /^["'`/]$/.test(sign) || signs.lastIndex > offset + 2000) return true;
    if (sign.length === 1) depth += sign === "<" ? 1 : -1;
  }
  AFTER_TYPE_PARAMETERS.lastIndex = signs.lastIndex;
  return AFTER_TYPE_PARAMETERS.test(source);
}

/** A quick test by pattern. False means that the source has no Corinna syntax; true, that it needs a closer look. */
export function mayHaveCorinnaSyntax(source: string): boolean {
  for (const { index } of source.matchAll(KEYWORD)) {
    LEAD.lastIndex = LOOK_ALIKE.lastIndex = index;
    if (LEAD.test(source) && !LOOK_ALIKE.test(source)) return true;
  }
  return source.includes("class") && (HOOK.test(source) || CLASS_ATTRIBUTE.test(source) || mayHaveOurHead(source));
}

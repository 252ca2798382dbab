const KEYWORD = /\b(?:field|common|method|trust|role|default)(?=[ \t]+[^\s=:;,.)}|&?+-]|\/\*|[#*["'])/g;
const BLOCK_OR_ATTRIBUTE =
  /ADJUST|NEWARGS|SUPERARGS|DESTRUCT|:(?:does|abstract|sealed|data|isa)\s*[({:/]|:(?<=\s:)[A-Za-z]\w*\s*[({:/]/;

// What can stand before a keyword on its line: the end of something else, a decorator or a modifier.
const LEAD =
  /(?<=(?:^|[{};:)\uFEFF]|\*\/|@[\w$.]{1,80}|\b(?:async|multi|export|default|static|public|private|protected|readonly|override|abstract|declare))[^\S\r\n]*)/my;
const AFTER_EXPORT = /(?<=\bexport\s+)/y;

/** A quick test by pattern. False means that the source has no Corinna syntax; true, that it needs a closer look. */
export function mayHaveCorinnaSyntax(source: string): boolean {
  if (!source.includes("class") && !source.includes("role")) return false;
  for (const { 0: keyword, index } of source.matchAll(KEYWORD)) {
    LEAD.lastIndex = AFTER_EXPORT.lastIndex = index;
    if (LEAD.test(source) && !(keyword === "default" && AFTER_EXPORT.test(source))) return true;
  }
  return BLOCK_OR_ATTRIBUTE.test(source);
}

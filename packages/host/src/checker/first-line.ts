/** The view raises an error of Corinna's by giving its message where `never` is wanted. Of several, one follows an alias. */
const REFUSAL =
  /^Type '(?:\w*Definite<.*\n\s+Type ')?"(.+?)"(?: \|.*)?' (?:does not satisfy the constraint|is not assignable to type) 'never'\./;

const MISSING = /^\s+(Property '.+' is missing in type .*|Type .* is missing the following properties .*)$/m;

/** One of the checker's messages, with what is wrong on its first line, which is all that a list of problems shows. */
export function withCauseFirst(message: string): string {
  const [, refusal] = REFUSAL.exec(message) ?? [];
  if (refusal && /(?:\[[a-z_]+\]|SUPERARGS\.)$/.test(refusal)) return refusal;
  const missing = message.startsWith("Argument of type '{") && MISSING.exec(message);
  return missing ? `${missing[1]}\n  ${message.split("\n", 1)[0]}` : message;
}

// Rows like those of fixtures/twins, too long to write out.
const upTo = (count, line) => Array.from({ length: count - 1 }, (_, index) => line(index + 1, index)).join("\n");
const argument = (index) => `field a${index} :param :reader = ${index};`;
const ROOT = "field a0: number :param :reader;";

function row(title, library, last, { declare = "", isOneFile } = {}) {
  const program = `${declare}
is<number>()(new ${last}({ a0: 1, a5: 1 }).a3);
// @ts-expect-error
new ${last}({ a0: "1" });`;
  // Ejected, so deep a hierarchy must be checked from the top, as it is within one file.
  return isOneFile
    ? { title, library: "", program: `${library}\n${program}`, known: [] }
    : { title, library, program, known: [] };
}

export const LARGE_HIERARCHIES = [
  row(
    "sixty classes, one below the other",
    `export class C0 { ${ROOT} }\n${upTo(60, (n, above) => `export class C${n} extends C${above} { ${argument(n)} }`)}`,
    "C59",
    { isOneFile: true },
  ),
  row(
    "sixty roles side by side",
    `export role R0 { ${ROOT} }\n${upTo(60, (n) => `export role R${n} { ${argument(n)} }`)}`,
    "All",
    { declare: `class All :does(R0, ${upTo(60, (n) => `R${n},`)}) {}` },
  ),
  row(
    "twelve classes, each with a role and a default",
    `export class C0 { ${ROOT} }\n${upTo(
      12,
      (n, above) => `export role R${n} { field r${n} :param = 1; }
export class C${n} extends C${above} :does(R${n}) { ${argument(n)} default r${n} = 2; }`,
    )}`,
    "C11",
  ),
  row(
    "twelve generic classes",
    `export class C0<T> { field item?: T :param; ${ROOT} }
${upTo(12, (n, above) => `export class C${n}<T> extends C${above}<T> { ${argument(n)} }`)}`,
    "C11",
  ),
].map((each, index) => ({ ...each, id: `large-${index + 1}` }));

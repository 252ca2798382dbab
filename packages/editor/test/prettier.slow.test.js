import { parseFile } from "@corinna/compiler";
import corinna from "../../../dist/prettier.mjs";
import * as prettier from "prettier";
import { describe, expect, onTestFinished, test } from "vitest";
import { COMMAND_DOOR } from "../../../test/support/doors.js";
import { makeProject } from "../../../test/support/index.js";
import { failuresOf } from "../../../test/support/programs.js";
import { rewritePrograms } from "./support/fixtures.js";

const format = (source, options) => prettier.format(source, { filepath: "a.cor", plugins: [corinna], ...options });
const inClass = (members) => `class A {\n${members.replace(/^(?=.)/gm, "  ")}\n}\n`;

async function expectFormat(source, expected, options) {
  expect(await format(source, options)).toBe(expected);
  expect(await format(expected, options)).toBe(expected);
}

describe("members", () => {
  test.each([
    [
      "field a,b?:Array< T >:param:reader(:trusted,'q')??=1+2",
      'field a, b?: Array<T> :param :reader(:trusted, "q") ??= 1 + 2;',
    ],
    [
      "field c(:r=0,:'g-x' as g?:number||=0,...rest:U){r};",
      'field c (:r = 0, :"g-x" as g?: number ||= 0, ...rest: U) {\n  r;\n}',
    ],
    ["common  n!:number:where(v=>v>0,'no')", 'common n!: number :where((v) => v > 0, "no");'],
    ["field q :handles(get  size,a:get( 1 ),b:m())=(1,2)", "field q :handles(get size, a: get(1), b: m()) = (1, 2);"],
    ["field e{ }", "field e {}"],
    ["trust #a,#b\n\n\n\ndefault  n:fixed=1", "trust #a, #b;\n\ndefault n :fixed = 1;"],
    [
      "@d()  common async method * [ k ]<K>(a,b):R:override{}",
      "@d() common async method *[k]<K>(a, b): R :override {}",
    ],
    ["multi method m(a):when(a<0){field n,o?:T=0}", "multi method m(a) :when(a < 0) {\n  field n, o?: T = 0;\n}"],
    ["x=1\nmethod *g(){}\nmethod a\nmethod b( c ):R", "x = 1;\nmethod *g() {}\nmethod a;\nmethod b(c): R;"],
    ["ADJUST(:a){}NEWARGS(a){}DESTRUCT{a}", "ADJUST (:a) {}\nNEWARGS (a) {}\nDESTRUCT {\n  a;\n}"],
    [
      "// prettier-ignore\nfield  a :param  = [1,  2];\nfield  b",
      "// prettier-ignore\nfield  a :param  = [1,  2];\nfield b;",
    ],
    [
      "x=1\nprivate  NEWARGS(a,'b-c',{...})\nSUPERARGS(:a=1,...r)\n*g(){}",
      'x = 1;\nprivate NEWARGS (a, "b-c", { ... });\nSUPERARGS (:a = 1, ...r);\n*g() {}',
    ],
    ["async  ADJUST(:a){await a}", "async ADJUST (:a) {\n  await a;\n}"],
    ["NEWARGS(a,... b,)", "NEWARGS (a, ...b);"],
    [
      "NEWARGS(a:1)\nNEWARGS(a,b?):R;protected NEWARGS(){}",
      "NEWARGS (a: 1);\nNEWARGS (a, b?): R;\nprotected NEWARGS () {}",
    ],
    ["async  DESTRUCT{await a}", "async DESTRUCT {\n  await a;\n}"],
    [
      "@a( 1 )  field x,y:public:readonly=1\n@b\ncommon z:public",
      "@a(1) field x, y :public :readonly = 1;\n@b\ncommon z :public;",
    ],
    [
      "method m<T>({a},b=1,:c,:'d-e' as d?:T||=2,...r:R):T:when(c){}",
      'method m<T>({ a }, b = 1, :c, :"d-e" as d?: T ||= 2, ...r: R): T :when(c) {}',
    ],
    ["method m(:a,)", "method m(:a);"],
    ["field q :handles([ S.i ],set  n,get[a+b]:[(c)]( 1 ))", "field q :handles([S.i], set n, get [a + b]: [c](1));"],
    ["field a=b?.#a", "field a = b?.#a;"],
  ])("%j", (source, expected) => expectFormat(inClass(source), inClass(expected)));
});

test("classes and roles", () =>
  expectFormat(
    "export default role R<T>(a,b=1):does(S(a)):data{x=1}\nrole E{}\nk=class:does(R){}\nclass B extends(a||b)<T>implements I,J:sealed{}",
    `export default role R<T> (a, b = 1) :does(S(a)) :data {
  x = 1;
}
role E {}
k = class :does(R) {};
class B extends (a || b)<T> implements I, J :sealed {}
`,
  ));

describe("a class's parameters", () => {
  test.each([
    ["class   Point( field x,field y=0 ):public{}", "class Point(field x, field y = 0) :public {}"],
    ["class C( /* none */ ){}", "class C(/* none */) {}"],
    ["class A<T>private(field id?:T,{a}:O)extends(a,b)<T>implements I,J<K>{}", "class A<T> private (field id?: T, { a }: O) extends (a, b)<T> implements I, J<K> {}"],
    ["class A(field m=new Map<A,B>(),field ... xs:isa(Array)){}", "class A(field m = new Map<A, B>(), field ...xs :isa(Array)) {}"],
    ["x=class K(field s:isa(String)||='',[a]=[])extends mix(B):super(){}", 'x = class K(field s :isa(String) ||= "", [a] = []) extends mix(B) :super() {};'],
  ])("%s", (source, expected) => expectFormat(source, `${expected}\n`, { printWidth: 100 })); // prettier-ignore

  test.each(["typescript", "babel-ts"])("break as a function's do, with their decorators, under %s", (parser) =>
    expectFormat(
      `class HttpError(field status: number :reader, message = 'Failed') extends Error :super(message) {}
@Injectable()
export class Orders(field store: Store, @Inject(LOG) field log: Log, @Self() config: Config, @A field ...rest: string[]) :readonly { field n = 1 }
class Widget({ width = 100, height = 100, title = "Untitled", visible }: Options) {}
`,
      `class HttpError(
  field status: number :reader,
  message = "Failed",
) extends Error :super(message) {}
@Injectable()
export class Orders(
  field store: Store,
  @Inject(LOG) field log: Log,
  @Self() config: Config,
  @A field ...rest: string[]
) :readonly {
  field n = 1;
}
class Widget({
  width = 100,
  height = 100,
  title = "Untitled",
  visible,
}: Options) {}
`,
      { parser },
    ),
  );

  test("keep their comments", () => {
    const source = `class A(
  // first
  field a, // after a
  /** About b. */
  field b: number /* t */ :isa(Number) /* u */ ??= 1,
  /* c */ c = 2,
  @Dec()
  field d,
  // prettier-ignore
  field   e = [1,2],
  // last
) extends /* parent */ B :super(a /* in */) {
  // body
}
`;
    return expectFormat(source, source);
  });
});

test("prettier-ignore keeps a whole role", async () => {
  const source = "// prettier-ignore\nrole  R (a)  :does( B ) { field  x /* c */ :param }\n";
  await expectFormat(source, source);
});

test("an editor's cursor and selection work", async () => {
  const source = "let  a\nclass A{field  x:param=value}";
  const options = { filepath: "a.cor", plugins: [corinna], cursorOffset: source.indexOf("value") };
  const { formatted, cursorOffset } = await prettier.formatWithCursor(source, options);
  expect(formatted.slice(cursorOffset)).toBe("value;\n}\n");
  const range = { rangeStart: source.indexOf("class"), rangeEnd: source.length };
  expect(await format(source, range)).toBe(`let  a\n${inClass("field x :param = value;").trim()}`);
});

test("a long head breaks one attribute to a line, but a long value breaks alone", () =>
  expectFormat(
    `class Account extends Base :does(Audited) :sealed {
      field balance :param :reader :where((n) => n >= 0) = 0;
      field report :lazy :reader :predicate :clearer { return 1; }
      field list :param = [firstItem, secondItem, thirdItem];
      method save(firstParameter, secondParameter, third) :before {}
    }`,
    `class Account
  extends Base
  :does(Audited)
  :sealed
{
  field balance
    :param
    :reader
    :where((n) => n >= 0) = 0;
  field report
    :lazy
    :reader
    :predicate
    :clearer
  {
    return 1;
  }
  field list :param = [
    firstItem,
    secondItem,
    thirdItem,
  ];
  method save(
    firstParameter,
    secondParameter,
    third,
  ) :before {}
}
`,
    { printWidth: 40 },
  ));

test("long lists of positions and of named entries break as parameters do", () =>
  expectFormat(
    inClass("NEWARGS (firstName, secondName, { ... });\nmethod send(text, :to, :from = me, ...rest) {}"),
    inClass(
      "NEWARGS (\n  firstName,\n  secondName,\n  { ... },\n);\nmethod send(\n  text,\n  :to,\n  :from = me,\n  ...rest\n) {}",
    ),
    { printWidth: 40 },
  ));

test("follows the user's options, and keeps the semicolons that are needed", () =>
  expectFormat(
    'class A { field a :param("b") = "c"; [k]() {} field d; ADJUST (:firstName, :secondName) {} }',
    "class A {\r\n\tfield a :param('b') = 'c';\r\n\t[k]() {}\r\n\tfield d\r\n\tADJUST (\r\n\t\t:firstName,\r\n\t\t:secondName\r\n\t) {}\r\n}\r\n",
    { semi: false, useTabs: true, singleQuote: true, trailingComma: "none", endOfLine: "crlf", printWidth: 30 },
  ));

test.each([
  ["a.js", "babel"],
  ["a.js", "flow"],
  ["a.js", "acorn"],
  ["a.js", "espree"],
  ["a.js", "meriyah"],
  ["a.ts", "typescript"],
  ["a.ts", "babel-ts"],
])("other code in %s comes out as Prettier prints it with %s", async (filepath, parser) => {
  const around = (member) => `#!/usr/bin/env node
    import {a} from 'a' // one
    class A extends B { ${member}
      static  #p=1 ; 'quoted'( ) { return /** @type {X} */ (a) }

      /* two */ get x(){ return css\`a{b:c}\` }
    }
    // prettier-ignore
    const  grid = [1,  2]  ;
    if (a) b; else { promise.then(result => console.log(result)).catch(error => handleErrors(error)).finally(done) }`;
  const alone = await prettier.format(around("placeholder;"), { filepath, parser });
  expect(await format(around("placeholder;"), { filepath, parser })).toBe(alone);
  expect(await format(around("field x:param;"), { filepath, parser })).toBe(
    alone.replace("placeholder", "field x :param"),
  );
});

test("each extension keeps its dialect", async () => {
  await expectFormat("f(<T,>(x) => <T>x)", "f(<T>(x) => <T>x);\n");
  const jsx = inClass('field a = <T,>(x) => <b c="d" />;');
  await expectFormat(jsx.replaceAll('"', "'"), jsx, { filepath: "a.corx" });
  const flow = inClass("field a: ?{| b: 1 |} :param;");
  await expectFormat(flow.replace("b: ", "b:"), flow, { filepath: "a.js", parser: "flow" });
});

test("a comment between any two tokens of a head is kept, and settles at once", async () => {
  const heads = [
    'field a , b ? : T :param :reader( : trusted , "q" ) ??= 1 ;',
    "field c ( : r = 0 , : g as h ? : T , ... rest ) :isa ( A , B ) { }",
    "field q :handles ( get w : count , a : get ( 1 ) , n : m ( ) ) ;",
    "method m < K > ( a ) :when ( s ) { }",
    "method m ( a , : b = 1 , ... c ) { }",
    "private NEWARGS ( a , { ... } ) ;",
    "field q :handles ( set [ k ] : [ l ] ) ;",
    "class K < T > private ( @D field a ? : T :isa ( A ) = 1 , b , field ... c ) extends B implements I :super ( a ) { }",
  ];
  let tried = 0;
  for (const tokens of heads.map((head) => head.split(" "))) {
    for (let at = 2; at < tokens.length; at++) {
      for (const comment of ["/* c */", "// c\n", "\n// c\n"]) {
        const head = tokens.toSpliced(at, 0, comment).join(" ");
        const source = tokens[0] === "class" ? head : inClass(head);
        const once = await format(source, { parser: "babel-ts" });
        expect(once, source).toContain(comment.trim());
        expect(await format(once, { parser: "babel-ts" }), source).toBe(once);
        tried++;
      }
    }
  }
  expect(tried).toBeGreaterThan(100);
});

test.each([
  ["field x :param(1 + 2);", /\[invalid_attribute\] \(2:/],
  ["field x :unknown(lost);", /\[unknown_attribute\] \(2:/],
  ["method m() :isa(lost) {}", /\[invalid_attribute\] \(2:/],
  ["method m() :handles([lost]) {}", /\[invalid_attribute\] \(2:/],
  ["field x :param = ;", /\[syntax\] \(2:20\)/],
])("refuses %j, and does not drop part of it", async (source, message) => {
  await expect(format(inClass(source))).rejects.toThrow(message);
});

test("passes files without the syntax to an earlier plugin", async () => {
  const { parsers } = await import("prettier/plugins/babel");
  const earlier = { parsers: { babel: { ...parsers.babel, preprocess: (text) => text.replace("old", "fresh") } } };
  expect(await prettier.format("old", { parser: "babel", plugins: [earlier, corinna] })).toBe("fresh;\n");
});

test.each([
  ["the defaults", /./, {}],
  [
    "narrow lines and no semicolons",
    /^(?:grammar|scope|files)\//,
    { semi: false, printWidth: 40, useTabs: true, trailingComma: "none", parser: "babel-ts" },
  ],
])("with %s, each fixture settles at once, keeps its comments and still passes", async (_name, topics, options) => {
  const commentsOf = (source, filename) =>
    (parseFile(source, { filename })?.tokens.comments ?? [])
      .map(({ start, end }) => source.slice(start, end).replace(/\s+/g, ""))
      .sort();
  const programs = await rewritePrograms(topics, async (source, filepath) => {
    const once = await format(source, { filepath, ...options });
    expect(await format(once, { filepath, ...options }), filepath).toBe(once);
    expect(commentsOf(once, filepath), filepath).toEqual(commentsOf(source, filepath));
    return once;
  });
  expect(programs.length).toBeGreaterThan(10);
  expect(await failuresOf(programs, COMMAND_DOOR)).toEqual({});
});

test("the command finds .cor and .corx files, given one line of configuration", async () => {
  const source = "class A{field x:param}";
  const names = ["a.cor", "b.corx", "c.ts", "d.js"];
  const project = makeProject({
    packages: ["prettier"],
    files: {
      ".prettierrc": { plugins: ["corinna/prettier"] },
      "e.md": `\`\`\`ts\n${source}\n\`\`\`\n`,
      ...Object.fromEntries(names.map((name) => [name, source])),
    },
  });
  onTestFinished(project.remove);
  const { status, output } = await project.run("prettier", ["--write", "."]);
  expect(status, output).toBe(0);
  for (const name of [...names, "e.md"]) expect(project.read(name), name).toContain(inClass("field x :param;"));
});

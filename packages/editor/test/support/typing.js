// Lines with every position of Corinna's syntax, and each state that a line passes through as someone types it.

/** A line is typed over MEMBER or TOP. */
export const TYPING_FILE = `export const limit = 3;
export interface Options { deep: boolean }
export role Marked { field mark: string :param = ""; }
export class Base {
  field depth: number :param = 1;
  field token: string :reader(:trusted) = "";
  NEWARGS (depth, { ... });
  draw(): void {}
}
export class Box extends Base :does(Marked) {
  field width: number :param;
  field size: number :param :reader = 1;
  common count = 0;
  MEMBER
  field last = 0;
}
TOP
`;

/** A name that starts with "my" is new where it first stands. Every other word can be chosen from a list. */
const MEMBERS = [
  "field myA, myB: number :param :reader = limit + width;",
  "field myA?: Options :param(myName, myAlias) :reader(myRead) :writer(mySet) :predicate(myHas) :clearer(myClear);",
  "field myA: number :name(myName) :public(protected) :readonly = size;",
  "field myA :param :isa(String, null) :coerce(String) :where((myV) => myV.length > limit) ??= undefined;",
  "field myA: number :reader(:trusted) :trigger((myNow, myOld) => myNow + myOld + width) = count;",
  "field myA: Map<number, Options> :handles(has, myDrop: delete, myOne: get(limit)) :chains(myPut: set) = new Map();",
  "field myA :via(Counter) :handles(myUp: inc, reset) = limit;",
  "field myA (:myN: number = limit, :myM = myN) :lazy = myN + myM + width;",
  "field myA { const myN = width; myN + size }",
  "common myA: number :reader = count;",
  "common method myMake(myN: number, :myM = myN + count): Options { return { deep: true }; }",
  "method mySend(myText: string, :myTo: Options, :myN = width, :myK ??= myText, ...myRest) { return myTo.deep; }",
  "multi method myFill(myN: number) :when(myN > width) { return myN; }",
  "async method myLoad<myT>(myN: myT) { field myCalls: number = width; return myCalls; }",
  "method draw() :before { width; }",
  "default depth :fixed = limit + count;",
  "default mark = String(limit);",
  "trust #token;",
  "ADJUST (:myLoud: boolean = true, :myKey as myLocal = width, :myN ||= myLocal, ...myRest) { myLoud; }",
  "NEWARGS (width, size, mark, depth);",
  "NEWARGS (width, ...size);",
  "protected NEWARGS (myW: number, myS = limit + myW) { return { width: myW, size: myS }; }",
  "SUPERARGS (:myN: number = limit, :myM = myN + count) { return [myM]; }",
  "SUPERARGS (:myN = limit);",
  "async ADJUST (:myN = width) { await myN; }",
  "async DESTRUCT { width; }",
];

const TOP = [
  "role myRole (myN: number, myM = limit) :does(Marked) { field myA = myN; }",
  "class myClass<myT> extends Base implements Options :does(Marked) :sealed :abstract {}",
  "class myClass(field myA: Options :reader :isa(Object), myB: number = limit, field myC ??= myB) :readonly {}",
  "class myClass(myA: number, field myB = myA, field ...myC: string[]) extends Base :super(myA + myC[myB].length) {}",
  "class myClass(myA: number, field myB: number :writer :trigger(() => myB)) { field myC = myA + myB; ADJUST { myA + myC; } }",
  "class myClass :schema :ignoreUnknown :public(protected) { field myA: Date :private :checked; field myB: Options; }",
];

/** The file with some text in one slot. */
export function typedInto(slot, text) {
  return TYPING_FILE.replace(slot, () => text).replace(/MEMBER|TOP/, "");
}

export const LINES = [...MEMBERS.map((line) => ["MEMBER", line]), ...TOP.map((line) => ["TOP", line])];

/** Half of one of these, before the rest of its line, is two words in a row. Nobody types that. */
const BEFORE_A_WORD = /^(?:await|const|return|field|method|ADJUST|DESTRUCT)$/;

const CLOSERS = { "(": ")", "[": "]", "{": "}" };

/** For each word, its first letters and a ¦: once with the rest of the line, once with only the brackets closed. */
export function statesOf(line, letters = 2) {
  return [...line.matchAll(/#?[a-z]\w*/gi)].flatMap(({ 0: word, index }) => {
    const before = line.slice(0, index);
    const open = [];
    for (const sign of before) {
      if (sign in CLOSERS) open.unshift(CLOSERS[sign]);
      else if (sign === open[0]) open.shift();
    }
    const isNew = word.startsWith("my") && !new RegExp(`\\b${word}\\b`).test(before);
    const typed = `${before}${word.slice(0, letters)}¦`;
    const rests = [open.join(""), ...(BEFORE_A_WORD.test(word) ? [] : [line.slice(index + word.length)])];
    return rests.map((rest) => ({ word, isNew: isNew || word === "as", text: typed + rest }));
  });
}

// Oxc leaves the helper for `using` to a package of its own. Ours goes into the file, which then needs nothing.
const CALLED = /(?<=\bvar [\w$]+ = )babelHelpers\.usingCtx(?=\(\))/g;
/** As long as what it replaces, so that the source map holds. */
const NAME = "_corinnaUsingContext_";

// Oxc's code calls `u` for `using` and `a` for `await using`, stores a thrown error in `e`, and ends with `d`.
const HELPER = `function ${NAME}() {
  const { Symbol, Error, TypeError, Object, SuppressedError } = globalThis;
  const stack = [];
  const add = (isAsync) => (value) => {
    const find = (name) => value[Symbol[name] ?? Symbol.for("Symbol." + name)];
    const disposeAsync = isAsync && value != null ? find("asyncDispose") : undefined;
    const dispose = value == null ? () => {} : (disposeAsync ?? find("dispose"));
    if (typeof dispose !== "function") throw new TypeError("The value of a using declaration is not disposable.");
    stack.push({ isAsync, run: () => (disposeAsync ? dispose.call(value) : void dispose.call(value)) });
    return value;
  };
  const fail = (error) => {
    if (!Object.hasOwn(context, "e")) context.e = error;
    else if (SuppressedError) context.e = new SuppressedError(error, context.e);
    else context.e = Object.assign(new Error("An error was suppressed during disposal."), { name: "SuppressedError", error, suppressed: context.e });
  };
  const finish = () => {
    while (stack.length > 0) {
      const { isAsync, run } = stack.pop();
      try {
        if (isAsync) return (async () => run())().catch(fail).then(finish);
        run();
      } catch (error) {
        fail(error);
      }
    }
    if (Object.hasOwn(context, "e")) throw context.e;
  };
  const context = { u: add(false), a: add(true), d: finish };
  return context;
}
`;

export function withUsingHelper(code: string): string {
  return code.replace(CALLED, NAME) + HELPER;
}

import { describe, expect, test } from "vitest";
import { scratch } from "../../../test/support/scratch.js";
import { cacheKey, decodeSource, loadPeer, moduleFormat, resolveOptions, runnableFormat } from "../src/index.ts";

describe("decoding", () => {
  const text = "const é = '😀';\r\n";
  const utf16 = (string) => Buffer.from(string, "utf16le");

  test.for([
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
    ["UTF-16 LE", utf16(`\uFEFF${text}`)],
    ["UTF-16 BE", utf16(`\uFEFF${text}`).swap16()],
    ["UTF-16 LE without a mark", utf16(text)],
    ["UTF-16 BE without a mark", utf16(text).swap16()],
  ])("%s", ([, bytes]) => expect(decodeSource(bytes, "a.cor")).toBe(text));

  test.for([
    [Buffer.from("a\n// na\xefve", "latin1"), /^a\.cor:2:6: The byte 0xEF is not valid UTF-8/],
    [Buffer.from("caf\xe9", "latin1"), /^a\.cor:1:4: The byte 0xE9/],
    [Buffer.from([0xff, 0xfe, 0x61]), /not valid UTF-16/],
    [Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), /UTF-32/],
  ])("other bytes are refused with the cause (%#)", ([bytes, message]) => {
    expect(() => decodeSource(bytes, "a.cor")).toThrow(message);
  });
});

describe("options", () => {
  test("the host's come first, and an edit of package.json is seen", () => {
    const project = scratch({ "package.json": { corinna: { runtime: "a", unknownArguments: "ignore" } } });
    const file = project.path("src/a.cor");
    const key = cacheKey(file);
    expect(resolveOptions(file, { runtime: "inline", unknownArguments: undefined })).toEqual({
      options: { runtime: "inline", unknownArguments: "ignore" },
      packagePath: project.path("package.json"),
    });
    project.write({ "package.json": { corinna: { runtime: "b" } } });
    expect(resolveOptions(file).options).toEqual({ runtime: "b" });
    expect(cacheKey(file)).not.toBe(key);
  });

  test.for(["{", '{ "corinna": { "runtime": 1 } }'])("the package.json %s is refused by name", (json) => {
    const project = scratch({ "package.json": json });
    expect(() => resolveOptions(project.path("a.cor"))).toThrow(project.path("package.json"));
  });
});

test.for([
  ["module", "a.cor", "", "module"],
  ["module", "a.cts", "export {}", "commonjs"],
  ["commonjs", "a.mjs", "", "module"],
  [undefined, "a.cor", "export {}", "module"],
  [undefined, "a.js", "import('a'); async () => await 1", "commonjs"],
])("in a package of type %s, %s with `%s` is %s", ([type, name, source, format]) => {
  const file = scratch({ "package.json": { type } }).path(name);
  expect([moduleFormat(file, source), runnableFormat(file, source)]).toEqual([format, format]);
});

test("a peer comes from the user's project, and a missing one is named", () => {
  const project = scratch({ "node_modules/some-peer/index.js": "module.exports = 1;" });
  expect(loadPeer("some-peer", "corinna/door", project.dir)).toBe(1);
  expect(() => loadPeer("@no/peer/sub", "corinna/door", project.dir)).toThrow(
    'corinna/door needs the package "@no/peer"',
  );
});

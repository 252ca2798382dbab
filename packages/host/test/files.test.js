import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { scratch } from "../../../test/support/scratch.js";
import {
  cacheKey,
  decidingFiles,
  decodeSource,
  loadPeer,
  moduleFormat,
  recoverSource,
  requireVersion,
  resolveOptions,
  runnableFormat,
} from "../src/index.ts";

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

describe.for([
  ["bytes", (bytes) => bytes],
  ["text that was read as UTF-8", String],
])("from a host's %s", ([, handOver]) => {
  const OURS = 'class A { field x = "café"; }';
  const recover = (name, bytes) => recoverSource(handOver(bytes), scratch({ [name]: bytes }).path(name));

  test.for(["a.cor", "a.ts"])("%s is decoded or refused", (name) => {
    expect(recover(name, Buffer.from(`\uFEFF${OURS}`, "utf16le"))).toBe(OURS);
    expect(recover(name, Buffer.from(OURS, "utf16le").swap16())).toBe(OURS);
    expect(recover(name, Buffer.from(`${OURS} // \uFFFD`))).toBe(`${OURS} // \uFFFD`);
    expect(() => recover(name, Buffer.from(OURS, "latin1"))).toThrow(`${name}:1:25: The byte 0xE9`);
  });

  test("a file without the syntax is left to the host", () => {
    const bytes = Buffer.from("/*\nfield café */", "latin1");
    expect(recover("a.js", bytes)).toBe(String(bytes));
  });
});

describe("the files that decide an output", () => {
  test("are the configs, what they extend, the targets of links, and nearer places", () => {
    const project = scratch({
      "package.json": {},
      "tsconfig.json": { extends: ["./config/base", "shared/tsconfig.json"] },
      "config/base.json": {},
      "node_modules/shared/tsconfig.json": {},
      "lib/a.cor": "",
      "src/b.cor": "",
    });
    symlinkSync("../lib/a.cor", project.path("src/a.cor"));
    const paths = (...names) => names.map((name) => project.path(name));
    const { found, missing } = decidingFiles(project.path("src/a.cor"));
    expect(found.toSorted()).toEqual(
      paths("config/base.json", "lib/a.cor", "node_modules/shared/tsconfig.json", "package.json", "tsconfig.json"),
    );
    expect(missing).toEqual(expect.arrayContaining(paths("src/package.json", "src/tsconfig.json")));
    expect(decidingFiles(project.path("src/b.cor"), { isLowered: false })).toEqual({
      found: paths("package.json"),
      missing: paths("src/package.json"),
    });
  });

  test("are known when they are broken", () => {
    const project = scratch({ "package.json": "{", "tsconfig.json": { extends: "./later.json" } });
    const { found, missing } = decidingFiles(project.path("a.cor"));
    expect(found).toEqual([project.path("package.json"), project.path("tsconfig.json")]);
    expect(missing).toEqual([project.path("later.json")]);
  });
});

describe("options", () => {
  test("the host's come first, and an edit of package.json is seen", () => {
    const project = scratch({ "package.json": { corinna: { runtime: "a", unknownArguments: "ignore" } } });
    const file = project.path("src/a.cor");
    const key = cacheKey(file);
    expect(resolveOptions(file, { runtime: "inline", unknownArguments: undefined })).toEqual({
      runtime: "inline",
      unknownArguments: "ignore",
    });
    project.write({ "package.json": { corinna: { runtime: "b" } } });
    expect(resolveOptions(file)).toEqual({ runtime: "b" });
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

test("a peer that is too old is named, with the fix", () => {
  for (const version of ["0.18.0", "0.100.1", "1.0.0-rc.1", undefined]) requireVersion("door", "peer", version, "0.18");
  expect(() => requireVersion("door", "peer", "0.9.20", "0.18")).toThrow(
    "door needs peer 0.18 or later, and this is 0.9.20. Run: npm install -D peer@latest",
  );
});

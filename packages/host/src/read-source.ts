import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { parseFile } from "@corinna/compiler";
import { HostError } from "./errors.ts";
import { OWN_FILE } from "./extensions.ts";

/** A file's text, without a byte-order mark. */
export function readSource(path: string): string {
  return decodeSource(readFileSync(path), path);
}

/** Decodes UTF-8 or UTF-16, and refuses anything else, since guessing would change the user's strings. */
export function decodeSource(bytes: Uint8Array, filename: string): string {
  const encoding = encodingOf(bytes);
  if (encoding === "utf-32") throw new HostError(`${filename}: This file is UTF-32. Save it as UTF-8.`);
  if (encoding === "utf-8" && !isUtf8(bytes)) throw notUtf8(bytes, filename);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new HostError(`${filename}: This file starts as UTF-16, but is not valid UTF-16. Save it as UTF-8.`, {
      cause,
    });
  }
}

/**
 * The text to compile, for a host that is handed every file of a build, as bytes or already read as UTF-8. A file of
 * ours is decoded as `decodeSource` does. Any other is the host's affair, and comes back as the host would read it.
 */
export function recoverSource(content: string | Uint8Array, filename: string): string {
  const text = typeof content === "string" ? content : Buffer.from(content).toString();
  const seemsWide = text.slice(0, 6).includes("\0");
  if (!seemsWide && !text.includes("\uFFFD")) return text;
  const bytes = typeof content === "string" ? bytesOnDisk(filename) : content;
  if (!bytes) return text;
  const encoding = encodingOf(bytes);
  // The marks are the user's own, or the host has decoded the file properly.
  if (encoding === "utf-8" ? isUtf8(bytes) : !seemsWide) return text;
  const guess = encoding.startsWith("utf-16") ? new TextDecoder(encoding).decode(bytes) : text;
  return OWN_FILE.test(filename) || hasCorinnaSyntax(guess, filename) ? decodeSource(bytes, filename) : text;
}

function bytesOnDisk(path: string): Uint8Array | undefined {
  try {
    return readFileSync(path);
  } catch {
    // Text may be given with the name of no file.
    return undefined;
  }
}

function hasCorinnaSyntax(text: string, filename: string): boolean {
  try {
    return parseFile(text, { filename }) !== undefined;
  } catch {
    // The compiler finds fault only with files that have its syntax.
    return true;
  }
}

function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0 && second === 0 && third === 0xfe) || (first === 0xff && third === 0 && fourth === 0)) {
    return "utf-32";
  }
  // Without a mark, UTF-16 shows in the zero half of the first character, which in source code is ASCII.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return "utf-8";
}

function notUtf8(bytes: Uint8Array, filename: string): HostError {
  // Decoding replaces what is invalid, so the round trip first differs at, or just inside, the bad sequence.
  const repaired = Buffer.from(Buffer.from(bytes).toString());
  let offset = repaired.findIndex((byte, index) => byte !== bytes[index]);
  while ((repaired[offset]! & 0xc0) === 0x80) offset--;
  const lines = new TextDecoder().decode(bytes.subarray(0, offset)).split(/\r\n?|\n/);
  return new HostError(
    `${filename}:${lines.length}:${lines.at(-1)!.length + 1}: The byte 0x${bytes[offset]!.toString(16).toUpperCase()} ` +
      "is not valid UTF-8. The file may be in an older encoding, such as Latin-1 or Windows-1252. Save it as UTF-8.",
  );
}

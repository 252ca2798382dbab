// The source is kept in the link's fragment, which a browser sends to no server.
const KEY = "source";

export function sourceInLink(): string | null {
  return new URLSearchParams(location.hash.slice(1)).get(KEY);
}

function setLink(method: "replaceState" | "pushState", source: string): void {
  try {
    if (sourceInLink() !== source) history[method](null, "", `#${new URLSearchParams({ [KEY]: source })}`);
  } catch {
    // A browser refuses an address past some length. Editing goes on, and `copyLink` tells.
  }
}

export function keepInLink(source: string): void {
  setLink("replaceState", source);
}

/** The browser's Back then leads to the source that was there, even after a reload. */
export function startNewLink(source: string): void {
  setLink("pushState", source);
}

/** Gives what to tell the user. A page on plain HTTP has no clipboard, and a browser may refuse it. */
export async function copyLink(source: string): Promise<string> {
  keepInLink(source);
  if (sourceInLink() !== source) return "This source is too long for a link.";
  try {
    await navigator.clipboard.writeText(location.href);
    return "Copied. The link holds your source.";
  } catch {
    return "The browser would not copy. Its address bar has the link, which holds your source.";
  }
}

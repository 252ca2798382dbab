// The source is kept in the link's fragment, which a browser sends to no server.
const KEY = "source";

export function sourceInLink(): string | null {
  return new URLSearchParams(location.hash.slice(1)).get(KEY);
}

export function keepInLink(source: string): void {
  history.replaceState(null, "", `#${new URLSearchParams({ [KEY]: source })}`);
}

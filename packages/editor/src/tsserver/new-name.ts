// tsserver's request for a rename lacks the new name. An editor that knows it can send it first, as this plugin's
// configuration: `{ rename: { from: "greeting", to: "text" } }`.

export interface Announcement {
  from: string;
  to: string;
}

/** One for all projects, since one rename may ask several. */
let announced: Announcement | undefined;

export function announceRename(configuration: { rename?: Announcement } | undefined): void {
  announced = configuration?.rename;
}

/** An announcement holds for one request, which tsserver answers without a pause. */
export function takeAnnouncement(): Announcement | undefined {
  queueMicrotask(() => (announced = undefined));
  return announced;
}

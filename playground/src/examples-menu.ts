// Buttons, and not a <select>, whose arrow keys choose as they move.
import { button, element } from "./dom.ts";

export function setUpExamples(onChoose: (source: string) => void): void {
  const [opener, menu] = [element("open-examples"), element("examples")];
  const items = EXAMPLES.map(({ title, source }) =>
    button(title, () => {
      menu.hidePopover();
      onChoose(source);
    }),
  );
  menu.append(...items);
  menu.addEventListener("beforetoggle", () => {
    const { left, bottom } = opener.getBoundingClientRect();
    menu.style.inset = `${bottom + scrollY}px auto auto ${left + scrollX}px`;
  });

  function moveFocus(event: KeyboardEvent): void {
    const index = items.indexOf(document.activeElement as HTMLButtonElement);
    const next = { ArrowDown: index + 1, ArrowUp: Math.max(index, 0) - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    menu.togglePopover(true);
    items.at(next % items.length)!.focus();
  }
  opener.addEventListener("keydown", moveFocus);
  menu.addEventListener("keydown", moveFocus);
}

export function element<Kind extends HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export function button(textContent: string, onclick?: () => void): HTMLButtonElement {
  return Object.assign(document.createElement("button"), { textContent, onclick });
}

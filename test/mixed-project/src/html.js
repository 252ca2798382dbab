/** A JSX factory that makes strings. */
export function h(tag, attributes, ...children) {
  const written = Object.entries(attributes ?? {}).filter(([name]) => !name.startsWith("__"));
  const head = [tag, ...written.map(([name, value]) => `${name}="${value}"`)].join(" ");
  return `<${head}>${children.flat().join("")}</${tag}>`;
}

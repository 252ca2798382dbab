// The README and docs/ as pages beside the playground, so that its links lead somewhere on any host.
import { cpSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Marked } from "marked";
import { gfmHeadingId } from "marked-gfm-heading-id";

const markdown = new Marked(gfmHeadingId(), {
  walkTokens(token) {
    if (token.type !== "link" || URL.canParse(token.href)) return;
    token.href = token.href.replace(/\.md(?=#|$)/, ".html").replace(/LICENSE$/, "LICENSE.txt");
  },
});

export function writeManual(root, out) {
  cpSync(join(root, "LICENSE"), join(out, "LICENSE.txt"));
  cpSync(join(root, "docs"), join(out, "docs"), { recursive: true, filter: (path) => !path.endsWith(".md") });
  const docs = readdirSync(join(root, "docs")).map((name) => `docs/${name}`);
  for (const file of ["README.md", ...docs].filter((name) => name.endsWith(".md"))) {
    const body = markdown.parse(readFileSync(join(root, file), "utf8"));
    writeFileSync(join(out, file.replace(/md$/, "html")), page(body, file.includes("/") ? "../" : "./"));
  }
}

function page(body, top) {
  const heading = /<h1.*?>(.*)<\/h1>/.exec(body)?.[1].replace(/<.*?>/g, "");
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<title>${heading ?? "Corinna"}</title>
<link rel="icon" href="data:," />
<link rel="stylesheet" href="${top}manual.css" />
<nav><a href="${top}README.html">Corinna</a> · <a href="${top}">Playground</a></nav>
<main>${body}</main>
</html>
`;
}

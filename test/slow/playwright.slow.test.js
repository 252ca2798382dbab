import { expect, test } from "vitest";
import { projectWith } from "./support.js";

test("a Playwright test imports a .cor file, and a .ts file that its config leaves to us", async () => {
  const page = (name) => `export class ${name} { field user: string :param :reader; }`;
  const project = projectWith(["@playwright/test"], {
    "playwright.config.ts": 'export default { build: { external: ["**/pages/*.ts"] } };',
    "pages/login.ts": page("Login"),
    "pages/home.cor": page("Home"),
    "pages.spec.ts": `import { expect, test } from "@playwright/test";
      import { Login } from "./pages/login"; import { Home } from "./pages/home.cor";
      test("pages", () => expect(new Login({ user: "a" }).user + new Home({ user: "b" }).user).toBe("ab"));`,
  });
  const env = { NODE_OPTIONS: "--import corinna/register" };
  const { output } = await project.run("playwright", ["test", "--workers=1", "--reporter=line"], { env });
  expect(output).toContain("1 passed");
});

// TypeScript gives a mapper five seconds to answer `initialize`, so the compiler is not loaded before that.
import { createMessageConnection } from "vscode-jsonrpc/node";
import type { Project } from "./project.ts";
import type { OpenProjectParams, TransformParams } from "./protocol.ts";

export function serveContentMapper(input: NodeJS.ReadableStream, output: NodeJS.WritableStream): void {
  const projects = new Map<string, Project>();
  const connection = createMessageConnection(input, output);

  connection.onRequest("initialize", () => ({ positionEncoding: "utf-16", diagnosticSource: "corinna" }));
  connection.onRequest("openProject", async (params: OpenProjectParams) => {
    const project: Project = { options: {}, explicitOverrides: !!params.compilerOptions.noImplicitOverride };
    projects.set(params.projectHandle, project);
    const { openProject } = await import("./project.ts");
    return openProject(params, project);
  });
  connection.onRequest("closeProject", ({ projectHandle }: { projectHandle: string }) => {
    projects.delete(projectHandle);
    return null;
  });
  connection.onRequest("transform", async (params: TransformParams) => {
    const { options, explicitOverrides } = projects.get(params.projectHandle)!;
    const { transform } = await import("./transform.ts");
    return transform(params.fileName, params.content, options, explicitOverrides);
  });
  connection.listen();
}

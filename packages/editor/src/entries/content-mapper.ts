// The process that tsc and its language server start, as `typescript.contentMapper.exec` in package.json says.
import { serveContentMapper } from "../typescript/server.ts";

serveContentMapper(process.stdin, process.stdout);

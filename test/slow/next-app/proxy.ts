import { Gate } from "./lib/gate.ts";

export const config = { matcher: "/closed" };

export function proxy(): Response {
  const { notice, status } = new Gate({ status: 403 });
  return new Response(notice, { status });
}

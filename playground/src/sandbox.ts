// A program runs in a worker, so that it can be stopped, inside a frame with no origin and no network.
import type { Line, Message } from "./worker/protocol.ts";

const FRAME = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' data:; worker-src blob: data:">
<script>
  onmessage = ({ data: { script, program }, ports: [port] }) => {
    const worker = new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
    worker.onmessage = (event) => port.postMessage(event.data);
    worker.onerror = ({ message }) => port.postMessage({ type: "uncaught", line: { text: message ?? "The worker did not start." } });
    worker.postMessage(program);
  };
</script>`;

const KINDS: Line["kind"][] = ["log", "warning", "note"];

/** Gives a function that stops the program. */
export function startProgram(program: string, onMessage: (message: Message) => void): () => void {
  const { port1, port2 } = new MessageChannel();
  // The program can post anything.
  port1.onmessage = ({ data }) => {
    const { type, line } = data ?? {};
    if (type === "running" || type === "finished" || type === "clear") onMessage({ type });
    else if (type === "line" || type === "uncaught") {
      const kind = KINDS.includes(line?.kind) ? line.kind : "error";
      onMessage({ type, line: { kind, text: String(line?.text), stack: String(line?.stack ?? "") } });
    }
  };
  const frame = Object.assign(document.createElement("iframe"), { hidden: true, srcdoc: FRAME });
  frame.sandbox.add("allow-scripts");
  const start = (): void => frame.contentWindow!.postMessage({ script: WORKER_SOURCE, program }, "*", [port2]);
  frame.addEventListener("load", start, { once: true });
  document.body.append(frame);
  return () => {
    port1.onmessage = null;
    port1.close();
    frame.remove();
  };
}

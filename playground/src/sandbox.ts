// A program runs in a worker, so that it can be stopped, inside a frame with no origin and no network.
import { runProgram } from "./worker.ts";
import type { Message } from "./worker.ts";

const FRAME = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:">
<script>
  onmessage = ({ data, ports: [port] }) => {
    const worker = new Worker(URL.createObjectURL(new Blob([data], { type: "text/javascript" })));
    worker.onmessage = (event) => port.postMessage(event.data);
  };
</script>`;

/** Gives a function that stops the program. */
export function startProgram(program: string, onMessage: (message: Message) => void): () => void {
  const script = `(${runProgram})(${JSON.stringify(RUNTIME_SOURCE)}, ${JSON.stringify(program)});`;
  const { port1, port2 } = new MessageChannel();
  // The program can post anything.
  port1.onmessage = ({ data }) => {
    onMessage({
      kind: data?.kind === "log" || data?.kind === "warning" ? data.kind : "error",
      text: String(data?.text),
    });
  };
  const frame = Object.assign(document.createElement("iframe"), { hidden: true, srcdoc: FRAME });
  frame.sandbox.add("allow-scripts");
  frame.addEventListener("load", () => frame.contentWindow!.postMessage(script, "*", [port2]), { once: true });
  document.body.append(frame);
  return () => {
    port1.close();
    frame.remove();
  };
}

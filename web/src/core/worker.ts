// Runs the core. The first message is the compiled module, and each later one a request.

import type { Reply } from "./protocol";

/** web/module.rs defines them. */
interface Exports {
  memory: WebAssembly.Memory;
  request(length: number): number;
  serve(): void;
  reply(): number;
  reply_length(): number;
}

function buffer(core: Exports): string {
  return new TextDecoder().decode(new Uint8Array(core.memory.buffer, core.reply() >>> 0, core.reply_length()));
}

function serve(core: Exports, request: string): Reply {
  const bytes = new TextEncoder().encode(request);
  const place = core.request(bytes.length) >>> 0;
  new Uint8Array(core.memory.buffer).set(bytes, place);
  try {
    core.serve();
  } catch (error) {
    return { crash: buffer(core) || String(error) };
  }
  return JSON.parse(buffer(core));
}

let instance: Promise<WebAssembly.Instance> | undefined;

addEventListener("message", async ({ data }: MessageEvent<WebAssembly.Module | string>) => {
  if (typeof data !== "string") {
    instance = WebAssembly.instantiate(data);
    return;
  }
  try {
    postMessage(serve((await instance)?.exports as unknown as Exports, data));
  } catch (error) {
    postMessage({ crash: String(error) });
  }
});

// Unpacks and compiles the core. It is packed with Brotli, since with gzip the page would be over 3 MB.

import unpacker, { decompress } from "brotli-dec-wasm/web";
// @ts-expect-error: build.js makes it a string in base 64.
import unpackerInBase64 from "brotli-dec-wasm/web/bg.wasm";

function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

async function compile(): Promise<WebAssembly.Module> {
  await unpacker({ module_or_path: bytesOf(String(unpackerInBase64)) });
  const packed = bytesOf(document.getElementById("module")?.textContent ?? "");
  return WebAssembly.compile(decompress(packed).slice());
}

export const module = compile();

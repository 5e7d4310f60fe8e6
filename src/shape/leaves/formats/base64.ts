// Base64 as in RFC 4648, with padding. Not every host has `btoa` or `Buffer`, and those that do take malformed text.

const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** The six bits for each ASCII code, or -1. */
const sextets = /* @__PURE__ */ Int8Array.from({ length: 128 }, (_, code) =>
  alphabet.indexOf(String.fromCharCode(code)),
);

/** What {@link fromBase64} takes, for JSON Schema. */
export const base64Pattern: string =
  "^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/][AQgw]==|[A-Za-z0-9+/]{2}[AEIMQUYcgkosw048]=)?$";

/** How many characters are made in one call, which takes each as an argument. */
const chunkLength = 4096;

/** Bytes as base64. */
export function toBase64(bytes: ArrayLike<number>): string {
  let text = "";
  let codes: number[] = [];
  for (let index = 0; index < bytes.length; index += 3) {
    const bits = ((bytes[index] ?? 0) << 16) | ((bytes[index + 1] ?? 0) << 8) | (bytes[index + 2] ?? 0);
    for (let shift = 18; shift >= 0; shift -= 6) codes.push(alphabet.charCodeAt((bits >> shift) & 63));
    if (codes.length < chunkLength) continue;
    text += String.fromCharCode(...codes);
    codes = [];
  }
  text += String.fromCharCode(...codes);
  const padding = (3 - (bytes.length % 3)) % 3;
  return text.slice(0, text.length - padding) + "=".repeat(padding);
}

/** The bytes for which {@link toBase64} gives `text`, if there are any. */
export function fromBase64(text: string): Uint8Array | undefined {
  if (text.length % 4 !== 0) return undefined;
  const padding = text.endsWith("==") ? 2 : Number(text.endsWith("="));
  const bytes = new Uint8Array((text.length / 4) * 3 - padding);
  let written = 0;
  let bits = 0;
  let bitCount = 0;
  for (let index = 0; index < text.length - padding; index++) {
    const sextet = sextets[text.charCodeAt(index)] ?? -1;
    if (sextet < 0) return undefined;
    bits = (bits << 6) | sextet;
    bitCount += 6;
    if (bitCount < 8) continue;
    bitCount -= 8;
    bytes[written++] = bits >> bitCount;
    bits &= (1 << bitCount) - 1;
  }
  return bits === 0 ? bytes : undefined;
}

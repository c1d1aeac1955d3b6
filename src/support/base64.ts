// Some engines have no `atob`, and those that do work on strings, not bytes.

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/=";
const PADDING = 64;

/** A string that grew by one character at a time would take some forty bytes for each. */
const CHUNK = 3 * 2048;

function encodeChunk(bytes: Uint8Array): string {
  const codes = [];
  for (let i = 0; i < bytes.length; i += 3) {
    const group = ((bytes[i] as number) << 16) | ((bytes[i + 1] ?? 0) << 8) | (bytes[i + 2] ?? 0);
    for (let j = 0; j < 4; j++)
      codes.push(
        ALPHABET.charCodeAt(j <= bytes.length - i ? (group >> (18 - 6 * j)) & 63 : PADDING),
      );
  }
  return String.fromCharCode(...codes);
}

export function encodeBase64(bytes: Uint8Array): string {
  const chunks = [];
  for (let i = 0; i < bytes.length; i += CHUNK)
    chunks.push(encodeChunk(bytes.subarray(i, i + CHUNK)));
  return chunks.join("");
}

/** Takes text that is known to be base64, in either alphabet, with or without padding. */
export function decodeBase64(text: string): Uint8Array {
  const digits = text.replace(/==?$/, "").replaceAll("-", "+").replaceAll("_", "/");
  const bytes = new Uint8Array((digits.length * 3) >> 2);
  for (let i = 0, bits = 0; i < digits.length; i++) {
    bits = (bits << 6) | ALPHABET.indexOf(digits.charAt(i));
    // Each digit of a group but the first completes a byte.
    if (i % 4) bytes[(((i + 1) * 3) >> 2) - 1] = bits >> (6 - 2 * (i % 4));
  }
  return bytes;
}

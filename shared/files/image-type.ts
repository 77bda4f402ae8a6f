const SIGNATURES: Record<string, RegExp> = {
  'image/jpeg': /^ffd8ff/,
  'image/png': /^89504e470d0a1a0a/,
  'image/gif': /^474946383[79]61/,
  'image/webp': /^52494646.{8}57454250/,
  'image/heic': /^.{8}66747970(68656963|68656978|6d696631)/,
};

export const IMAGE_KINDS = 'a JPEG, PNG, GIF, WebP or HEIC picture';

/** By the first bytes, whatever the sender calls it. SVG is left out, because it can hold scripts. */
export function imageTypeOf(content: Buffer): string | undefined {
  const head = content.subarray(0, 12).toString('hex');
  return Object.keys(SIGNATURES).find((type) => SIGNATURES[type]!.test(head));
}

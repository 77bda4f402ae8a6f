const SIGNATURES = {
  JPEG: /^ffd8ff/,
  PNG: /^89504e470d0a1a0a/,
  GIF: /^474946383[79]61/,
  WebP: /^52494646.{8}57454250/,
  HEIC: /^.{8}66747970(68656963|68656978|6d696631)/,
};

export type ImageKind = keyof typeof SIGNATURES;

/** SVG is left out, because it can hold scripts. */
export const IMAGE_KINDS = Object.keys(SIGNATURES) as ImageKind[];

/** By the first bytes, whatever the sender calls it. Undefined for any but those kinds. */
export function imageTypeOf(content: Buffer, kinds: ImageKind[]): string | undefined {
  const head = content.subarray(0, 12).toString('hex');
  const kind = kinds.find((one) => SIGNATURES[one].test(head));
  return kind && `image/${kind.toLowerCase()}`;
}

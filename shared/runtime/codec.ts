import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Payload, PayloadCodec } from '@temporalio/common';
import type { Cipher } from './keys.js';

const ENCRYPTED = 'binary/encrypted';
const COMPRESS_FROM_BYTES = 8192;
const COMPRESSED = 1;

export const isEncrypted = (payload: Payload): payload is Payload & { data: Uint8Array } =>
  Boolean(payload.data) && Buffer.from(payload.metadata?.encoding ?? []).toString() === ENCRYPTED;

/** Encrypts each payload. Inside are a flag byte, the metadata as JSON, a newline and the data. */
export class EncryptionCodec implements PayloadCodec {
  constructor(private readonly cipher: Cipher) {}

  async encode(payloads: Payload[]): Promise<Payload[]> {
    return payloads.map(({ metadata, data }) => {
      const header = Object.entries(metadata ?? {}).map(([key, value]) => [
        key,
        Buffer.from(value).toString('latin1'),
      ]);
      // Empty data arrives as a plain array.
      const plain = Buffer.concat([Buffer.from(`${JSON.stringify(header)}\n`), Buffer.from(data ?? [])]);
      const parts =
        plain.length < COMPRESS_FROM_BYTES
          ? [Buffer.of(0), plain]
          : [Buffer.of(COMPRESSED), deflateRawSync(plain)];
      return { metadata: { encoding: Buffer.from(ENCRYPTED) }, data: this.cipher.seal(Buffer.concat(parts)) };
    });
  }

  async decode(payloads: Payload[]): Promise<Payload[]> {
    return payloads.map((payload) => {
      if (!isEncrypted(payload)) return payload;
      const opened = this.cipher.open(payload.data);
      const plain = opened[0] === COMPRESSED ? inflateRawSync(opened.subarray(1)) : opened.subarray(1);
      const newline = plain.indexOf('\n');
      const header = JSON.parse(plain.subarray(0, newline).toString()) as Array<[string, string]>;
      return {
        metadata: Object.fromEntries(header.map(([key, value]) => [key, Buffer.from(value, 'latin1')])),
        data: plain.subarray(newline + 1),
      };
    });
  }
}

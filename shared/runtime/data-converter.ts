import type { DataConverter } from '@temporalio/common';
import { fileURLToPath } from 'node:url';
import path from 'node:path';
import { EncryptionCodec } from './codec.js';
import type { Keys } from './keys.js';

const extension = path.extname(import.meta.url);
export const FAILURE_CONVERTER_PATH = fileURLToPath(
  new URL(`../failure-converter${extension}`, import.meta.url),
);

export const dataConverter = (keys: Keys): DataConverter => ({
  payloadCodecs: [new EncryptionCodec(keys.payloads)],
  failureConverterPath: FAILURE_CONVERTER_PATH,
});

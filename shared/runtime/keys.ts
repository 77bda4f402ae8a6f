import { createCipheriv, createDecipheriv, createHmac, hkdfSync, randomBytes } from 'node:crypto';
import { SetupError } from '../setup-error.js';

const KEY_ID_BYTES = 4;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** AES-256-GCM. The output is the key's id, the nonce, the text and the tag. */
export class Cipher {
  readonly #key: Buffer;
  readonly #keyId: Buffer;

  constructor(key: Buffer) {
    this.#key = key;
    this.#keyId = createHmac('sha256', key).update('key id').digest().subarray(0, KEY_ID_BYTES);
  }

  seal(plain: Uint8Array): Buffer {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv('aes-256-gcm', this.#key, nonce);
    return Buffer.concat([this.#keyId, nonce, cipher.update(plain), cipher.final(), cipher.getAuthTag()]);
  }

  open(sealed: Uint8Array): Buffer {
    if (!this.#keyId.equals(sealed.subarray(0, KEY_ID_BYTES))) {
      throw new SetupError(
        'Stored data was encrypted with another PAWL_SECRET. Give every process the same one.',
      );
    }
    const textStart = KEY_ID_BYTES + NONCE_BYTES;
    const decipher = createDecipheriv('aes-256-gcm', this.#key, sealed.subarray(KEY_ID_BYTES, textStart));
    decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
    return Buffer.concat([decipher.update(sealed.subarray(textStart, -TAG_BYTES)), decipher.final()]);
  }
}

/** The keys derived from PAWL_SECRET. Payloads and settings have their own, so the codec opens no vendor secret. */
export class Keys {
  readonly payloads: Cipher;
  readonly #settings: Cipher;
  readonly #hashKey: Buffer;

  constructor(secret: string) {
    const derive = (purpose: string) => Buffer.from(hkdfSync('sha256', secret, 'pawl', purpose, 32));
    this.payloads = new Cipher(derive('payloads'));
    this.#settings = new Cipher(derive('settings'));
    this.#hashKey = derive('ids');
  }

  sealText(text: string): string {
    return this.#settings.seal(Buffer.from(text)).toString('base64');
  }

  openText(sealed: string): string {
    return this.#settings.open(Buffer.from(sealed, 'base64')).toString();
  }

  /** A 128-bit id that only a holder of the secret can work out from its parts. */
  hash(...parts: unknown[]): string {
    return createHmac('sha256', this.#hashKey).update(JSON.stringify(parts)).digest('hex').slice(0, 32);
  }
}

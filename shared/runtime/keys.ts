import { createCipheriv, createDecipheriv, createHmac, hkdfSync, randomBytes } from 'node:crypto';
import { SetupError } from '../setup-error.js';

const KEY_ID_BYTES = 4;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

const idOf = (key: Buffer) => createHmac('sha256', key).update('key id').digest().subarray(0, KEY_ID_BYTES);
const derive = (secret: string, purpose: string) =>
  Buffer.from(hkdfSync('sha256', secret, 'pawl', purpose, 32));

/** AES-256-GCM. The first key seals, and each opens. The output is the key's id, the nonce, the text and the tag. */
export class Cipher {
  readonly #keys: Buffer[];
  readonly keyIds: Buffer[];

  constructor(keys: Buffer[]) {
    this.#keys = keys;
    this.keyIds = keys.map(idOf);
  }

  seal(plain: Uint8Array): Buffer {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv('aes-256-gcm', this.#keys[0]!, nonce);
    return Buffer.concat([this.keyIds[0]!, nonce, cipher.update(plain), cipher.final(), cipher.getAuthTag()]);
  }

  open(sealed: Uint8Array): Buffer {
    const key = this.#keys[this.#placeOf(sealed)];
    if (!key) {
      throw new SetupError(
        'Stored data was encrypted with another PAWL_SECRET. Give every process the same one.',
      );
    }
    const textStart = KEY_ID_BYTES + NONCE_BYTES;
    const decipher = createDecipheriv('aes-256-gcm', key, sealed.subarray(KEY_ID_BYTES, textStart));
    decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
    return Buffer.concat([decipher.update(sealed.subarray(textStart, -TAG_BYTES)), decipher.final()]);
  }

  /** Whether it was sealed with the key that seals now. */
  isCurrent(sealed: Uint8Array): boolean {
    return this.#placeOf(sealed) === 0;
  }

  #placeOf(sealed: Uint8Array): number {
    return this.keyIds.findIndex((id) => id.equals(sealed.subarray(0, KEY_ID_BYTES)));
  }
}

/**
 * The keys derived from PAWL_SECRET and its fallbacks. Payloads and settings have their own, so the codec opens
 * no vendor secret.
 */
export class Keys {
  readonly payloads: Cipher;
  /** Names that give nothing away: PAWL_SECRET's, then those of the fallbacks. */
  readonly secretIds: [string, ...string[]];
  /** A regular expression, also for PostgreSQL, for what may be a text that a fallback secret sealed. */
  readonly oldTextPattern: string;
  readonly #settings: Cipher;
  #hashKey: Buffer;

  constructor(secret: string, fallbacks: string[] = []) {
    const secrets = [...new Set([secret, ...fallbacks])];
    this.payloads = new Cipher(secrets.map((one) => derive(one, 'payloads')));
    this.#settings = new Cipher(secrets.map((one) => derive(one, 'settings')));
    this.#hashKey = derive(secret, 'ids');
    const { keyIds } = this.#settings;
    this.secretIds = keyIds.map((id) => id.toString('hex')) as [string, ...string[]];
    // A key's id fixes the first five characters of base64.
    const starts = keyIds.slice(1).map((id) => id.toString('base64').slice(0, 5).replaceAll('+', '[+]'));
    this.oldTextPattern = `(?:${starts.join('|') || 'a^'})[A-Za-z0-9+/]{38,}=*`;
  }

  sealText(text: string): string {
    return this.#settings.seal(Buffer.from(text)).toString('base64');
  }

  openText(sealed: string): string {
    return this.#settings.open(Buffer.from(sealed, 'base64')).toString();
  }

  /** A short-lived value for a client to bring back, fit for a URL or a cookie. */
  sealToken(purpose: string, value: unknown): string {
    return this.#settings.seal(Buffer.from(`${purpose}:${JSON.stringify(value)}`)).toString('base64url');
  }

  /** Gives nothing for a token that was not sealed for this purpose. */
  openToken<Value>(purpose: string, token: string): Value | undefined {
    try {
      const text = this.openText(token);
      return text.startsWith(`${purpose}:`)
        ? (JSON.parse(text.slice(purpose.length + 1)) as Value)
        : undefined;
    } catch {
      return undefined;
    }
  }

  /** Seals anew whatever a fallback secret has sealed within a text, such as a column's JSON. */
  resealWithin(text: string): string {
    return text.replace(new RegExp(this.oldTextPattern, 'g'), (found) => {
      try {
        return this.sealText(this.openText(found));
      } catch {
        return found;
      }
    });
  }

  /** A 128-bit id that only a holder of the secret can work out from its parts. A rotation does not change it. */
  hash(...parts: unknown[]): string {
    return createHmac('sha256', this.#hashKey).update(JSON.stringify(parts)).digest('hex').slice(0, 32);
  }

  /** The key of `hash` comes from a store's first secret. In this form it is handed on to the later ones. */
  sealHashKey(): string {
    return this.sealText(this.#hashKey.toString('hex'));
  }

  adoptHashKey(sealed: string): void {
    this.#hashKey = Buffer.from(this.openText(sealed), 'hex');
  }
}

/** Whether the text could be one that `Keys.hash` gave. */
export const isKeyedHash = (text: string): boolean => /^[0-9a-f]{32}$/.test(text);

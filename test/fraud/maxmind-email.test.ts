import assert from 'node:assert/strict';
import { hashedEmail } from '../../extensions/maxmind/email.js';

describe('an email address for MaxMind', () => {
  it('is hashed as MaxMind does', () => {
    const hashes = {
      'Test+alias@maxmind.com': '977577b140bfb7c516e4746204fbdb01',
      'test@maxmind.con.': '977577b140bfb7c516e4746204fbdb01',
      'Test-foo@yahoo.com': '88e478531ab3bc303f1b5da82c2e9bbb',
      'Test+foo@yahoo.com': 'a5f830c699fd71ad653aa59fa688c6d9',
      'test@gamil.com': '1aedb8d9dc4751e229a335e371db8058',
      'foo.bar.baz@gmail.com': '0bf22cfc5f9651cd63e871c0c9200e29',
      'alias@user.fastmail.com': '2dc11f44b436d1bc4ecfd4806e469d33',
      'Test+alias@Bücher.com': '24948acabac551360cd510d5e5e2b464',
    };
    for (const [email, hash] of Object.entries(hashes)) assert.equal(hashedEmail(email).address, hash, email);
    assert.equal(hashedEmail('test@gamil.com').domain, 'gamil.com');
  });
});

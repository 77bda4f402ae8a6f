import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';

/** Makes an authority in `folder`, and has it sign for a server of these names and for a client. */
export function makeCertificates(folder, serverNames) {
  function make(name, ...args) {
    const [certFile, keyFile] = ['crt', 'key'].map((suffix) => path.join(folder, `${name}.${suffix}`));
    const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1 -subj /CN=${name}`;
    execFileSync('openssl', [...request.split(' '), '-out', certFile, '-keyout', keyFile, ...args], {
      stdio: 'pipe',
    });
    return { certFile, keyFile, cert: readFileSync(certFile, 'utf8'), key: readFileSync(keyFile, 'utf8') };
  }
  const authority = make('authority');
  const signed = [
    '-CA',
    authority.certFile,
    '-CAkey',
    authority.keyFile,
    '-addext',
    'basicConstraints=CA:FALSE',
  ];
  const names = `subjectAltName=${serverNames.map((name) => `DNS:${name}`).join()}`;
  return {
    authority,
    server: make('server', ...signed, '-addext', names),
    client: make('client', ...signed),
  };
}

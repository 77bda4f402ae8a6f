import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { parse } from 'yaml';

export const readRootFile = (name) => readFileSync(new URL(`../../${name}`, import.meta.url), 'utf8');

export const { services } = parse(readRootFile('docker-compose.yml'), { merge: true });

/** Runs a Pawl service's health check against a process that listens at `url` instead. */
export function checkHealth(name, url) {
  const { command, healthcheck } = services[name];
  const [, , ...args] = healthcheck.test;
  const inContainer = `http://127.0.0.1:${command[command.indexOf('--port') + 1]}`;
  if (!args.join().includes(inContainer)) throw new Error(`The check of ${name} asks another port.`);
  return promisify(execFile)(
    process.execPath,
    args.map((arg) => arg.replace(inContainer, url)),
  );
}

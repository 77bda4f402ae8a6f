const WIDTH = 30;

/** Redraws one line of a terminal. Anywhere else it writes nothing. */
export class ProgressBar {
  constructor(private readonly stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'> = process.stderr) {}

  show(done: number, total: number, unit: string): void {
    const filled = total > 0 ? Math.floor((WIDTH * done) / total) : WIDTH;
    this.say(`[${'#'.repeat(filled).padEnd(WIDTH, '-')}] ${done} of ${total} ${unit}`);
  }

  say(line: string): void {
    if (this.stream.isTTY) this.stream.write(`\r${line}\x1b[K`);
  }

  clear(): void {
    this.say('');
  }
}

import { shown, type Finding } from '@onca/node/internal';
import { count, paint } from './terminal.js';

export type { Finding };

export function printFindings(stream: NodeJS.WriteStream, findings: readonly Finding[]): void {
  for (const { severity, code, filename, line, column, message, frame } of findings) {
    const place = paint(stream, 'bold', `${shown(filename)}:${line}:${column}`);
    const kind = paint(stream, severity === 'error' ? 'red' : 'yellow', severity);
    stream.write(`${place} ${kind}: ${message} ${paint(stream, 'dim', `[${code}]`)}\n${frame && `${frame}\n`}\n`);
  }
}

export function errorsIn(findings: readonly Finding[]): number {
  return findings.filter(({ severity }) => severity === 'error').length;
}

export function tally(findings: readonly Finding[]): string {
  const errors = errorsIn(findings);
  return `${count(errors, 'error')}, ${count(findings.length - errors, 'warning')}`;
}

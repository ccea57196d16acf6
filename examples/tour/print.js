import { styleText } from 'node:util';

export function heading(text) {
  console.log(`\n${styleText('bold', text)}\n`);
}

export function table(header, rows) {
  const widths = header.map((_, column) =>
    Math.max(...[header, ...rows].map((row) => `${row[column]}`.length)),
  );
  const line = (row) =>
    `  ${row.map((cell, column) => `${cell}`.padEnd(widths[column])).join('  ')}`.trimEnd();
  console.log([styleText('dim', line(header)), ...rows.map(line)].join('\n'));
}

/** An error as its catcher sees it, with the code of its cause. */
export function describeError(error) {
  const code = error.code ?? error.cause?.code;
  return `${error.constructor.name}: ${error.message}${code && !error.message.includes(code) ? ` (${code})` : ''}`;
}

import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { InputError } from '../engine/market/problem';
import { quoted } from '../engine/numerics/text';
import type { BenchOptions, Finding, Row } from './row';
import { ROWS } from './rows';

const USAGE = `Usage: npm run bench -- [ROW ...] [--table PATH]\nRows: ${Object.keys(ROWS).join(', ')}`;

function readArguments() {
  try {
    const options = { table: { type: 'string' }, child: { type: 'boolean' } } as const;
    const parsed = parseArgs({ options, allowPositionals: true });
    const unknown = parsed.positionals.find((name) => !Object.hasOwn(ROWS, name));
    if (unknown !== undefined) throw new Error(`No row is called ${quoted(unknown)}.`);
    return parsed;
  } catch (error) {
    throw new InputError(`${(error as Error).message}\n${USAGE}`);
  }
}

function line({ what, figure, target }: Finding): string {
  const verdict = target ? `   ${target.met ? 'met' : 'MISSED'} (${target.text})` : '';
  return `  ${what.padEnd(72)} ${figure.padStart(12)}${verdict}`;
}

async function print(name: string, row: Row, options: BenchOptions): Promise<void> {
  console.log(`\n${name}: ${row.title}`);
  for await (const finding of row.measure(options)) console.log(line(finding));
}

try {
  const { values, positionals } = readArguments();
  if (values.child) await print(positionals[0], ROWS[positionals[0]], values);
  else {
    console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model.trim()}`);
    // A process for each row, so that what the compiler learnt in one does not colour the next.
    for (const name of positionals.length > 0 ? positionals : Object.keys(ROWS)) {
      const table = values.table === undefined ? [] : [`--table=${values.table}`];
      const { status } = spawnSync(process.execPath, [process.argv[1], '--child', name, ...table], {
        stdio: 'inherit',
      });
      if (status !== 0) process.exitCode = status ?? 1;
    }
  }
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}

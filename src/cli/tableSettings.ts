import { InputError } from '../engine/market/problem';
import type { TableOptions } from '../formats/table/reading';

const YES_NO = { yes: true, no: false };

/** For each option of a table, the words that its flag takes and what they mean; null where any text will do. */
const SETTINGS: { [Name in keyof Required<TableOptions>]: Record<string, TableOptions[Name]> | null } = {
  consumers: { rows: 'rows', columns: 'columns' },
  header: YES_NO,
  names: YES_NO,
  decimal: { point: 'point', comma: 'comma' },
  missing: { ask: 'ask', zero: 'zero' },
  sheet: null,
};

export const TABLE_FLAGS = Object.keys(SETTINGS) as (keyof TableOptions)[];

export function optionsFromFlags(flags: Partial<Record<keyof TableOptions, string>>): TableOptions {
  const given = TABLE_FLAGS.flatMap((name) => {
    const [word, meanings] = [flags[name], SETTINGS[name]];
    if (word === undefined) return [];
    if (!meanings) return [[name, word]];
    if (!Object.hasOwn(meanings, word))
      throw new InputError(`--${name}: Use ${Object.keys(meanings).join(' or ')}.`);
    return [[name, meanings[word]]];
  });
  return Object.fromEntries(given) as TableOptions;
}

/** The flags that give these options, ready to paste into a shell. */
export function spellFlags(options: TableOptions): string {
  const word = (value: string | boolean): string => {
    if (typeof value === 'boolean') return value ? 'yes' : 'no';
    if (/^[\w.]+$/.test(value)) return value;
    return /["$`\\!]/.test(value) ? `'${value.replaceAll("'", `'\\''`)}'` : `"${value}"`;
  };
  return Object.entries(options)
    .map(([name, value]) => `--${name} ${word(value)}`)
    .join(' ');
}

/** For options that come from a program, which may have no type checker. */
export function checkTableValues(options: TableOptions): void {
  for (const name of TABLE_FLAGS) {
    const [value, meanings] = [options[name], SETTINGS[name]];
    const allowed: unknown[] | null = meanings && Object.values(meanings);
    if (value === undefined || (allowed ? allowed.includes(value) : typeof value === 'string')) continue;
    throw new InputError(
      `${name}: Give ${allowed?.map((one) => JSON.stringify(one)).join(' or ') ?? 'a text'}.`,
    );
  }
}

import { InputError } from '../engine/market/problem';
import type { TableOptions } from '../formats/table/reading';

const YES_NO = { yes: true, no: false };

/** For each option of a table, the words that its flag takes and what they mean; null where any text will do. */
export const SETTINGS: { [Name in keyof Required<TableOptions>]: Record<string, TableOptions[Name]> | null } =
  {
    consumers: { rows: 'rows', columns: 'columns' },
    header: YES_NO,
    names: YES_NO,
    decimal: { point: 'point', comma: 'comma' },
    missing: { ask: 'ask', zero: 'zero' },
    sheet: null,
  };

export const TABLE_FLAGS = Object.keys(SETTINGS) as (keyof TableOptions)[];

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

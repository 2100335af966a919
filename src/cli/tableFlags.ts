import { SETTINGS, TABLE_FLAGS } from '../api/tableSettings';
import { InputError } from '../engine/market/problem';
import type { TableOptions } from '../formats/table/reading';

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

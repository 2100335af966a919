import { InputError } from '../engine/market/problem';
import { formulaWarnings, marketWarnings } from '../formats/market/marketWarnings';
import type { Scene } from '../formats/scene/link';
import { openSource } from '../formats/openSource';
import { readTable } from '../formats/table/readTable';
import type { TableOptions } from '../formats/table/reading';

export interface ReadScene {
  scene: Scene;
  defaults: string[];
  notes: string[];
}

const MOST_CHOICES = 10;

/** Reads any source with nobody to ask: a problem is thrown, with each way out as `spell` writes its options. */
export async function readScene(
  input: Uint8Array | string,
  options: TableOptions,
  spell: (options: TableOptions) => string,
): Promise<ReadScene> {
  const source = await openSource(input, options);
  if (source.kind === 'scene')
    return {
      scene: source.scene,
      defaults: [],
      notes: [...source.notes, ...marketWarnings(source.scene.market)],
    };
  const { market, problem, summary, ratingWords, defaults, notes } = readTable(source.sheets, options);
  if (market)
    return {
      scene: { market },
      defaults: [summary, ...defaults],
      notes: [...notes, ...formulaWarnings(market)],
    };
  const ways = problem.choices
    .slice(0, MOST_CHOICES)
    .map((choice) => `  ${spell(choice.options)}  (${choice.label})`);
  const ratings = Object.fromEntries(ratingWords.map((word) => [word, options.ratings?.[word] ?? 1]));
  if (problem.message.includes('ratings'))
    ways.unshift(`  ${spell({ ratings })}  (With your own number for each word)`);
  throw new InputError([problem.message, ...ways].join('\n'));
}

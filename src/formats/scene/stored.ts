import * as z from 'zod/mini';
import type { Market } from '../../engine/market/market';
import { InputError, type Path } from '../../engine/market/problem';
import { describeProblem } from '../market/describeProblem';
import { field, problemsAgainst } from '../market/fields';
import { parseJson } from '../market/marketFile';
import { newerVersionMessage, toMarket } from '../market/marketSchema';
import { ROUND, viewSchema } from './view';

const STORED_VERSION = 1;

const storedSchema = z.strictObject({
  stored: z.literal(STORED_VERSION),
  name: z.string(),
  /** Milliseconds since 1970. */
  savedAt: z.number(),
  market: z.unknown(),
  round: z.optional(field(ROUND)),
  view: z.optional(viewSchema),
  /** The editor's fields, where they do not yet spell a valid market. */
  draft: z.optional(z.unknown()),
});

/** A market in the browser's storage. */
export type Stored = Omit<z.infer<typeof storedSchema>, 'market'> & { market: Market };

export const writeStored = (record: Omit<Stored, 'stored'>): string =>
  JSON.stringify({ stored: STORED_VERSION, ...record });

/** Enough to list a record. The market itself may be heavy, and is not checked. Throws `InputError`. */
export function peekStored(text: string): Omit<Stored, 'market'> & { market: unknown } {
  const data = parseJson(text, 'What was saved');
  const version = (data as Partial<Stored> | null)?.stored;
  if (typeof version === 'number' && version > STORED_VERSION)
    throw new InputError(newerVersionMessage('saved market', version));
  const [problem] = problemsAgainst(storedSchema, data);
  if (problem)
    throw new InputError(
      `What was saved is damaged. ${describeProblem({ ...problem, path: problem.path.map(String) as Path }, null)}`,
    );
  return data as Stored;
}

export function readStored(text: string): Stored {
  const record = peekStored(text);
  return { ...record, market: toMarket(record.market) };
}

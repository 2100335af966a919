import type { EquilibriumResult, SolveResult } from '../results';
import { writeCsv, type CsvCell } from './csv';

/** One rectangle, so that it can be filtered: for each equilibrium a row of prices and a row for each consumer. */
export function writeEquilibriumCsv({ goods, consumers, gale, fisher }: SolveResult): string {
  const rowsOf = (name: string, status: string, found: EquilibriumResult): CsvCell[][] => [
    [
      name,
      status,
      'price',
      null,
      ...found.prices,
      null,
      null,
      null,
      found.uniquePrices ? 'unique' : 'one of many',
    ],
    ...consumers.map((consumer, i) => [
      ...[name, status, 'allocation', consumer],
      ...found.allocation[i],
      found.utilities[i],
      found.utilityPrices[i] ?? Infinity,
      found.spending[i],
      null,
    ]),
  ];
  const header = [
    'equilibrium',
    'status',
    'row',
    'consumer',
    ...goods,
    'utility',
    'utility price',
    'spending',
    'prices are',
  ];
  const notFound = header.map((_, column) => ['Fisher', 'not found'][column] ?? null);
  return writeCsv([
    header,
    ...rowsOf('Gale', gale.certified ? 'certified' : 'not certified', gale),
    ...(fisher ? rowsOf('Fisher', 'checked', fisher) : [notFound]),
  ]);
}

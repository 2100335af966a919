import type { Report } from '../engine/dynamics/report';
import type { Economy } from '../engine/market/economy';
import { range } from '../engine/numerics/vectors';
import type { Focus } from './focus';

const SCALARS = [
  'round',
  'tlr',
  'penalizedGap',
  'remainder',
  'bound',
  'slackPerSquaredPrice',
  'certifiedGap',
  'overdemand',
] as const;

/** A consumer or good in focus, or an edge of the band around the others. */
type Who = number | 'low' | 'high';

export type ColumnName =
  | (typeof SCALARS)[number]
  | `price/${Who}`
  | `utilityPrice/${Who}`
  | `bid/${number}/${Who}`
  | `consumption/${number}/${Who | 'total'}`;

/** A value of each column for each sampled round. Band columns exist only if someone is out of focus. */
export type Samples = Record<ColumnName, Float64Array>;

type Column = [name: ColumnName, read: (report: Report) => number];

function columnsOf({ buyers, goodCount }: Economy, focus: Focus): Column[] {
  const everyone = buyers.map(({ index }) => index);
  const group = (
    name: (who: Who) => ColumnName,
    all: number[],
    chosen: number[],
    read: (report: Report, k: number) => number,
  ): Column[] => {
    const columns = chosen.map((k): Column => [name(k), (report) => read(report, k)]);
    const others = all.filter((k) => !chosen.includes(k));
    if (others.length === 0) return columns;
    return [
      ...columns,
      [name('low'), (report) => others.reduce((low, k) => Math.min(low, read(report, k)), Infinity)],
      [name('high'), (report) => others.reduce((high, k) => Math.max(high, read(report, k)), -Infinity)],
    ];
  };
  return [
    ...SCALARS.map((name): Column => [name, (report) => report[name]]),
    ...group(
      (who) => `price/${who}`,
      range(goodCount),
      focus.goods,
      (report, good) => report.prices[good],
    ),
    ...group(
      (who) => `utilityPrice/${who}`,
      everyone,
      focus.consumers,
      (report, i) => report.utilityPrices[i],
    ),
    ...focus.goods.flatMap((good): Column[] => {
      const consumed = (report: Report, i: number): number => report.averageConsumption[i * goodCount + good];
      return [
        ...group(
          (who) => `bid/${good}/${who}`,
          everyone,
          focus.consumers,
          (report, i) => report.bids[i * goodCount + good],
        ),
        ...group((who) => `consumption/${good}/${who}`, everyone, focus.consumers, consumed),
        [
          `consumption/${good}/total`,
          (report) => everyone.reduce((total, i) => total + consumed(report, i), 0),
        ],
      ];
    }),
  ];
}

/** The charts' series, at rounds in rising order. */
export class History {
  private readonly columns: Column[];
  private readonly rows: Float64Array[] = [];

  constructor(economy: Economy, focus: Focus) {
    this.columns = columnsOf(economy, focus);
  }

  get lastRound(): number {
    return this.rows.at(-1)?.[0] ?? -1;
  }

  record(report: Report): void {
    this.rows.push(this.rowOf(report));
  }

  /** Everything recorded before this report's round, and then the report itself. */
  upTo(report: Report): Samples {
    const rows = [...this.rows.filter((row) => row[0] < report.round), this.rowOf(report)];
    const samples = {} as Samples;
    this.columns.forEach(([name], column) => {
      const values = (samples[name] = new Float64Array(rows.length));
      for (let k = 0; k < rows.length; k++) values[k] = rows[k][column];
    });
    return samples;
  }

  private rowOf(report: Report): Float64Array {
    return Float64Array.from(this.columns, ([, read]) => read(report));
  }
}

import { InputError } from '../../../../engine/market/problem';

const HEADER = /^# ?(DATA TYPE: ?(soc|soi|toc|toi|cat|wmd)|ALTERNATIVE NAME \d|NUMBER ALTERNATIVES)/im;
const VOTE = /^\d+: ?[\d{][\d{}, ]*$/;

/** Before 2022: the count of alternatives, a numbered line for each, then three totals. */
function isOldPrefLib(lines: string[]): boolean {
  const count = Number(lines[0]);
  return (
    count > 1 &&
    /^\d+,\d+,\d+$/.test(lines[count + 1] ?? '') &&
    lines.slice(1, count + 1).every((line, at) => line.startsWith(`${at + 1},`) && /^\d+, ?\D/.test(line))
  );
}

/** An order says which good is better, and not by how much. Its numbers would pass for weights. */
export function refuseRankings(text: string): void {
  const start = text.slice(0, 50_000);
  const lines = start
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
  const votes = lines.filter((line) => !line.startsWith('#')).slice(0, 50);
  if (
    HEADER.test(start) ||
    isOldPrefLib(lines) ||
    (votes.length > 0 &&
      votes.every((line) => VOTE.test(line) && line.includes(',') && !/^\d\d?:\d\d,/.test(line)))
  )
    throw new InputError(
      'This is a PrefLib file of rankings, which holds no weights. Give each person a number for each good, larger for better, in a table.',
    );
}

import { LIMITS } from '../../../../engine/market/limits';
// Matrices as programs write or print them. The text is only matched against patterns, and never run.
import { InputError } from '../../../../engine/market/problem';
import type { TableOptions } from '../../reading';
import { extentProblem } from '../sheet';

/** A text that is known to be bare numbers, rewritten with a tab between cells. */
export interface Matrix {
  text: string;
  implied: TableOptions;
  note: string;
}

const BARE: TableOptions = { header: false, names: false, decimal: 'point', layout: 'wide' };
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?L?$|^\d+\/\/?\d+$|^(NA|nan)$/i;
const ASSIGNMENT = /^(?:>>>? |> |julia> |(?:const|let|var) )?(?:[A-Za-z_][\w.]{0,60}\s*(?:=|<-)\s*)?/;

const cellsOf = (row: string): string[] => row.split(/[\s,]+/).filter(Boolean);
const linesOf = (text: string): string[] => text.split(/\r\n?|\n/);

const abridged = (): InputError =>
  new InputError('This was printed with some of its numbers left out. Print it in full, or save it as CSV.');

function bare(rows: string[][], note = 'This is read as a matrix with a row for each consumer.'): Matrix {
  if (rows.some((row) => row.some((cell) => /^(\.\.\.,?|[…⋮⋱])$/.test(cell)))) throw abridged();
  const text = rows
    .map((row) =>
      row
        .join('\t')
        .replace(/(\d)L\b/g, '$1')
        .replaceAll('//', '/'),
    )
    .join('\n');
  return { text, implied: BARE, note };
}

const transposed = (rows: string[][]): string[][] =>
  rows[0].map((_, at) => rows.map((row) => row[at] ?? 'NA'));

/** [[3, 1], [1, 2]] with or without commas and a call around it, or [3 1; 1 2]. */
function bracketed(source: string): Matrix | null {
  const found =
    /^(?:[A-Za-z][\w.]{0,40}\s*\(\s*|\w{1,12}(?=\[))?([[{(][^]*[\]})])(?:\s*,\s*dtype\s*=\s*[\w.'"]+)?\s*\)?\s*(\.T|\.?')?\s*;?$/.exec(
      source,
    );
  if (!found) return null;
  const tooLarge = extentProblem(source.split(/\][,\s]*\[|;/, 2 * LIMITS.consumers).length, 1);
  if (tooLarge) throw new InputError(tooLarge);
  const body = found[1]
    .replace(/[#%][^\r\n]*/g, '')
    .replace(/,\s*dtype\s*=[^]*$|\]\s*\)$/, ']')
    .replace(/\.\.\. *\r?\n/g, (dots) => (found[1].startsWith('[[') ? dots : ' '));
  if (/[^\d\s.,;+\-/[\](){}eEnNaA…]/.test(body)) return null;
  const isNested = /^[[{(]\s*[[{(]/.test(body);
  if (/^[[{(]\s*[[{(]\s*[[{(]/.test(body)) return null;
  const rows = (isNested ? body.split(/[\]})]/) : body.slice(1, -1).split(/[;\r\n]/))
    .map((row) => cellsOf(row.replace(/[[{(;]/g, ' ')))
    .filter((row) => row.length > 0);
  if (
    rows.length < (isNested ? 1 : 2) ||
    !rows.every((row) => row.every((cell) => NUMBER.test(cell) || /^(\.\.\.|…)$/.test(cell)))
  )
    return null;
  return bare(found[2] ? transposed(rows) : rows);
}

/** matrix(c(…), nrow = 2), which R fills column by column unless told `byrow`; and rbind or cbind of vectors. */
function fromR(source: string): Matrix | null {
  const bound = /^([rc])bind\(((?:\s*(?:\w+\s*=\s*)?c\([^()]*\)\s*,?)+)\s*\)$/.exec(source);
  if (bound) {
    const vectors = [...bound[2].matchAll(/(?:(\w+)\s*=\s*)?c\(([^()]*)\)/g)];
    const isNamed = vectors.every(([, name]) => name);
    const rows = vectors.map(([, name, list]) => [...(isNamed ? [name] : []), ...cellsOf(list)]);
    const isByRow = bound[1] === 'r';
    return {
      ...bare(isByRow ? rows : transposed(rows)),
      implied: { ...BARE, [isByRow ? 'names' : 'header']: isNamed },
    };
  }
  const call = /^matrix\(\s*(?:data\s*=\s*)?c\(([^()]*)\)([^]*)\)$/.exec(source);
  if (!call) return null;
  const [values, rest] = [cellsOf(call[1]), call[2]];
  const unnamed = /^\s*,\s*(\d+)\s*(?:,\s*(\d+)\s*)?(?:,\s*(T|TRUE)\s*)?(?:,|$)/.exec(rest);
  const size = (name: string, place: number): number =>
    Number(new RegExp(`\\b${name}\\w*\\s*=\\s*(\\d+)`).exec(rest)?.[1] ?? unnamed?.[place]);
  const down = size('nr', 1) || values.length / size('nc', 2);
  const across = size('nc', 2) || values.length / down;
  if (!Number.isInteger(down) || !Number.isInteger(across) || down * across !== values.length)
    throw new InputError(
      `The matrix has ${values.length} numbers, and nrow and ncol must say how they are arranged. Correct them.`,
    );
  const isByRow = /\bby\w*\s*=\s*T/.test(rest) || unnamed?.[3] !== undefined;
  const rows = Array.from({ length: down }, (_, row) =>
    Array.from(
      { length: across },
      (_, column) => values[isByRow ? row * across + column : column * down + row],
    ),
  );
  return bare(
    rows,
    `This is read as an R matrix, filled ${isByRow ? 'row by row' : 'column by column'}, with a row for each consumer.`,
  );
}

/** What R, Julia and MATLAB print. */
function printed(text: string): Matrix | null {
  const first = /\S[^\r\n]*/.exec(text)?.[0].trim() ?? '';
  const isR = first.startsWith('[,1]');
  if (!isR && !/^\d+×\d+ \w+.*:$|^\w+ =$/.test(first.slice(0, 200))) return null;
  const rest = linesOf(text)
    .map((line) => line.trim())
    .filter(Boolean)
    .slice(1);
  if (rest.some((line) => /^\[,\d+\]|^Columns? \d|\*$/.test(line)))
    throw new InputError(
      'The matrix was printed in several blocks, or with a common factor. Print it whole, or save it as CSV.',
    );
  const isNamed = isR && !rest[0]?.startsWith('[');
  return {
    ...bare(
      rest.map((line) =>
        line
          .replace(/^\[\d+,\]/, '')
          .trim()
          .split(/\s+/),
      ),
    ),
    implied: { ...BARE, names: isNamed },
  };
}

/** Spliddit's instances: the counts of people and goods, their values, and a last line that we take to be the copies of each good. */
function fromSpliddit(text: string): Matrix | null {
  const sizes = /^(\d+)[ \t]+(\d+)[ \t]*(\r\n?|\n)([ \t]*[\r\n])?/.exec(text);
  if (!sizes || /[^\d\s.]/.test(text)) return null;
  const [people, goods] = [Number(sizes[1]), Number(sizes[2])];
  const lines = text.split(/\r\n?|\n/, 2 * people + 10);
  if (lines.length === 2 * people + 10) return null;
  const rows = lines.map(cellsOf);
  const filled = rows.slice(1).filter((row) => row.length > 0);
  const hasCopies = filled.length === people + 1;
  // With two goods and no gap, the first line could be a consumer like the others.
  if (
    (goods === 2 && !sizes[4]) ||
    (filled.length !== people && !hasCopies) ||
    filled.some(({ length }) => length !== goods)
  )
    return null;
  return {
    ...bare([[], ...rows.slice(1)]),
    implied: { ...BARE, roles: hasCopies ? { [rows.length]: 'supply' } : {} },
    note: `This is read as a Spliddit instance: its first line gives the counts of consumers and goods${hasCopies ? ', and we take its last line to be the supply' : ''}.`,
  };
}

/** Null for any other text. Throws `InputError`. */
export function readMatrix(text: string): Matrix | null {
  const code = text.replace(/^(?:\s*(?:import |from |using |#|%)[^\r\n]*)+/, '').trim();
  const source = code.replace(ASSIGNMENT, '');
  const matrix = fromR(source) ?? bracketed(source) ?? printed(code || text) ?? fromSpliddit(text.trim());
  if (
    !matrix &&
    /^([\w.]+ *(=|<-) *)?((np|numpy|torch|pd)\.\w+\(|t\(matrix\(|\[\[ *\d|data\.frame\()|^[\w.]+ *(=|<-) *\[/.test(
      code,
    )
  )
    throw new InputError(
      'This looks like code, but not like one matrix of numbers. Paste the matrix alone, as in [[3, 1], [1, 2]], or save it as CSV.',
    );
  if (/^# (ℹ|…|\.\.\.) (with )?[\d,]+ more (rows?|variables?)/m.test(text.slice(-2000))) throw abridged();
  return matrix;
}

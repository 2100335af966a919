import { gridProblem, shown, type Findings, type Grid } from '../grid';
import { isNumber } from '../numerals';
import type { Choice, Role, TableOptions } from '../reading';
import type { Cell } from '../sheets/sheet';
import { headingRole, isSupply } from '../words';
import { isWhole, SAMPLE } from './contents';
import { fieldsOf, type Field } from './fields';
import { fieldChoices, type GivenRoles } from './given';
import { questionRanks } from './ranks';
import { rankOf } from './scales';
import * as heads from './vocabulary';

/** A table with a row for each pair of a consumer and a good. */
export interface LongRoles {
  headed: boolean;
  fieldRoles: Role[];
}

const MOST_FIELDS = 16;
const LAYOUTS: Choice[] = [
  { label: 'Each row is who, what and a value', options: { layout: 'long' } },
  { label: 'Each row is a consumer, with a weight for each good', options: { layout: 'wide' } },
];

const isAside = ({ heading, kind }: Field): boolean =>
  kind === 'times' ||
  kind === 'empty' ||
  kind === 'machine' ||
  heads.isRemarksHeading(heading) ||
  heads.isTimeHeading(heading);
const repeats = ({ cells, distinct }: Field): boolean => distinct < cells.length;
const isLabels = ({ kind, cells }: Field): boolean => kind !== 'numbers' || cells.every(isWhole);
const isWords = ({ kind }: Field): boolean => kind === 'words' || kind === 'mail' || kind === 'faulty';

function attributeOf({ heading, kind }: Field): Role | undefined {
  const core = headingRole(heading);
  if (core === 'rho' || (core === 'utility' && kind !== 'numbers') || kind === 'families')
    return core ?? 'utility';
  if (heads.isWealthWord(heading)) return 'wealth';
  return heads.mayBeSupply(heading) && !heads.isValueHeading(heading) ? 'supply' : undefined;
}

/** The likeliest columns for who, what and the value. Words are preferred to ids. */
function candidates(fields: Field[]): { who?: Field; what?: Field; values: Field[]; spare: number } {
  const free = fields.filter((field) => !field.given && !isAside(field) && !attributeOf(field));
  const given = (role: Role): Field | undefined => fields.find((field) => field.given === role);
  const headed = (says: (heading: Field['heading']) => boolean): Field | undefined => {
    const found = free.filter(({ heading }) => says(heading));
    return found.find(({ kind, heading }) => kind === 'words' && !heads.isCodeHeading(heading)) ?? found[0];
  };
  const isPerson = (heading: Field['heading']): boolean =>
    heads.isPersonHeading(heading) || heads.isNameHeading(heading);
  let [who, what] = [given('name') ?? headed(isPerson), given('item') ?? headed(heads.isGoodsHeading)];
  const rest = free.filter(
    ({ heading }) => !isPerson(heading) && !heads.isGoodsHeading(heading) && !heads.isValueHeading(heading),
  );
  const labels = [...rest.filter(isWords), ...rest.filter((field) => !isWords(field) && isLabels(field))];
  const [first, second] = labels.slice(0, Number(!who) + Number(!what)).sort((a, b) => a.at - b.at);
  [who, what] = [who ?? first, what ?? (who ? first : second)];
  const others = free.filter(
    (field) =>
      field !== who && field !== what && !isPerson(field.heading) && !heads.isGoodsHeading(field.heading),
  );
  const named = others.filter(({ heading }) => heads.isValueHeading(heading));
  const numeric = others.filter(
    ({ kind, heading, cells, at }) =>
      (kind === 'numbers' || kind === 'mixed' || cells.every((cell) => rankOf(String(cell)) !== undefined)) &&
      !heads.isCodeHeading(heading) &&
      !(at === 0 && heading === '' && fields.length > 3),
  );
  const value = given('value');
  return {
    who,
    what,
    values: value ? [value] : named.length > 0 && (named.length > 1 || numeric.length <= 3) ? named : numeric,
    spare: numeric.length - 1,
  };
}

/** Whether whole numbers in two columns run through the pairs of two counts, as indices do and weights hardly would. */
function areIndices(body: Cell[][], who: Field, what: Field): boolean {
  const isInOrder = ({ at }: Field): boolean =>
    body.every((cells, line) => line === 0 || Number(cells[at]) >= Number(body[line - 1][at]));
  const isCount = ({ cells, distinct }: Field): boolean => {
    const [least, most] = [Math.min(...cells.map(Number)), Math.max(...cells.map(Number))];
    return least <= 1 && most - least < distinct;
  };
  return (
    isCount(who) &&
    isCount(what) &&
    (isInOrder(who) || isInOrder(what) || body.length === who.distinct * what.distinct)
  );
}

/** `sure` where headings or words leave no doubt, and `maybe` where only a pattern suggests it. `spare` counts other columns of numbers. */
function evidence(
  body: Cell[][],
  who: Field,
  what: Field,
  values: Field[],
  spare: number,
): 'sure' | 'maybe' | null {
  if (body.some((cells) => isSupply(cells[0])) && !isWords(what)) return null;
  // With more columns of numbers and one row for each person, it is a wide table with a telling heading or two.
  if (spare > 0 && !repeats(who)) return null;
  const isWho = isWords(who) || heads.isPersonHeading(who.heading) || heads.isCodeHeading(who.heading);
  const saysWhat = heads.isGoodsHeading(what.heading) || heads.isCodeHeading(what.heading);
  const saysValue = values.every(({ heading }) => heads.isValueHeading(heading));
  const pairs = new Set(body.map((cells) => JSON.stringify([cells[who.at], cells[what.at]]))).size;
  const recur = repeats(who) && repeats(what) && who.distinct > 1 && what.distinct > 1;
  const isPatterned = recur && pairs === body.length && body.length >= 4 && spare === 0;
  if (!isWho) return isPatterned && (isWords(what) || areIndices(body, who, what)) ? 'maybe' : null;
  if (
    heads.isGoodsHeading(what.heading) &&
    saysValue &&
    (isWords(what) || repeats(who) || heads.isCodeHeading(what.heading))
  )
    return 'sure';
  if (what.distinct < 2) return null;
  if (pairs < 0.9 * body.length || !repeats(who))
    return saysValue && spare === 0 && isWords(what) ? 'maybe' : null;
  if (spare > 0) return isWords(what) && (saysWhat || recur) ? 'maybe' : null;
  if (saysWhat || isWords(what)) return 'sure';
  return isPatterned ? 'maybe' : null;
}

/** The roles of a long table's columns, or null for any other table. */
export function findLongRoles(
  grid: Grid,
  options: TableOptions,
  given: GivenRoles,
  findings: Findings,
): LongRoles | null {
  const isAsked =
    options.layout === 'long' ||
    (!options.layout && [...given.columns.values()].some((role) => role === 'item' || role === 'value'));
  const isRuledOut =
    options.layout === 'wide' ||
    options.consumers === 'columns' ||
    [...given.columns.values()].includes('good');
  if (!isAsked && (isRuledOut || grid.fields.length < 3 || grid.fields.length > MOST_FIELDS)) return null;
  const headed = options.header ?? !grid.cells[0].some(isNumber);
  const fields = fieldsOf(grid, headed, given);
  const { who, what, values, spare } = candidates(fields);
  if (!who || !what || values.length === 0) {
    if (!isAsked) return null;
    const cause =
      'A long table needs a column of consumers, one of goods and one of weights. Give them the roles name, item and value.';
    findings.problems.push(gridProblem(grid, null, null, cause));
  } else {
    const strength = isAsked
      ? 'sure'
      : evidence(grid.cells.slice(Number(headed), Number(headed) + SAMPLE), who, what, values, spare);
    if (!strength) return null;
    if (strength === 'maybe')
      findings.problems.push(
        gridProblem(
          grid,
          Number(headed),
          what.at,
          'These could be the names of goods, in a table with a row for each consumer and good. Say how the table is laid out.',
          LAYOUTS,
        ),
      );
    questionRanks(grid, values.slice(0, 1), 'value', findings);
    if (values.length > 1) {
      const choices = values.map(({ at, heading }) => ({
        ...fieldChoices(grid, at, ['value'])[0],
        label: headed ? shown(heading) : `Column ${at + 1}`,
      }));
      findings.problems.push(
        gridProblem(
          grid,
          0,
          values[1].at,
          'More than one column could hold the weights. Say which does.',
          choices,
        ),
      );
    }
  }
  const roleOf = (field: Field): Role =>
    field.given ??
    (field === who
      ? 'name'
      : field === what
        ? 'item'
        : field === values[0]
          ? 'value'
          : (attributeOf(field) ?? 'ignore'));
  return { headed, fieldRoles: fields.map(roleOf) };
}

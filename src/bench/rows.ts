import { formulas } from './formulas';
import { largeSolve } from './largeSolve';
import { response } from './response';
import { restarts } from './restarts';
import type { Row } from './row';
import { scaling } from './scaling';
import { smallSolves } from './smallSolves';
import { throughput } from './throughput';

/** By the name that picks each on the command line. */
export const ROWS: Record<string, Row> = {
  restarts,
  throughput,
  ecos: largeSolve,
  scaling,
  formulas,
  solves: smallSolves,
  response,
};

/** Quick jobs finish in silence; a slower one reports this often. */
export const MILLISECONDS_PER_UPDATE = 80;

export function present<Thing>(thing: Thing | null | undefined, what: string): Thing {
  if (thing === null || thing === undefined) throw new Error(`There is no ${what}.`);
  return thing;
}

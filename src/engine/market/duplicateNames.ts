/** Spaces and capitals hardly tell names apart, though x and X may well be two goods. */
function keyOf(name: string): string {
  const plain = name.normalize().trim().replace(/\s+/g, ' ');
  return plain.length > 1 ? plain.toLowerCase() : plain;
}

/** The places of each name that is used more than once. */
export function duplicateNames(list: readonly (string | { name: string })[]): number[][] {
  const places = new Map<string, number[]>();
  list.forEach((member, place) => {
    const key = keyOf(typeof member === 'string' ? member : member.name);
    if (key !== '' && !places.get(key)?.push(place)) places.set(key, [place]);
  });
  return [...places.values()].filter((same) => same.length > 1);
}

const WORDS = 0x1_0000_0000;

/** Scrambles 32 bits (the MurmurHash3 finaliser's recipe). */
function mix(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

function absorb(hash: number, whole: number): number {
  return mix(mix(hash ^ whole) + Math.floor(whole / WORDS) + 0x9e3779b9);
}

/** A number in [0, 1) fixed by three whole numbers. It has no state, so a replay draws the same. */
export function draw(seed: number, counter: number, stream: number): number {
  return (absorb(absorb(absorb(0, seed), counter), stream) >>> 0) / WORDS;
}

export function seededRandom(seed: number): () => number {
  let counter = 0;
  return () => draw(seed, counter++, 0);
}

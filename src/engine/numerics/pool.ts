const POOL_BYTES = 1 << 16;
/** V8 keeps arrays of up to this many bytes inside their object, which is cheaper still. */
const INLINE_BYTES = 64;

let pool = new ArrayBuffer(0);
let used = 0;

/** Where the next `bytes` begin in `pool`, which this may replace. No place is handed out twice. */
function reserve(bytes: number): number {
  if (used + bytes > pool.byteLength) [pool, used] = [new ArrayBuffer(Math.max(POOL_BYTES, bytes)), 0];
  const offset = used;
  used += 8 * Math.ceil(bytes / 8);
  return offset;
}

/**
 * Zeros for one consumer's private use. Thousands of small buffers keep the collector busier than a
 * solve does, so these share large ones. Never send one to another thread: the whole buffer would go.
 */
export function pooledFloats(length: number): Float64Array {
  if (8 * length <= INLINE_BYTES) return new Float64Array(length);
  const offset = reserve(8 * length);
  return new Float64Array(pool, offset, length);
}

export function pooledIntegers(length: number): Int32Array {
  if (4 * length <= INLINE_BYTES) return new Int32Array(length);
  const offset = reserve(4 * length);
  return new Int32Array(pool, offset, length);
}

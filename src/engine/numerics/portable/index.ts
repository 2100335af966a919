// Engines round Math.exp, Math.log and ** differently, and one bit can flip a tie between bids. These use only
// arithmetic that IEEE 754 fixes. They follow the methods and coefficients of Sun's fdlibm, and give Node 20's bits.
export { exp, expm1 } from './exp';
export { ln, ln1p } from './ln';
export { pow, square } from './pow';

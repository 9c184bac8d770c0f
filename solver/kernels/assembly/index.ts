// AssemblyScript, compiled to WebAssembly SIMD. ../heap.ts declares and describes these functions for the solver.
export { addScaled, factor, multiply, residual, solve } from './band';
export { eigenvalues, eigenvector } from './dense';
export { combine, orthonormalize, shiftInvert, weigh } from './krylov';

// AssemblyScript, compiled to WebAssembly SIMD. ../heap.ts declares and describes these functions for the solver.
export { addScaled, blend, clear, dot, factor, isReal, multiply, residual, solve } from './band';
export { eigenvalues, eigenvector } from './dense';
export { filmForces, filmLinks, filmPressure, filmRupture, filmTurbulence } from './film';
export { balanceHeat } from './heat';
export { combine, orthonormalize, randomize, shiftInvert, weigh, weighParts } from './krylov';

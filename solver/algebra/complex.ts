export interface Complex {
  re: number;
  im: number;
}

export const modulus = ({ re, im }: Complex): number => Math.sqrt(re * re + im * im);
export const plus = (a: Complex, b: Complex): Complex => ({ re: a.re + b.re, im: a.im + b.im });
export const minus = (a: Complex, b: Complex): Complex => ({ re: a.re - b.re, im: a.im - b.im });
export const scaled = (a: Complex, factor: number): Complex => ({ re: a.re * factor, im: a.im * factor });
export const times = (a: Complex, b: Complex): Complex => ({ re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re });
export const polar = (radius: number, angle: number): Complex => ({ re: radius * Math.cos(angle), im: radius * Math.sin(angle) });
export const distance = (a: Complex, b: Complex): number => Math.sqrt((a.re - b.re) ** 2 + (a.im - b.im) ** 2);

export function divided(a: Complex, b: Complex): Complex {
  const square = b.re * b.re + b.im * b.im;
  return { re: (a.re * b.re + a.im * b.im) / square, im: (a.im * b.re - a.re * b.im) / square };
}

/** aᴴb for vectors that hold re and im by turns. */
export function inner(a: Float64Array, b: Float64Array): Complex {
  let re = 0,
    im = 0;
  for (let i = 0; i < a.length; i += 2) {
    re += a[i] * b[i] + a[i + 1] * b[i + 1];
    im += a[i] * b[i + 1] - a[i + 1] * b[i];
  }
  return { re, im };
}

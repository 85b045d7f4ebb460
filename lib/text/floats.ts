// Python's ways of writing a float. All take a finite number that is not negative.

/** `value × 10^power`, rounded half to even from its exact binary value. `toFixed` rounds halves up. */
function scaled(value: number, power: number): bigint {
  let denominator = 1n;
  let whole = value;
  for (; !Number.isInteger(whole); whole *= 2) denominator *= 2n;
  let numerator = BigInt(whole);
  if (power >= 0) numerator *= 10n ** BigInt(power);
  else denominator *= 10n ** BigInt(-power);
  const quotient = numerator / denominator;
  const excess = 2n * (numerator % denominator) - denominator;
  return excess > 0n || (excess === 0n && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

const exponentSuffix = (exponent: number): string =>
  `e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;

function withPoint(digits: string, decimals: number, keepPoint: boolean): string {
  const point = digits.length - decimals;
  return digits.slice(0, point) + (decimals > 0 || keepPoint ? '.' : '') + digits.slice(point);
}

function significant(value: number, count: number): { digits: string; exponent: number } {
  let exponent = Number(value.toExponential(100).split('e')[1]);
  let digits = String(scaled(value, count - 1 - exponent)).padStart(count, '0');
  if (digits.length > count) {
    digits = digits.slice(0, count);
    exponent++;
  }
  return { digits, exponent };
}

/** `%f` */
export function fixed(value: number, decimals: number, keepPoint: boolean): string {
  return withPoint(String(scaled(value, decimals)).padStart(decimals + 1, '0'), decimals, keepPoint);
}

/** `%e` */
export function scientific(value: number, decimals: number, keepPoint: boolean): string {
  const { digits, exponent } = significant(value, decimals + 1);
  return withPoint(digits, decimals, keepPoint) + exponentSuffix(exponent);
}

/** `%g` */
export function general(value: number, precision: number, keepZeros: boolean): string {
  const count = precision || 1;
  const { exponent } = significant(value, count);
  const plain = exponent >= -4 && exponent < count;
  const text = plain ? fixed(value, count - 1 - exponent, keepZeros) : scientific(value, count - 1, keepZeros);
  return keepZeros || !text.includes('.') ? text : text.replace(/\.?0*(?=e|$)/, '');
}

/** `repr()` */
export function shortest(value: number): string {
  const [digits, power] = value.toExponential().split('e');
  const exponent = Number(power);
  if (exponent < -4 || exponent >= 16) return digits + exponentSuffix(exponent);
  return Number.isInteger(value) ? `${value}.0` : String(value);
}

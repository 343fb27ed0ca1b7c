/** An integer of any size: a machine number while that is exact, and a bigint only beyond. So `===` compares. */
export type Whole = number | bigint;

const MAX = Number.MAX_SAFE_INTEGER;
const BIG_MAX = BigInt(MAX);

export const wholeOf = (value: bigint): Whole =>
  value <= BIG_MAX && value >= -BIG_MAX ? Number(value) : value;

export function plus(a: Whole, b: Whole): Whole {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (sum <= MAX && sum >= -MAX) return sum;
  }
  return wholeOf(BigInt(a) + BigInt(b));
}

export function times(a: Whole, b: Whole): Whole {
  if (a === 0 || b === 0) return 0;
  if (typeof a === "number" && typeof b === "number") {
    const product = a * b;
    if (product <= MAX && product >= -MAX) return product;
  }
  return BigInt(a) * BigInt(b);
}

/** Never −0, which would push arrays of small integers into floating point. */
export const opposite = (a: Whole): Whole => (typeof a === "number" ? 0 - a : -a);

export const magnitude = (a: Whole): Whole => (a < 0 ? opposite(a) : a);

/** Precondition: the divisor divides the dividend. */
export function over(dividend: Whole, divisor: Whole): Whole {
  if (dividend === 0 || divisor === 1) return dividend;
  if (typeof dividend === "number" && typeof divisor === "number") return dividend / divisor;
  return wholeOf(BigInt(dividend) / BigInt(divisor));
}

/** With the sign of the dividend. */
export function remainder(dividend: Whole, divisor: Whole): Whole {
  if (typeof dividend === "number" && typeof divisor === "number") return dividend % divisor || 0;
  return wholeOf(BigInt(dividend) % BigInt(divisor));
}

export function gcd(a: Whole, b: Whole): Whole {
  if (a === 1 || b === 1) return 1;
  if (typeof a === "number" && typeof b === "number") return smallGcd(Math.abs(a), Math.abs(b));
  return wholeOf(largeGcd(BigInt(a), BigInt(b)));
}

/** Lehmer's method: the leading digits give many of Euclid's steps at once, in machine numbers. */
export function largeGcd(first: bigint, second: bigint): bigint {
  let x = first < 0n ? -first : first;
  let y = second < 0n ? -second : second;
  if (x < y) [x, y] = [y, x];
  while (y > BIG_MAX) {
    const size = Number(x);
    const bits = Number.isFinite(size) ? Math.ceil(Math.log2(size)) : 4 * x.toString(16).length;
    const shift = BigInt(bits - 50);
    let u = Number(x >> shift);
    let v = Number(y >> shift);
    let [a, b, c, d] = [1, 0, 0, 1];
    while (v + c > 0 && v + d > 0) {
      const quotient = Math.floor((u + a) / (v + c));
      if (quotient !== Math.floor((u + b) / (v + d))) break;
      const nextC = a - quotient * c;
      const nextD = b - quotient * d;
      const nextV = u - quotient * v;
      a = c;
      b = d;
      u = v;
      c = nextC;
      d = nextD;
      v = nextV;
    }
    const next = b === 0 ? x % y : BigInt(c) * x + BigInt(d) * y;
    x = b === 0 ? y : BigInt(a) * x + BigInt(b) * y;
    y = next;
  }
  return y === 0n ? x : BigInt(smallGcd(Number(y), Number(x % y)));
}

function smallGcd(a: number, b: number): number {
  let x = a;
  let y = b;
  while (y !== 0) {
    const rest = x % y;
    x = y;
    y = rest;
  }
  return x;
}

export const lcm = (a: Whole, b: Whole): Whole => times(over(a, gcd(a, b)), b);

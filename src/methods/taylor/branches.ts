/** Values of the many-valued functions, on the branch that is reached along a path from the real axis. */
import * as exact from "../../math/extended/index.ts";
import type { Arithmetic, Big } from "../../math/extended/index.ts";
import type { Integral } from "../../math/formula/identities.ts";

const { magnitude, negate, ONE, scale, timesI } = exact;

/** While the path is `onAxis` the branch is the principal one. A value taken `aside` is not part of the path. */
export function followedLog(A: Arithmetic): (z: Big, onAxis: boolean, aside?: boolean) => Big {
  let angle = 0;
  return (z, onAxis, aside) => {
    if (onAxis && z.im === 0n && z.re < 0n) throw new RangeError("The formula is not real.");
    const principal = A.log(z);
    const { im } = exact.toPoint(principal);
    const turns = onAxis ? 0 : Math.round((angle - im) / (2 * Math.PI));
    if (!aside) angle = im + 2 * Math.PI * turns;
    return turns === 0 ? principal : A.complex(principal, A.times(A.pi(), 2 * turns));
  };
}

/** A function's value at u, where its companion is w. Each complex path needs its own. */
export function valueOf(A: Arithmetic, name: Integral): (u: Big, w: Big, aside?: boolean) => Big {
  const logs = [followedLog(A), followedLog(A)];
  return (u, w, aside) => {
    const onAxis = u.im === 0n && w.im === 0n;
    const log = (z: Big, which: number = 0): Big => logs[which](z, onAxis, aside);
    /** ln(a + b), given a² − b² = 1: by the difference where the sum would cancel. */
    const logOfSum = (a: Big, b: Big): Big => {
      const [sum, difference] = [A.add(a, b), A.sub(a, b)];
      return log(magnitude(sum) < magnitude(difference) ? A.div(ONE, difference) : sum);
    };
    const atanh = (z: Big): Big => scale(A.sub(log(A.add(ONE, z)), log(A.sub(ONE, z), 1)), -1);
    const overI = (z: Big): Big => (onAxis ? exact.imaginaryPart(z) : negate(timesI(z)));
    switch (name) {
      case "asin":
        return overI(logOfSum(w, timesI(u)));
      case "acos":
        return A.sub(scale(A.pi(), -1), overI(logOfSum(w, timesI(u))));
      case "atan":
        return overI(atanh(timesI(u)));
      case "asinh":
        return logOfSum(w, u);
      case "acosh":
        return logOfSum(u, w);
      case "atanh":
        return atanh(u);
      case "erf":
      case "erfc":
        return (name === "erf" ? exact.erf : exact.erfc)(A, u);
    }
  };
}

import { describe, expect, it } from "vitest";
import {
  Arithmetic,
  compare,
  fromDouble,
  imaginaryPart,
  magnitude,
  ONE,
  toDecimal,
  toDecimalPlace,
  toDouble,
  toPoint,
} from "./index.ts";

const A = new Arithmetic(200);

describe("extended precision", () => {
  it.each([
    ["π", A.pi(), "3.141592653589793238462643383279502884197"],
    ["e", A.exp(ONE), "2.718281828459045235360287471352662497757"],
    ["√2", A.sqrt(fromDouble(2)), "1.414213562373095048801688724209698078570"],
    ["ln 10", A.log(fromDouble(10)), "2.302585092994045684017991454684364207601"],
    ["sin 1", A.sin(ONE), "0.8414709848078965066525023216302989996226"],
    ["cos 1", A.cos(ONE), "0.5403023058681397174009366074429766037323"],
    ["arg −1", imaginaryPart(A.log(fromDouble(-1))), "3.141592653589793238462643383279502884197"],
  ])("gives 40 digits of %s", (_, value, digits) => expect(toDecimal(value, 40)).toBe(digits));

  it("reads a number as the decimal written", () => {
    expect(toDecimal(A.decimal(0.1), 25)).toBe("0.1000000000000000000000000");
    expect(toDecimal(fromDouble(0.1), 25)).toBe("0.1000000000000000055511151");
    expect(toDecimal(A.decimal("-1.25e-40"), 4)).toBe("-1.250e-40");
    expect(() => A.decimal("one")).toThrow("not a decimal");
  });

  it("rounds with a carry", () => {
    expect(toDecimal(A.decimal("9.9996"), 4)).toBe("10.00");
    expect(toDecimal(A.decimal("123456"), 3)).toBe("1.23e5");
    expect(toDecimalPlace(A.decimal("-0.0004"), -3)).toBe("0");
  });

  it.each([1e-300, -0.3, 7, 1.5e300, 5e-324])("returns the double %d unchanged", (x) => {
    expect(toDouble(fromDouble(x))).toBe(x);
    expect(toDouble(A.decimal(x))).toBe(x);
  });

  it.each([100, 400, 1500])("inverts its functions all over the plane with %d bits", (bits) => {
    const B = new Arithmetic(bits);
    for (const z of [fromDouble(0.3, 2), fromDouble(-3e40, 1e39), fromDouble(-2e-30, -1e-30), fromDouble(1, 1e-9)]) {
      const root = B.sqrt(z);
      expect(toPoint(root).re).toBeGreaterThan(0);
      for (const back of [B.mul(root, root), B.exp(B.log(z)), B.div(B.power(z, 3), B.mul(z, z))]) {
        expect(magnitude(B.sub(back, z)) - magnitude(z)).toBeLessThan(10 - bits);
      }
    }
  });

  it("orders numbers that a double cannot tell apart", () => {
    expect(compare(A.decimal("1.00000000000000000000001"), ONE)).toBe(1);
    expect(compare(A.decimal("-5"), A.decimal("-0.001"))).toBe(-1);
    expect(compare(A.decimal("0.5"), fromDouble(0.5))).toBe(0);
  });
});

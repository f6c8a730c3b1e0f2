import { describe, expect, it } from "vitest";
import { read, reading, spelled } from "../../../test/support/formulas.ts";
import { parseFormula, settled } from "./parse.ts";

const PARAMETERS = ["M", "l", "a", "Lambda", "r0", "rh"];
const lines = (text: string) =>
  text
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+==\s+/));

it.each(
  lines(String.raw`
    f l(l+1)/r^2                                == ((f*l)*(l+1))/r^2
    a x (2 - x)                                 == a*x*(2 - x)
    r^2 2 M                                     == r^2*2*M
    Lambda(r + 1)                               == Lambda*(r + 1)
    f(r) + f[r] + f\left(r\right) + f{(r)}      == f + f + f + f
    f(r)^2 + f^2(r) + f²(r) + 1/f(r)            == f^2 + f^2 + f^2 + 1/f
    f(6/r^2 + df/r)                             == f*(6/r^2 + df/r)
    f(r)(r + 1)                                 == f*(r + 1)
    f' + f'(r) + f'[r] + df(r) + f′ + df/dr     == df + df + df + df + df + df
    f'' + f''(r) + ddf(r) + f″ + f^{\prime\prime}(r) == ddf + ddf + ddf + ddf + ddf
    Derivative[1][f][r] + D[f[r], {r, 2}]       == df + ddf
    Derivative(f(r), r) + sp.diff(f, r, 2)      == df + ddf
    \frac{df}{dr} + \frac{\mathrm{d}^2 f(r)}{\mathrm{d} r^{2}} == df + ddf
    Sqrt[r] E^(-a/r) ArcTanh[x] Pi              == sqrt(r)*e^(-a/r)*atanh(x)*pi
    \[CapitalLambda] Subscript[r, 0] 1.5*^-3    == Lambda*r0*0.0015
    Power(E, r) + Rational[1, 2] + CubeRoot[r]  == e^r + 1/2 + cbrt(r)
    np.exp(-r)*math.pi + np.e**2 + np.arctan(r) == exp(-r)*pi + e^2 + atan(r)
    scipy.special.erfc(r) + np.power(r, 3)      == erfc(r) + r^3
    2.*M./r.^2                                  == 2*M/r^2
    1-\frac{2Mr^2}{r^3+2Ml^2}                   == 1 - (2*M*r^2)/(r^3 + 2*M*l^2)
    \frac12 r + \dfrac M r + \frac{f}{r}        == (1/2)*r + M/r + f/r
    \frac{\Lambda}{3} r^{2}                     == (Lambda/3)*r^2
    \left[1+\left(\frac{r_{0}}{r_{\rm h}}\right)^{2}\right]\,r_0r == (1 + (r0/rh)^2)*r0*r
    \sqrt{r}\sqrt[3]{x}\cdot\sqrt[4]{a}         == sqrt(r)*cbrt(x)*a^(1/4)
    \operatorname{sech}^{2}{\left(x \right)}    == sech(x)^2
    $\mathrm{e}^{-r} \ln\frac{r}{M} - \log_{10} r$ == e^(-r)*ln(r/M) - log10(r)
    \left|x - 1\right| + |x| - |r - 1|          == abs(x - 1) + abs(x) - abs(r - 1)
    Λ r₀ r⁻² − ½ rₕ √(x) ⋅ π                    == Lambda*r0*r^-2 - (1/2)*rh*sqrt(x)*pi
    (1 - r_+/r)(r_- + r)                        == (1 - r_{+}/r)*(r_{-} + r)
    1 − 2𝑀𝑟²                                    == 1 - 2*M*r^2
    arcsinh(x) + artanh(x) + Cot[x]             == asinh(x) + atanh(x) + cos(x)/sin(x)
  `),
)("%s is %s, without doubt", (text, plain) => {
  const { expression, doubts } = reading(text, PARAMETERS);
  expect(spelled(expression)).toBe(spelled(read(plain, PARAMETERS)));
  expect(doubts).toEqual([]);
});

it.each(
  lines(String.raw`
    1 - Lambda/3 r^2     == 1 - Lambda/(3 r^2)     == 1 - (Lambda/3) r^2
    2 M/r exp(-a/r) + 1  == 2 M/(r exp(-a/r)) + 1  == (2 M/r) exp(-a/r) + 1
    1/2M                 == (1/2) M                == 1/(2M)
    a*-1/2 x r/M         == a*(-1/2) x r/M         == a*-1/(2 x r)/M
    1/l(l+1)             == 1/(l(l+1))             == (1/l) (l+1)
    a/\left(r\right)\pi  == a/(\left(r\right)\pi)  == (a/\left(r\right)) \pi
    1 - 2M(r)/r          == 1 - 2M r/r             == 1 - 2M/r
    M[r]a                == M r a                  == M a
    f(rh)                == f rh
  `),
)("%s is read as %s, with a doubt", (text, ...expected) => {
  const { expression, doubts } = reading(text, PARAMETERS);
  expect(doubts).toHaveLength(1);
  const texts = [doubts[0].taken, doubts[0].other].flatMap((each) => (each ? settled(text, doubts[0], each) : []));
  expect(texts).toEqual(expected);
  expect(spelled(expression)).toBe(spelled(read(texts[0], PARAMETERS)));
  for (const each of texts) expect(reading(each, PARAMETERS).doubts).toEqual([]);
});

it.each(
  lines(String.raw`
    \sin^{-1}(x)      == an inverse by its name
    \sin 2x           == in brackets
    \ln r/M           == in brackets
    √2x               == in brackets
    Log[2, r]         == one argument
    \log_3(r)         == unknown function
    BesselJ[0, r]     == unknown function
    \Gamma(3/2)       == unknown function
    r_* + 1           == subscript
    np.where(r)       == not known
    \Theta(r - 1)     == for the step
    \delta\left(x\right) == delta function
    \int r            == no meaning
    \frac{d}{dr} f    == only f has derivatives
    M'(r)             == only f has derivatives
    f'''              == highest derivative
    \frac{1}23        == in braces
    \frac{r_sr}{2}    == subscript
    |a|x|r|           == more than one way
    1.0d0             == write a number
    1_000             == write a number
    2½                == before ½
    rⁿ                == with ^
    r²⁻¹              == with ^
  `),
)("%s is refused: %s", (text, message) => {
  expect(() => read(text, PARAMETERS)).toThrow(message);
});

describe("a parameter", () => {
  it.each(["E", "ddf", "erf", "atan", "Pi", "sin", "dr", "constructor", "__proto__"])("may be named %s", (name) => {
    expect(spelled(read(`2 ${name} x`, [name]))).toBe(`((((2)*(${name})))*(x))`);
  });

  it("does not hide a derivative, a library's name or Euler's number", () => {
    expect(spelled(read("f'' ddf", ["ddf"]))).toBe("((f'')*(ddf))");
    expect(spelled(read("np.erf(erf)", ["erf"]))).toBe("erf(erf)");
    expect(spelled(read("e E", ["e"]))).toBe("((e)*(exp(1)))");
  });

  it("leaves a released function's call a call, with a doubt", () => {
    expect(reading("exp(x)", ["exp"])).toMatchObject({ expression: { kind: "call" }, doubts: [{ other: "(exp)" }] });
  });

  it("is not chosen from two that are the same symbol", () => {
    expect(() => read("r_{h}", ["rh", "r_h"])).not.toThrow();
    expect(() => read("ε", ["eps", "epsilon"])).toThrow("write the one that is meant");
  });
});

it("further functions and variables need only their names", () => {
  const scope = { parameters: [], variables: ["omega", "i"], functions: ["mass"] };
  const { expression } = parseFormula(String.raw`mass[r] mass'(r) - i\omega`, scope);
  expect(spelled(expression)).toBe("((((mass)*(mass')))-(((i)*(omega))))");
});

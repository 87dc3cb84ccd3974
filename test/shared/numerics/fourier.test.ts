import { convolverFor, signalOf, spectrumOf } from "../../../src/shared/numerics/fourier";
import { seededRandom } from "../../support/random";

const random = seededRandom(1);
const noise = (length) => Float64Array.from({ length }, () => random() - 0.5);
const largestMiss = (a, b) => Math.max(...a.map((value, at) => Math.abs(value - b[at])));

test.each([16, 32, 512])("the spectrum of %i values is their discrete Fourier transform, and inverts", (size) => {
  const signal = noise(size);
  const expected = Array.from({ length: size + 2 }, (_, at) => {
    const wave = at % 2 === 0 ? Math.cos : Math.sin;
    return signal.reduce((sum, value, j) => sum + value * wave((-2 * Math.PI * j * (at >> 1)) / size), 0);
  });
  expect(largestMiss(expected, spectrumOf(signal))).toBeLessThan(1e-11);
  expect(largestMiss(signal, signalOf(spectrumOf(signal)))).toBeLessThan(1e-14);
});

test.each([1, 2, 7, 400])("a kernel of %i weights convolves signals of any length, itself included", (length) => {
  const kernel = noise(length);
  const convolve = convolverFor(kernel);
  for (const signal of [noise(1), noise(600), noise(3000), noise(600), kernel]) {
    const expected = new Float64Array(signal.length + length - 1);
    signal.forEach((value, i) => kernel.forEach((weight, j) => (expected[i + j] += value * weight)));
    const result = convolve(signal);
    expect(result).toHaveLength(expected.length);
    expect(largestMiss(expected, result)).toBeLessThan(1e-12);
  }
});

import FFT from "fft.js";

/** A transform of one size, with the buffers that it works in. */
interface Plan {
  readonly fft: FFT;
  readonly input: Float64Array;
  readonly output: Float64Array;
}

/** Setting up a transform costs more than running it, so those up to this size are kept: some 10 MB in all. */
const LARGEST_KEPT = 2 ** 17;
const kept = new Map<number, Plan>();

function planFor(size: number): Plan {
  const plan = kept.get(size) ?? {
    fft: new FFT(size),
    input: new Float64Array(size),
    output: new Float64Array(2 * size),
  };
  if (size <= LARGEST_KEPT) kept.set(size, plan);
  return plan;
}

/** The spectrum of a signal padded with zeros, in the plan's own buffer. */
function forward({ fft, input, output }: Plan, signal: Float64Array): Float64Array {
  input.fill(0, signal.length).set(signal);
  fft.realTransform(output, input);
  return output.subarray(0, input.length + 2);
}

/** The inverse, in the plan's own buffer. It goes by way of Hartley's transform, which is real and its own inverse. */
function backward({ fft, input, output }: Plan, spectrum: Float64Array): Float64Array {
  toHartley(spectrum, input, 1);
  fft.realTransform(output, input);
  toHartley(output, input, 1 / input.length);
  return input;
}

/** The least size that holds `length` values and that the transforms take: a power of two. */
export function transformSize(length: number): number {
  let size = 16;
  while (size < length) size *= 2;
  return size;
}

/** Frequencies 0 to size/2 of a real signal's discrete Fourier transform, real and imaginary parts in turn. */
export function spectrumOf(signal: Float64Array): Float64Array {
  return forward(planFor(signal.length), signal).slice();
}

/** The inverse of `spectrumOf`. */
export function signalOf(spectrum: Float64Array): Float64Array {
  return backward(planFor(spectrum.length - 2), spectrum).slice();
}

function toHartley(spectrum: Float64Array, target: Float64Array, scale: number): void {
  const size = target.length;
  target[0] = spectrum[0] * scale;
  for (let k = 1; k <= size / 2; k++) {
    target[size - k] = (spectrum[2 * k] + spectrum[2 * k + 1]) * scale;
    target[k] = (spectrum[2 * k] - spectrum[2 * k + 1]) * scale;
  }
}

/**
 * A function that convolves any signal with `kernel`, directly or by FFT, whichever takes fewer operations.
 * It remembers the kernel's spectrum, so a kernel that is used again and again is transformed once.
 */
export function convolverFor(kernel: Float64Array): (signal: Float64Array) => Float64Array {
  let terms = 0;
  for (let i = 0; i < kernel.length; i++) if (kernel[i] !== 0) terms++;
  const passes = Math.min(terms, kernel.length / 4);
  let kernelSpectrum: Float64Array = new Float64Array(0);
  return (signal) => {
    const length = signal.length + kernel.length - 1;
    const size = transformSize(length);
    if (passes * signal.length <= size * Math.log2(size)) return convolveDirectly(signal, kernel);
    const plan = planFor(size);
    if (kernelSpectrum.length !== size + 2) kernelSpectrum = forward(plan, kernel).slice();
    const product = signal === kernel ? kernelSpectrum.slice() : forward(plan, signal);
    multiplyInto(product, kernelSpectrum);
    return backward(plan, product).slice(0, length);
  };
}

/** Takes the kernel four weights at a time, which saves three in four of the visits to memory. */
function convolveDirectly(signal: Float64Array, kernel: Float64Array): Float64Array {
  const result = new Float64Array(signal.length + kernel.length + 2);
  for (let shift = 0; shift < kernel.length; shift += 4) {
    const a = kernel[shift];
    const b = shift + 1 < kernel.length ? kernel[shift + 1] : 0;
    const c = shift + 2 < kernel.length ? kernel[shift + 2] : 0;
    const d = shift + 3 < kernel.length ? kernel[shift + 3] : 0;
    if (a === 0 && b === 0 && c === 0 && d === 0) continue;
    let oneBack = 0;
    let twoBack = 0;
    let threeBack = 0;
    for (let i = 0; i < signal.length + 3; i++) {
      const value = i < signal.length ? signal[i] : 0;
      result[shift + i] += a * value + b * oneBack + (c * twoBack + d * threeBack);
      threeBack = twoBack;
      twoBack = oneBack;
      oneBack = value;
    }
  }
  return result.subarray(0, signal.length + kernel.length - 1);
}

function multiplyInto(product: Float64Array, factor: Float64Array): void {
  for (let i = 0; i < product.length; i += 2) {
    const real = product[i] * factor[i] - product[i + 1] * factor[i + 1];
    product[i + 1] = product[i] * factor[i + 1] + product[i + 1] * factor[i];
    product[i] = real;
  }
}

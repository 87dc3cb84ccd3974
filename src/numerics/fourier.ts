import FFT from "fft.js";

/** Setting up a transform costs as much as running it, so those up to this size are kept: a few megabytes in all. */
const LARGEST_KEPT = 2 ** 17;
const kept = new Map<number, { fft: FFT; output: Float64Array }>();

/** The transform of a real signal, in a buffer that the next call of the same size overwrites. */
function transform(signal: Float64Array): Float64Array {
  const size = signal.length;
  const plan = kept.get(size) ?? { fft: new FFT(size), output: new Float64Array(2 * size) };
  if (size <= LARGEST_KEPT) kept.set(size, plan);
  plan.fft.realTransform(plan.output, signal);
  return plan.output;
}

/** The least size that holds `length` values and that the transforms take: a power of two. */
export function transformSize(length: number): number {
  let size = 16;
  while (size < length) size *= 2;
  return size;
}

/** Frequencies 0 to size/2 of a real signal's discrete Fourier transform, real and imaginary parts in turn. */
export function spectrumOf(signal: Float64Array): Float64Array {
  return transform(signal).slice(0, signal.length + 2);
}

/** The inverse of `spectrumOf`. It goes by way of Hartley's transform, which is real and is its own inverse. */
export function signalOf(spectrum: Float64Array): Float64Array {
  const size = spectrum.length - 2;
  const signal = new Float64Array(size);
  toHartley(spectrum, signal, 1);
  toHartley(transform(signal), signal, 1 / size);
  return signal;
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
  const terms = kernel.reduce((count, weight) => count + (weight === 0 ? 0 : 1), 0);
  let kernelSpectrum: Float64Array = new Float64Array(0);
  return (signal) => {
    const length = signal.length + kernel.length - 1;
    const size = transformSize(length);
    if (terms * signal.length <= 3 * size * Math.log2(size)) return convolveDirectly(signal, kernel);
    if (kernelSpectrum.length !== size + 2) kernelSpectrum = spectrumOf(padded(kernel, size));
    const product = signal === kernel ? kernelSpectrum.slice() : spectrumOf(padded(signal, size));
    multiplyInto(product, kernelSpectrum);
    return signalOf(product).subarray(0, length);
  };
}

function convolveDirectly(signal: Float64Array, kernel: Float64Array): Float64Array {
  const result = new Float64Array(signal.length + kernel.length - 1);
  for (let shift = 0; shift < kernel.length; shift++) {
    const weight = kernel[shift];
    if (weight !== 0) for (let i = 0; i < signal.length; i++) result[shift + i] += weight * signal[i];
  }
  return result;
}

function multiplyInto(product: Float64Array, factor: Float64Array): void {
  for (let i = 0; i < product.length; i += 2) {
    const real = product[i] * factor[i] - product[i + 1] * factor[i + 1];
    product[i + 1] = product[i] * factor[i + 1] + product[i + 1] * factor[i];
    product[i] = real;
  }
}

function padded(signal: Float64Array, size: number): Float64Array {
  const result = new Float64Array(size);
  result.set(signal);
  return result;
}

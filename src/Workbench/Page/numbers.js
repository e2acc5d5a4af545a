// Numbers for reading, and round steps for axes and sliders.

/** Four significant digits or all the whole ones, as in the reports. */
export function readable(value, digits = 4) {
  if (value == null) return "–";
  const rounded = Number(value.toPrecision(digits)), size = Math.abs(rounded);
  if (size === 0) return "0";
  if (size < 1e-4 || size >= 1e9) return rounded.toExponential().replace("+", "");
  if (size >= 10 ** digits) return Math.round(value).toLocaleString("en-US");
  return Math.abs(rounded - value) <= 1e-12 * size ? String(rounded) : value.toPrecision(digits);
}

/** Without the noise of binary fractions. */
export const tidy = (value, digits = 12) => Number(value.toPrecision(digits));

export const brief = value => Math.abs(value) >= 1e6 ? tidy(value, 3).toExponential().replace("+", "") : String(tidy(value, 5));

export const signed = (value, digits) => (value < 0 ? "−" : "+") + readable(Math.abs(value), digits);

export const withUnit = (name, unit) => unit ? `${name} (${unit})` : name;

/** The least of 1, 2 or 5 times a power of ten that is no less than the rough step. */
export function roundStep(rough) {
  const power = 10 ** Math.floor(Math.log10(rough));
  return tidy([1, 2, 5, 10].find(factor => factor * power >= rough * (1 - 1e-9)) * power);
}

export function ticks(low, high, most) {
  const step = roundStep((high - low) / most), first = Math.ceil(low / step - 1e-9);
  return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, i) => tidy((first + i) * step));
}

/** The least and the greatest of the values, moved apart if they are all but equal. */
export function extent(values) {
  const finite = values.filter(Number.isFinite);
  if (finite.length === 0) return [0, 1];
  const low = finite.reduce((a, b) => Math.min(a, b)), high = finite.reduce((a, b) => Math.max(a, b));
  const least = Math.abs(high) * 0.01 || 1;
  return high - low < least / 10 ? [low - least, high + least] : [low, high];
}

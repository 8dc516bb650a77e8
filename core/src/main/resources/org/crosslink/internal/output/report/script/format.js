/** @fileoverview Numbers and times as text. The reader's locale and time zone change nothing. */

const KM_PER_MS = 299.792458;

export function fixed(value, decimals) {
  return value === null
    ? "–"
    : value.toLocaleString("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

export function counted(count, noun) {
  return `${fixed(count, 0)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Reads 100% only for all, and 0% only for none. */
export function percent(share) {
  if (share > 1 - 1e-12 || share < 1e-12) {
    return share > 0.5 ? "100%" : "0%";
  }
  return share < 0.0005 ? "<0.1%" : `${Math.min(100 * share, 99.9).toFixed(1)}%`;
}

/** A share that is held to a floor such as 99.99%. It is never rounded up, and has two digits after its nines. */
export function nines(share) {
  if (share === null || share > 1 - 1e-12 || share < 1e-12) {
    return share === null ? "–" : percent(share);
  }
  const decimals = Math.min(6, Math.max(2, -Math.floor(Math.log10(1 - share) + 1e-6) - 1));
  const scale = 10 ** decimals;
  return `${(Math.min(Math.floor(100 * share * scale + 1e-6), 100 * scale - 1) / scale).toFixed(decimals)}%`;
}

/** Here and below, no line break divides a number from its unit. */
export function duration(seconds) {
  if (seconds === null) {
    return "–";
  }
  const [unit, size] = seconds < 120 ? ["s", 1] : seconds < 7200 ? ["min", 60] : ["h", 3600];
  return `${(seconds / size).toLocaleString("en-US", { maximumFractionDigits: seconds < 1 ? 3 : 1 })}\u00a0${unit}`;
}

/** An amount in the unit that leaves it three to six digits. `suffix` follows "bit". */
function bits(giga, suffix) {
  const scales = [
    ["T", 1e3, 1e6],
    ["G", 1, 0.9995],
    ["M", 1e-3, 0.9995e-3],
    ["k", 1e-6, 0.5e-8],
  ];
  const [prefix, size] = scales.find((scale) => giga >= scale[2]) ?? ["G", Infinity];
  const value = giga / size;
  const maximumFractionDigits = value >= 1000 ? 0 : value >= 10 ? 1 : 2;
  return `${value.toLocaleString("en-US", { maximumFractionDigits })}\u00a0${prefix}bit${suffix}`;
}

export function volume(gbit) {
  return bits(Math.max(gbit, 0), "");
}

/** Firefox would end a line after the stroke, but for the word joiner. */
export function dataRate(gbps) {
  return bits(Math.max(gbps, 0), "/\u2060s");
}

export function milliseconds(value) {
  return value === null ? "–" : `${fixed(value, 1)}\u00a0ms`;
}

/** With as many decimals as it needs, up to two, unless they are given. */
export function degrees(value, decimals = null) {
  const digits = decimals === null ? String(Number(value.toFixed(2))) : value.toFixed(decimals);
  return `${digits.replace(/^-(?=[0.]*$)/, "").replace("-", "−")}°`;
}

/** What goes before the list of a route's stops. */
export function routeFigures(km, hops) {
  return `${milliseconds(km / KM_PER_MS)}, ${fixed(km, 0)}\u00a0km, ${counted(hops, "hop")}: `;
}

/** The time since the start, as h:mm:ss. */
export function elapsed(seconds) {
  const whole = Math.floor(seconds);
  const two = (value) => String(Math.floor(value) % 60).padStart(2, "0");
  return `${Math.floor(whole / 3600)}:${two(whole / 60)}:${two(whole)}`;
}

export function utc(start, seconds) {
  return `${new Date(Date.parse(start) + 1000 * seconds).toISOString().slice(0, -5).replace("T", " ")} UTC`;
}

/** The spacings, in seconds, that a time axis may have. */
export const TIME_TICKS = [1, 2, 5, 10, 15, 30]
  .concat([1, 2, 5, 10, 15, 30].map((minutes) => 60 * minutes))
  .concat([1, 2, 3, 6, 12, 24, 48, 120, 240, 480, 1200, 2400, 12000, 120000].map((hours) => 3600 * hours));

export function tickLabel(seconds, spacing) {
  return spacing < 60 ? elapsed(seconds) : elapsed(seconds).slice(0, -3);
}

export function timeAxisLabel(spacing) {
  return `Time since the start (${spacing < 60 ? "h:mm:ss" : "h:mm"})`;
}

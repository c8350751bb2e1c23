// Office updates a deployed add-in only when its manifest's Version rises, and the package's version does not rise
// with a new address or prefix. So a site's Version is the package's, followed by the time at which it was written.
import type { Files } from "./site";

const VERSION = /<Version>([\d.]+)<\/Version>/;
const EPOCH = Date.UTC(2025, 0, 1);
const TICK_MS = 250;
/** Each of the four numbers stays within 16 bits. Two of them count ticks for 34 years. */
const BASE = 65_536;

const partsOf = (xml: string) => VERSION.exec(xml)?.[1].split(".").map(Number) ?? [];
const toNumber = (parts: number[]) => [0, 1, 2, 3].reduce((sum, i) => sum * BigInt(BASE) + BigInt(parts[i] || 0), 0n);
const toParts = (number: bigint) => [3n, 2n, 1n, 0n].map((power) => (number / BigInt(BASE) ** power) % BigInt(BASE));

/** `earlier` is the manifest that this one replaces, if it is known. One that would not change keeps its Version. */
export function withRisingVersion(files: Files, earlier = "", now = Date.now()): Files {
  const xml = String(files.get("manifest.xml"));
  const [one, major, minor, patch] = partsOf(xml);
  const release = [one + major, 100 * minor + patch];
  const sameRelease = release.every((part, i) => part === partsOf(earlier)[i]);
  if (sameRelease && xml.replace(VERSION, "") === earlier.replace(VERSION, "")) {
    return new Map(files).set("manifest.xml", Buffer.from(earlier));
  }
  const stamped = toNumber(release) + BigInt(Math.max(0, Math.floor((now - EPOCH) / TICK_MS)));
  // The clock may have been set back, or an older release put in a newer one's place.
  const next = toNumber(partsOf(earlier)) + 1n;
  const version = toParts(stamped > next ? stamped : next).join(".");
  return new Map(files).set("manifest.xml", Buffer.from(xml.replace(VERSION, `<Version>${version}</Version>`)));
}

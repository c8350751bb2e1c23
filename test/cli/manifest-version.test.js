import { withRisingVersion } from "../../src/cli/manifest-version";

const NOW = Date.UTC(2027, 0, 1);

function manifest({ release = "0.1.0", url = "https://a", earlier, now = NOW }) {
  const built = `<Version>1.${release}</Version><Url>${url}</Url>`;
  return String(withRisingVersion(new Map([["manifest.xml", Buffer.from(built)]]), earlier, now).get("manifest.xml"));
}

function expectRise(from, to) {
  const [before, after] = [from, to].map((xml) => /<Version>(.*)<\/Version>/.exec(xml)[1]);
  expect(after).toMatch(/^[1-9]\d{0,4}(\.\d{1,5}){3}$/);
  expect(after.localeCompare(before, "en", { numeric: true })).toBe(1);
}

test("a site's Version is above the package's own, and rises with time and with each release", () => {
  expectRise("<Version>1.0.1.0</Version>", manifest({}));
  for (const later of [250, 16_384_000, 1e11])
    expectRise(manifest({}), manifest({ url: "https://b", now: NOW + later }));
  const releases = ["0.1.0", "0.1.1", "0.2.0", "0.10.0", "1.0.0"];
  releases
    .slice(1)
    .forEach((release, i) => expectRise(manifest({ release: releases[i] }), manifest({ release, now: 0 })));
});

test("it rises above the manifest that it replaces, whatever the clock or the release", () => {
  const earlier = manifest({ release: "0.2.0" });
  for (const now of [NOW, 0]) expectRise(earlier, manifest({ url: "https://b", earlier, now }));
});

test("a manifest that would not change keeps its Version, unless the release is another", () => {
  const earlier = manifest({});
  expect(manifest({ earlier, now: NOW + 1e6 })).toBe(earlier);
  expectRise(earlier, manifest({ earlier, release: "0.1.1" }));
});

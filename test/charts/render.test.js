/** @jest-environment jsdom */
import fc from "fast-check";
import { renderChart } from "../../src/charts/render";

const chart = (x, y, layers) => ({ title: "Test", description: "A test chart", x, y, layers });
const line = (...pairs) => ({ kind: "line", points: pairs.map(([x, y]) => ({ x, y })) });
const draw = (spec, width = 300) => renderChart(spec, { width });
const ticks = (svg, axis) => [...svg.querySelectorAll(`[data-mark="${axis}-axis tick label"] text`)];
const labels = (svg, axis) => ticks(svg, axis).map((text) => text.textContent);
const LOG = { label: "Strength", scale: "log" };
const PAPER = { label: "Probability", scale: "weibull" };

test("a log axis has round labels inside one decade", () => {
  expect(labels(draw(chart(LOG, PAPER, [line([4210, 0.02], [5630, 0.98])])), "x")).toEqual(["4,500", "5,000", "5,500"]);
});

test("a log axis over many decades is labeled in powers of ten", () => {
  const svg = draw(chart(LOG, PAPER, [line([800, 0.02], [2e7, 0.98])]));
  expect(labels(svg, "x")).toEqual(["10³", "10⁴", "10⁵", "10⁶", "10⁷"]);
});

test("Weibull paper is labeled in percent, at ln(−ln(1 − p))", () => {
  const svg = draw(chart(LOG, PAPER, [line([1, 0.01], [2, 0.99])]));
  const height = (label) => {
    const tick = ticks(svg, "y").find((text) => text.textContent === label);
    return Number(/,([\d.]+)\)/.exec(tick.getAttribute("transform"))[1]);
  };
  const paper = (p) => Math.log(-Math.log(1 - p));
  expect((height("1%") - height("10%")) / (height("10%") - height("90%"))).toBeNear(
    (paper(0.01) - paper(0.1)) / (paper(0.1) - paper(0.9)),
    1e-3,
  );
});

test("any range gets at least two different labels, and no NaN", () => {
  const low = fc.integer({ min: -3000, max: 3000 }).map((i) => 10 ** (i / 250));
  const ratio = fc.integer({ min: -400, max: 130 }).map((i) => 1 + 10 ** (i / 100));
  fc.assert(
    fc.property(low, ratio, fc.constantFrom("log", "linear"), (from, times, scale) => {
      const axis = { label: "", scale };
      const svg = draw(chart(axis, axis, [line([from, from], [from * times, from * times])]), 560);
      for (const name of "xy") expect(new Set(labels(svg, name).filter(Boolean)).size).toBeGreaterThan(1);
      expect(svg.outerHTML).not.toContain("NaN");
    }),
    { seed: 1, numRuns: 150 },
  );
});

test("points that an axis cannot hold are left out", () => {
  const points = [0, 0.5, 1].map((y) => ({ x: 5, y }));
  const svg = draw(chart(LOG, PAPER, [{ kind: "points", points }, line([0, 0], [5, 0.5], [9, 1])]));
  expect(svg.querySelectorAll('[data-mark="dot"] path')).toHaveLength(1);
  expect(svg.outerHTML).not.toMatch(/NaN|Infinity/);
});

test("a user's text stays text", () => {
  const name = "<script>x</script>";
  const layers = [
    { ...line([1, 1], [2, 2]), name },
    { kind: "rule", x: 1.5, label: name },
  ];
  const svg = draw(chart({ label: name }, { label: name }, layers));
  expect(svg.querySelector("script")).toBeNull();
  expect([...svg.querySelectorAll("text")].filter((text) => text.textContent === name)).toHaveLength(4);
});

test("a chart with every kind of layer is drawn as before", () => {
  const at = (x, y) => ({ x, y });
  const layers = [
    { kind: "region", name: "Band", outline: [at(1, 0.1), at(4, 0.9), at(6, 0.9), at(2, 0.1)] },
    { ...line([1.5, 0.1], [5, 0.9]), name: "Fit" },
    { kind: "points", name: "Run-outs", marker: "runout-x", color: 1, points: [at(4, 0.7)] },
    { kind: "rule", y: 0.2, label: "Limit" },
    { kind: "heat", label: "Risk", points: [{ ...at(2, 0.3), value: 0.5 }] },
  ];
  const markup = draw(chart(LOG, PAPER, layers)).outerHTML;
  expect(
    markup
      .replace(/(\.\d\d)\d+/g, "$1")
      .replace(/plot-[\w-]+/g, "plot")
      .replaceAll("><", ">\n<"),
  ).toMatchSnapshot();
});

test("a contour is closed and labeled at its end, and a given height includes the legend", () => {
  const contour = { ...line([1, 1], [3, 1], [2, 3]), closed: true, label: "Lot 7", name: "95% region" };
  const svg = renderChart(chart({ label: "x" }, { label: "y" }, [contour]), { width: 300, height: 210 });
  expect(svg.querySelector('[data-mark="line"] path').getAttribute("d")).toMatch(/Z$/);
  expect(svg.querySelector('[data-mark="text"]').textContent).toBe("Lot 7");
  expect(svg.getAttribute("height")).toBe("210");
});

test("a click picks the nearest dot within reach, if it has an id", () => {
  const points = [
    { x: 1, y: 1, id: 0 },
    { x: 2, y: 2 },
    { x: 3, y: 3, id: "B9" },
  ];
  const picked = [];
  const spec = chart({ label: "x" }, { label: "y" }, [{ kind: "points", marker: "cross", points }]);
  const svg = renderChart(spec, { width: 300, onPick: (id) => picked.push(id) });
  for (const dot of svg.querySelectorAll('[data-mark="dot"] path')) {
    const [x, y] = dot
      .getAttribute("transform")
      .match(/[\d.]+/g)
      .map(Number);
    for (const miss of [5, 40]) svg.dispatchEvent(new MouseEvent("click", { clientX: x + miss, clientY: y }));
  }
  expect(picked).toEqual([0, "B9"]);
});

test("in grayscale, each group has a dash and a marker of its own, and nothing has a color", () => {
  const layers = [0, 1, 2, 3, 4].flatMap((color) => [
    { ...line([1, color], [2, color]), color },
    { kind: "points", color, points: [{ x: 1.5, y: color }] },
  ]);
  const svg = renderChart(chart({ label: "x" }, { label: "y" }, layers), { width: 500, theme: "grayscale" });
  const distinct = (selector, name) => new Set([...svg.querySelectorAll(selector)].map((e) => e.getAttribute(name)));
  expect(distinct('[data-mark="line"] > g', "stroke-dasharray").size).toBe(5);
  expect(distinct('[data-mark="dot"] path', "d").size).toBe(5);
  for (const color of svg.outerHTML.match(/#[\da-f]{6}\b/g)) expect(color).toMatch(/^#(..)\1\1$/);
});

import { formatDuration, parseServiceLife } from "../../../src/analyses/life/duration";

const YEAR = 365.25 * 86_400;

test.each([
  ["10 years", 10 * YEAR],
  [" 2,5 Jahre", 2.5 * YEAR],
  ["20,000 h", 7.2e7],
  ["20 000 hours", 7.2e7],
  ["90min", 5400],
  ["1e7 cycles at 5 Hz", 2e6],
  ["1E+07 cycles @ 5Hz", 2e6],
  ["10⁷ cycles at 3000 rpm", 2e5],
  ["2.5 x 10^6 cycles at 0.5 Hz", 5e6],
  ["1,234 cycles at 1 Hz", 1234],
  ["1 million cycles at 20 per day", 5e4 * 86_400],
])("reads the service life %j", (text, seconds) => {
  expect(parseServiceLife(text).seconds).toBeNear(seconds);
});

test.each([
  "",
  "10",
  "0 years",
  "-1 h",
  "10 m",
  "1,234 h",
  "1e7 cycles",
  "1e7 cycles at 5",
  "1e7 cycles at 5 mHz",
  "1 year 6 months",
])("does not guess at %j", (text) => expect(parseServiceLife(text)).toBeUndefined());

test("a duration is told in a unit that suits it", () => {
  const told = [0.4, 150, 4e4, 1e9].map((time) => formatDuration(time, "s"));
  expect(told).toEqual(["0.4 s", "2.5 min", "11 h", "32 years"]);
});

// Expected values are the rules in docs/tables.md, applied by eye. A table is written with ";" between its rows.
import { readData } from "../../../src/input/specimens/data";
import { cell, cells } from "../../support/functions";

const grid = (text) =>
  text
    .split(";")
    .map((row) => row.split(",").map((one) => (one === "" ? null : Number.isNaN(Number(one)) ? one : Number(one))));

/** The sample as "5 7+ 0-4x2": a failure, a run-out, and two failures between 0 and 4. */
function read(text, options) {
  const { values, censored, upper, counts } = readData(grid(text), null, "data", options).sample;
  return values
    .map(
      (x, i) =>
        `${x}${censored?.[i] ? "+" : ""}${upper?.[i] ? `-${upper[i]}` : ""}${counts?.[i] > 1 ? `x${counts[i]}` : ""}`,
    )
    .join(" ");
}

test.each([
  ["a last value that only equals the mean", "400;500;420;480;450", "400 500 420 480 450"],
  ["the mean after a gap", "400;500;420;481;;450.3", "400 500 420 481"],
  ["summaries for each lot", "Id,MPa;a1,40;a2,44;Mean,42;b1,50;b2,56;Mean,53", "40 44 50 56"],
  ["a finish called Average", "Finish,MPa;Good,40;Average,47;Poor,31;Average,44;Good,50", "40 47 31 44 50"],
  ["an operator called Max", "Operator,MPa;Ann,40;Max,37;Ann,51;Max,44", "40 37 51 44"],
  ["specimens L, M and N above a mean", "Id,MPa;L,40;M,37;N,52;Mean,43", "40 37 52"],
  ["a first specimen without a value", "Id,Strength;T-1,n/a;T-2,40;T-3,44", "40 44"],
  ["a header that comes again", "Id,Strength;a,40;b,44;Id,Strength;c,47", "40 44 47"],
  ["settings above the table", "Span,40;Speed,0.5;,;Specimen,Strength;1,410;2,395;3,402", "410 395 402"],
  ["a condition that does not vary", "Temperature,Strength;23,410;23,395;23,402", "410 395 402"],
  ["strengths headed Result", "Specimen,Result;1,410;2,395;3,402", "410 395 402"],
  ["a verdict on a specification", "Strength,Result;410,Pass;295,Fail;402,Pass", "410 295 402"],
  ["inspections", "hours,event,count;4,Right,30;10,Left,3", "4+x30 0-10x3"],
  ["open ends", "From,To;*,4;4,8;8,8;8,", "0-4 4-8 8 8+"],
  ["a failure before the first reading", "<5;7;9", "0-5 7 9"],
  ["compression", "Strength;-410;-395", "410 395"],
  ["statistics beside the specimens", "No,MPa,,;1,410,Mean,402;2,395,SD,7.5;3,402,,", "410 395 402"],
  ["statistics beside the header", "No,MPa,,Mean,402;1,410,,SD,7.5;2,395,,,;3,402,,,", "410 395 402"],
  ["a column for the mean", "No,Strength,Mean;1,410,402;2,395,;3,402,", "410 395 402"],
  ["a remark that names a statistic", "MPa,Note;410,;450,maximum;402,", "410 450 402"],
  ["such a remark in the last row", "MPa,Note;410,;450,;302,minimum", "410 450 302"],
  ["a remark that stops nothing", "Cycles,Note;10,;30,burr removed;20,", "10 30 20"],
  ["a gauge length that is the same for all", "Gauge,Strength;10 mm,410;10 mm,395;10 mm,402", "410 395 402"],
  ["each lot's own mean and SD", "40;47;45;52;46;4.97;;50;58;55;61;56;4.69", "40 47 45 52 50 58 55 61"],
  ["a key in the header", "Hours,Censored (0=yes);10,1;30,0;20,1", "10 30+ 20"],
  ["a key that settles a status", "Hours,Status (1 = failed / 0 = running);10,1;30,0;20,1", "10 30+ 20"],
  ["a cross beside ticks", "MPa,Valid;410,✓;395,x;402,✓", "410 402"],
  ["a cross alone", "MPa,Valid;410,x;395,;402,x", "410 402"],
  ["circles and crosses", "Hours,破断の有無;10,○;30,×;20,○", "10 30+ 20"],
  ["a star that excludes", "MPa,Exclude;410,;395,*;402,", "410 402"],
  ["a longer header that excludes", "MPa,Reason for exclusion;410,;395,grip;402,", "410 402"],
  ["lists of failures and run-outs", "Failed,Censored;10,30;20,;15,", "10 30+ 20 15"],
  ["a run-out word after the value", "Cycles;10;30 (runout);20", "10 30+ 20"],
  ["modes beside a status", "Miles,Mode,Event;10,Wear,Failure;30,Censored,Censored", "10 30+"],
  ["powers of ten and wide digits", "Cycles;2.9×10^5;3×10⁴;４１２．５", "290000 30000 412.5"],
  ["numbered bars", "Bar,Strength;1,410;2,395;3,402", "410 395 402"],
  ["a machine's symbols", "Ef,σfM,εfM,dL bei Fmax;MPa,MPa,%,mm;9100,410,0.4,1.2;9300,395,0.3,0.9", "410 395"],
  [
    "the time and the energy of each test",
    "Stress (MPa),Time (s),Energy (J);410,41,1.7;295,29,0.9;352,36,1.2;380,38,1.4",
    "410 295 352 380",
  ],
])("%s: %s", (_, text, sample) => expect(read(text)).toBe(sample));

test.each([
  ["Temperature,Strength;20,410;800,395;20,402;800,380", /"Temperature" is a second column/],
  ["Load,Cycles;100,4100;100,3950;200,402;200,380", /"Load" is a second column/],
  ["Width,Thickness,Force;4,3,260;4.1,3,250;4,3.1,270", /SPECIMEN.STRESS/],
  ["Sample,Strength;1,410;1,395;1,402;2,380;2,371;2,390", /"Sample" is a second column/],
  ["Cycles,Frequency;410,10;395,10;402,10;380,10", /frequency of loading/],
  ["Cycles,status;10,1;20,1;30,0", /as in R/],
  ["Cycles,Result;10,Failed;20,Failed?", /"Failed\?", which is not known/],
  ["Cycles,Result;10,Fail;30,Pass;30,Pass", /"Pass" tie at the largest/],
  ["Cycles,Стан;10,Відмова;30,Працює;30,Працює", /"Працює" under "Стан" tie/],
  ["hours,upper;0,4;4,8;8,", /survivors/],
  ["Id,Strength;T1,40;T2,47;T3,45;Среднее,44", /"Среднее", and may be a summary/],
  ["Strength,410,395,402;Force,263,247,255", /no header/],
  ["20,600,1000;412,398,371;433,405,356;401,387,362", /row 1 is unlike the rest/],
  ["5;;410;395;402", /row 1 holds 5, alone above a gap/],
  ["410 MPa;395 MPa;61 ksi", /MPa and ksi/],
  ["Strength,Unit;410,MPa;61,ksi", /MPa and ksi/],
  ["Id,Strength (MPa);a,410;b,395;Id,Strength (ksi);c,61", /MPa and ksi/],
  ["No,MPa;1,410;2,395;3,402;Spec limit,300", /"Spec limit", and may be a summary/],
  ["Id,MPa;T1,410;T2,395;T3,402;Mean,402.3;95% CI,18.6", /"95% CI", and may be a summary/],
  ["No,MPa;Nominal,400;1,410;2,395;3,402", /"Nominal", unlike/],
  ["No,MPa;1,410;2,395;X 3,302;4,402", /"X 3", as a specimen is that the testing machine left out/],
  ["46;4.97;;40;47;45;52", /row 1 holds 46, which is a statistic of the values below/],
  ["410,380,395;352,440,396;431,399,415", /column 3 holds the mean of the columns to its left/],
  ["Cycles;10;30 S;20", /"30 S"/],
  ["Cycles,Remarks;10,;30,test stopped;20,", /"test stopped", so that specimen may not have failed/],
  ["Cycles,Type;10,Failed;15,Swapped;20,Failed", /"Swapped", so that specimen may not have failed/],
  ["Cycles,Frequency;410,10;395,20;402,10;380,20", /frequency of loading/],
  ["Hours,Number;100,1;200,2;300,3;400,5", /"Hours" and "Number"/],
  ["Control,Test;410,385;395,452;402,431", /"Control" and "Test"/],
  ["Control,Reduced thickness;410,385;395,452;402,431", /"Control" and "Reduced thickness"/],
  ["Et (MPa),Fmax (N);3100,410;3150,395", /no column is headed as a strength/],
  ["No,Force (N),Strength;1,260,#DIV/0!;2,250,#DIV/0!;3,270,#DIV/0!", /#DIV\/0!/],
  [`Strain (%),Stress (MPa);${Array.from({ length: 60 }, (_, i) => [i / 99, 5 * i]).join(";")}`, /curve of one test/],
])("%s is refused", (text, message) => expect(() => read(text)).toThrow(message));

test("a column that is also a paired range is not the values, and columns side by side take a row of sizes", () => {
  expect(read("Stress,Life;200,41;180,95", { paired: [[["Stress"], [200], [180]]] })).toBe("41 95");
  const wide = grid("10 mm,50 mm;410,350;395,331;433,362;402,");
  const stacked = cell("SIZE.FIT", [410, 395, 433, 402, 350, 331, 362], [10, 10, 10, 10, 50, 50, 50], "shape");
  expect(cell("SIZE.FIT", wide, [wide[0]], "shape")).toBeNear(stacked);
});

test("the note names the rows left out, a slip of the decimal point, and unmarked ties", () => {
  const note = (text) => readData(grid(text)).warnings.join(" ");
  expect(note("Id,MPa;a,410;b,;c,395;Mean,402.5")).toMatch(/row 3 \(blank or 0\); row 5 \(a summary, "Mean"\)/);
  expect(note("410;395;402;4330;388")).toMatch(/^4,330 in row 4 is far/);
  expect(note("Cycles;1410;2395;3034;3034")).toMatch(/^2 rows tie at the largest value/);
  expect(note("410;395;402;4330;388;371;3950;420;399;405")).toMatch(/^4,330 in row 4 is far.* 3,950 in row 7/);
  expect(note("410.2;335.1;402.7;388.4;371.3;381.54")).toMatch(/^Row 6 holds 381.54, which is the mean/);
  expect(note("MPa,Note;410,;295,an outlier?;402,")).toMatch(
    /"an outlier\?", so that specimen may not be meant to count/,
  );
  expect(note("Cycles,Status;410,F;,run-out;402,F")).toMatch(/Row 3 is a run-out without a value/);
});

test("columns side by side are groups whatever they are called, unless they hold different quantities", () => {
  const groups = (text) => cell("GROUPS.TEST", grid(text), null, "groups");
  for (const names of ["Left,Right", "Lower,Upper", "Control,Test"])
    expect(groups(`${names};410,385;395,452;402,431`)).toBe(2);
  expect(groups("Batch,Strength;1,410;1,395;2,402;2,380").message).toMatch(/different quantities/);
  expect(groups("A (MPa),B (ksi);410,58;395,61").message).toMatch(/MPa and ksi/);
});

test("the header of `censored` is not taken against its meaning", () => {
  const failures = (header) => cell("WEIBULL.FIT", ["Hours", 10, 30, 20, 15], "failures", [header, 1, 1, 0, 1]);
  expect(["Specimen failed", "Run-out flag", "Flag"].map(failures)).toEqual([3, 1, 1]);
  for (const header of ["Fracture seen", "Valid"])
    expect(failures(header).message).toMatch(/seems not to mark a run-out/);
});

test("a summary row is known by its label in the range of batches", () => {
  const batches = ["Batch", "A", "A", "A", "Mean", "B", "B", "B", "Mean"];
  expect(cells("BASIS.VALUE", ["MPa", 40, 47, 45, 44, 50, 48, 43, 47], batches, null, null, ["n", "batches"])).toEqual([
    [6],
    [2],
  ]);
});

test("a new lot is not judged against another unit, and a summary's rows may have their other names", () => {
  expect(cell("BASIS.ACCEPT", ["ksi", 60, 62, 59], ["MPa", 200, 210]).message).toMatch(/in ksi, but sample is in MPa/);
  expect(cell("BASIS.ACCEPT", grid("Average,400;Std. dev.,20;N,18"), [300, 310], "verdict")).toBe("fail");
});

test("DATA.READ shows each row", () => {
  expect(cells("DATA.READ", grid("Id,Cycles;a,12;b,;c,900+;d,<5;Mean,40"))).toEqual([
    ["header", "", "", "", ""],
    ["failure", 12, "", 1, ""],
    ["skipped", "", "", "", "blank or 0"],
    ["run-out", 900, "", 1, ""],
    ["interval", 0, 5, 1, ""],
    ["skipped", "", "", "", 'a summary, "Mean"'],
  ]);
});

test("dimensions may have a row for each specimen", () => {
  const sizes = [
    [40, 4, 3],
    [40, 5, 2],
    [null, null, null],
  ];
  expect(cells("SPECIMEN.STRESS", "BEND3", sizes, [240, 100, null])).toBeNear([400, 300, 0]);
  expect(cell("SPECIMEN.STRESS", "BEND3", sizes, [240, 100, 7]).message).toMatch(/row 3 is blank/);
  expect(
    cells(
      "SIZE.EFFECTIVE",
      "TENSION-ROD",
      [
        [25, 2],
        [10, 4],
      ],
      5,
    ),
  ).toBeNear([25 * Math.PI, 40 * Math.PI]);
});

// Each specimen from the side, with its section to the right. The names of the dimensions come from its table entry.
import type { ReactNode } from "react";
import { SPECIMENS, type SpecimenName } from "../../core/specimens/specimens";
import { Dimension, Force, Sketch, SOLID } from "./drafting";

/** The outline, or with `names` also the dimension lines. */
type View = (names?: readonly string[]) => ReactNode;

const ROLLER = 4;

const pulled: View = (names) => (
  <>
    <rect x={36} y={46} width={108} height={18} {...SOLID} />
    <Force from={[36, 55]} to={[10, 55]} />
    <Force from={[144, 55]} to={[170, 55]} />
    {names && <Dimension from={[36, 76]} to={[144, 76]} name={names[0]} />}
  </>
);

function loadedAt(loads: number[], supports: number[], [left, right]: number[]) {
  return (
    <>
      <rect x={left} y={46} width={right - left} height={18} {...SOLID} />
      {supports.map((x) => (
        <circle key={x} cx={x} cy={64 + ROLLER} r={ROLLER} />
      ))}
      {loads.map((x) => (
        <Force key={x} from={[x, 25]} to={[x, 46]} />
      ))}
    </>
  );
}

const bent =
  (...loads: number[]): View =>
  (names) => (
    <>
      {loadedAt(loads, [26, 154], [12, 168])}
      {names && <Dimension from={[26, 80]} to={[154, 80]} name={names[0]} />}
      {names && loads.length > 1 && <Dimension from={[loads[0], 18]} to={[loads[1], 18]} name={names[1]} above />}
    </>
  );

const rectangle: View = (names) => (
  <>
    <rect x={190} y={46} width={32} height={18} {...SOLID} />
    {names && <Dimension from={[190, 76]} to={[222, 76]} name={names[names.length - 2]} />}
    {names && <Dimension from={[231, 46]} to={[231, 64]} name={names[names.length - 1]} />}
  </>
);

const circle: View = (names) => (
  <>
    <circle cx={206} cy={55} r={11} {...SOLID} />
    {names && <Dimension from={[231, 44]} to={[231, 66]} name={names[names.length - 1]} />}
  </>
);

const onRing = (
  <>
    {loadedAt([], [36, 196], [12, 220])}
    <path d="M36 68H196" strokeDasharray="3 3" />
  </>
);

/** Two balls lie in the plane of the drawing, on the circle of contact, and the third behind it. */
const onBalls = (
  <>
    {loadedAt([], [], [12, 220])}
    <circle cx={36} cy={71} r={7} />
    <circle cx={116} cy={71} r={7} strokeDasharray="3 2" />
    <circle cx={196} cy={71} r={7} />
  </>
);

const byRing: View = (names) => (
  <>
    <Force from={[86, 25]} to={[86, 46]} />
    <Force from={[146, 25]} to={[146, 46]} />
    <path d="M86 34H146" strokeDasharray="3 3" />
    {names && <Dimension from={[86, 18]} to={[146, 18]} name={names[2]} above />}
  </>
);

const byPiston: View = (names) => (
  <>
    <rect x={104} y={25} width={24} height={21} />
    <Force from={[116, 27]} to={[116, 45]} />
    {names && <Dimension from={[104, 18]} to={[128, 18]} name={names[2]} above />}
  </>
);

const byBall: View = (names) => (
  <>
    <circle cx={116} cy={35} r={11} />
    {names && <Force from={[116, 4]} to={[116, 24]} />}
  </>
);

const disk =
  (load: View, support: ReactNode): View =>
  (names) => (
    <>
      {support}
      {load(names)}
      {names && (
        <>
          <Dimension from={[12, 108]} to={[220, 108]} name={names[0]} />
          <Dimension from={[36, 85]} to={[196, 85]} name={names[1]} />
          <Dimension from={[231, 46]} to={[231, 64]} name={names[names.length - 1]} />
        </>
      )}
    </>
  );

const DRAWINGS: Record<SpecimenName, { name: string; side: View; section?: View; height?: number }> = {
  TENSION: { name: "Tension bar", side: pulled, section: rectangle },
  BEND3: { name: "3-point bar", side: bent(90), section: rectangle },
  BEND4: { name: "4-point bar", side: bent(58, 122), section: rectangle },
  "TENSION-ROD": { name: "Tension rod", side: pulled, section: circle },
  "BEND3-ROD": { name: "3-point rod", side: bent(90), section: circle },
  "BEND4-ROD": { name: "4-point rod", side: bent(58, 122), section: circle },
  "RING-ON-RING": { name: "Ring on ring", side: disk(byRing, onRing), height: 127 },
  "PISTON-ON-THREE-BALLS": { name: "Piston on 3 balls", side: disk(byPiston, onBalls), height: 127 },
  "BALL-ON-THREE-BALLS": { name: "Ball on 3 balls", side: disk(byBall, onBalls), height: 127 },
  "BALL-ON-RING": { name: "Ball on ring", side: disk(byBall, onRing), height: 127 },
};

export const THUMBNAILS = (Object.keys(DRAWINGS) as SpecimenName[]).map((value) => {
  const { name, side, section } = DRAWINGS[value];
  const drawing = (
    <Sketch box="4 20 226 60">
      {side()}
      {section?.()}
    </Sketch>
  );
  return { value, name, drawing };
});

export function SpecimenDrawing({ specimen }: { specimen: SpecimenName }) {
  const { side, section, height = 98 } = DRAWINGS[specimen];
  const { label, dimensions } = SPECIMENS[specimen];
  const top = side === pulled ? 36 : 0;
  return (
    <Sketch box={`0 ${top} 290 ${height - top}`} description={`${label}, with its ${dimensions.join(", ")}`}>
      {side(dimensions)}
      {section?.(dimensions)}
    </Sketch>
  );
}

import { Caption, Dimension, Sketch, SOLID } from "../specimens/drafting";

export function VesselDrawing() {
  return (
    <Sketch
      box="0 0 290 112"
      description="A wound vessel, with its radius, cylinder length and helical angle from the axis"
    >
      <path d="M44 20H204a28 32 0 0 1 0 64H44a28 32 0 0 1 0-64Z" {...SOLID} />
      <g strokeWidth={0.7}>
        <path d="M6 52H248" strokeDasharray="8 3 2 3" />
        <path d="M44 20V84M204 20V84M50 20V84M56 20V84M62 20V84" />
        <path d="M74 84L196 20M74 20L196 84M165 52a30 30 0 0 0-3.4-14" />
      </g>
      <Caption at={[53, 14]}>hoop</Caption>
      <Caption at={[186, 14]}>helical</Caption>
      <Caption at={[170, 48]} anchor="start">
        angle
      </Caption>
      <Dimension from={[244, 20]} to={[244, 52]} name="radius" />
      <Dimension from={[44, 94]} to={[204, 94]} name="cylinder length" />
    </Sketch>
  );
}

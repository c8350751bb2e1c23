import type { ReactNode } from "react";
import type { BodyName } from "../../core/thermal/bodies";

const HOT = "#d9662b";
const COLD = "#3b8fd9";

/** A cylinder on its side with its near end at (34, 30), its length marked below and its radius on that end. */
function Cylinder({ children }: { children: ReactNode }) {
  return (
    <svg viewBox="0 0 130 72" fill="none" stroke="currentColor" strokeLinejoin="round" fontSize="10">
      <path d="M34 12H104a11 18 0 0 1 0 36H34" fill="currentColor" fillOpacity={0.08} />
      <ellipse cx={34} cy={30} rx={11} ry={18} />
      {children}
      <path d="M34 58v6m0-3h19m32 0h19m0-3v6M16 12h-6m3 0v18m-3 0h6" strokeWidth={0.7} />
      <g fill="currentColor" stroke="none" textAnchor="middle">
        <text x={69} y={64}>
          length
        </text>
        <text x={6} y={24}>
          r
        </text>
      </g>
    </svg>
  );
}

export const BODY_DRAWINGS: Record<BodyName, ReactNode> = {
  "HOLLOW-CYLINDER": (
    <Cylinder>
      <path d="M34 21H104a5.5 9 0 0 1 0 18H34" strokeDasharray="3 2" strokeWidth={0.7} />
      <ellipse cx={34} cy={30} rx={5.5} ry={9} fill={HOT} />
      {[58, 74, 90].map((x) => (
        <path key={x} d={`M${x} 25V5m-3 4l3-4 3 4M${x} 35v18m-3-4l3 4 3-4`} stroke={HOT} strokeWidth={1.3} />
      ))}
    </Cylinder>
  ),
  "SOLID-CYLINDER": (
    <Cylinder>
      <path d="M34 12H104a11 18 0 0 1 0 36H34a11 18 0 0 1 0-36" fill={HOT} fillOpacity={0.45} stroke="none" />
      {[5, 53].map((y) => (
        <path key={y} d={`M22 ${y}q4-4 8 0${"t8 0".repeat(11)}`} stroke={COLD} strokeWidth={1.3} />
      ))}
    </Cylinder>
  ),
};

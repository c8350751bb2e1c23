import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { useEffect, useMemo, useRef, useState } from "react";
import { formatNumber, formatQuantity } from "../../../core/format";
import { pointText, type Vector } from "../../../mesh/geometry/box";
import type { Plane } from "../../../mesh/geometry/planes";
import type { Skin } from "../../../mesh/picture/skin";
import { drawStill } from "../../../mesh/picture/still";
import { RAMP } from "../../../mesh/picture/view";
import { Choices } from "../../kit";
import { useStable } from "../../kit/useStable";
import type { Scene } from "./scene";

const useStyles = makeStyles({
  root: { display: "grid", gap: "4px", margin: 0, fontSize: tokens.fontSizeBase200 },
  stage: {
    position: "relative",
    overflow: "hidden",
    backgroundColor: "#fff",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  fill: { position: "absolute", inset: 0, width: "100%", height: "100%", objectFit: "contain" },
  buttons: {
    position: "absolute",
    top: "2px",
    right: "2px",
    display: "flex",
    gap: "2px",
    "& button": { minWidth: "24px", padding: "0 4px" },
  },
  legend: { display: "flex", alignItems: "center", gap: "6px", whiteSpace: "nowrap" },
  bar: { flexGrow: 1, height: "8px", backgroundImage: `linear-gradient(to right, ${RAMP.join(", ")})` },
});

interface Props {
  skin: Skin;
  /** Of stress. */
  unit?: string;
  /** The Weibull modulus. Without one there is no risk to show, and the color is the tension. */
  shape?: number;
  height: number;
  planes?: Plane[];
  picked?: Vector;
  onPick?(point: Vector): void;
}

/** The model's surface, to turn and zoom. Where WebGL is missing or fails, it is a still picture. */
export function ModelView({ skin, unit, shape, height, onPick, ...props }: Props) {
  const styles = useStyles();
  const stage = useRef<HTMLDivElement>(null);
  const [scene, setScene] = useState<Scene | "still">();
  const [colored, setColored] = useState<"risk" | "stress">("risk");
  const byRisk = shape !== undefined && colored === "risk";
  const power = byRisk ? shape : 1;
  const marks = useStable({ planes: props.planes ?? [], picked: props.picked });
  const live = scene === "still" ? undefined : scene;

  useEffect(() => {
    let made: Scene | undefined;
    let gone = false;
    import(/* webpackChunkName: "viewer" */ "./scene")
      .then(({ Scene }) => {
        if (!gone && stage.current) setScene((made = new Scene(stage.current, () => gone || setScene("still"))));
      })
      .catch(() => gone || setScene("still"));
    return () => {
      gone = true;
      made?.dispose();
    };
  }, []);
  useEffect(() => live?.show(skin), [live, skin]);
  useEffect(() => live?.color(power), [live, power]);
  useEffect(() => live?.mark(marks.planes, marks.picked), [live, marks, skin]);
  useEffect(() => live?.listen(onPick), [live, onPick]);
  const still = useMemo(
    () => (scene === "still" ? drawStill(skin, power, 600, 2 * height).png : undefined),
    [scene, skin, power, height],
  );

  const description = `The model, colored by ${byRisk ? "risk" : "tension"}. The ring marks the largest tension, at ${pointText(skin.hotSpot)}.`;
  return (
    <figure className={styles.root}>
      <div className={styles.stage} style={{ height }}>
        <div
          ref={stage}
          hidden={scene === "still"}
          role="application"
          tabIndex={0}
          className={styles.fill}
          aria-label={`${description} Arrow keys turn it.`}
          title="Drag to turn, and with Shift to move. After a click, the wheel zooms."
        />
        {still && <img className={styles.fill} src={`data:image/png;base64,${still}`} alt={description} />}
        {live && (
          <div className={styles.buttons}>
            <Button size="small" aria-label="Zoom in on the hot spot" onClick={() => live.zoom(2)}>
              +
            </Button>
            <Button size="small" aria-label="Zoom out" onClick={() => live.zoom(0.5)}>
              −
            </Button>
            <Button size="small" onClick={() => live.reset()}>
              Reset
            </Button>
          </div>
        )}
      </div>
      <figcaption className={styles.legend}>
        {shape === undefined ? (
          "Tension"
        ) : (
          <Choices
            label="Color by"
            value={colored}
            options={{ risk: "Risk", stress: "Tension" }}
            onChange={setColored}
          />
        )}
        <span>0</span>
        <span className={styles.bar} />
        <span>{byRisk ? `most (m = ${formatNumber(shape, 3)})` : formatQuantity(skin.peak, unit)}</span>
      </figcaption>
    </figure>
  );
}

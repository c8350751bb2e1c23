import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { formatCount } from "../../core/format";
import { answerOf } from "../../finding/answer";
import type { Verdict } from "../../finding/decision";
import type { Finding, FindingCaution } from "../../finding/finding";
import { InlineLink } from "./layout";

const edge = (color: string) => ({ borderLeft: `4px solid ${color}`, paddingLeft: "6px" });

const useStyles = makeStyles({
  root: { overflowWrap: "anywhere", fontSize: "13px", lineHeight: "17px" },
  whole: { whiteSpace: "nowrap" },
  strong: { fontWeight: tokens.fontWeightSemibold },
  verdict: { display: "block", fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightBold },
  suspended: { color: tokens.colorNeutralForeground2 },
  cautions: { whiteSpace: "nowrap", "& button": { color: tokens.colorStatusWarningForeground1 } },
  meets: edge(tokens.colorStatusSuccessBorderActive),
  misses: edge(tokens.colorStatusDangerBorderActive),
  unsure: edge(tokens.colorStatusWarningBorderActive),
});

const LOOKS: Partial<Record<Verdict, "meets" | "misses" | "unsure">> = {
  meets: "meets",
  misses: "misses",
  unsure: "unsure",
  "outside-model": "misses",
};

/** A number and its unit stay on one line. */
const QUANTITY = /(\d[\d,.]* (?:[kMG]?Pa|[kMp]si|bar|[kc]?N|lbf|mm|K|h|cycles)\b)/;

interface Props {
  finding: Finding;
  cautions: FindingCaution[];
  onCautions(): void;
}

/** The verdict, the conclusion, and whether there are cautions. */
export function Answer({ finding, cautions, onCautions }: Props) {
  const styles = useStyles();
  const { verdict, wording, reason, conclusion } = answerOf(finding);
  const look = verdict && LOOKS[verdict];
  const grave = cautions.filter(({ severity }) => severity !== "minor").length;
  return (
    <div className={mergeClasses(styles.root, look && styles[look])}>
      <span role="status" aria-label="Conclusion">
        {look && <span className={styles.verdict}>{wording} </span>}
        {reason && <span className={styles.strong}>{reason} </span>}
        <span className={reason ? styles.suspended : look ? undefined : styles.strong}>
          {conclusion.split(QUANTITY).map((part, i) =>
            i % 2 ? (
              <span key={i} className={styles.whole}>
                {part}
              </span>
            ) : (
              part
            ),
          )}
        </span>
      </span>{" "}
      {cautions.length > (reason ? 1 : 0) && (
        <span className={grave ? styles.cautions : undefined}>
          <InlineLink onClick={onCautions}>
            {grave ? `⚠ ${formatCount(grave, "caution")}` : formatCount(cautions.length, "note")}
          </InlineLink>
        </span>
      )}
    </div>
  );
}

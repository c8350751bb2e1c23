import { Field, Input, makeStyles, Select, ToggleButton } from "@fluentui/react-components";

const useStyles = makeStyles({
  select: { "& select": { width: "100%", textOverflow: "ellipsis" } },
  inline: {
    gridTemplateColumns: "auto minmax(0, 1fr)",
    columnGap: "8px",
    alignItems: "center",
    "& label": { margin: 0 },
    "& .fui-Field__hint": { gridColumn: "1 / -1" },
  },
  choices: { display: "flex", flexWrap: "wrap", gap: "4px" },
  choice: { minWidth: 0, flexGrow: 1 },
});

export interface FieldProps<T> {
  label: string;
  value: T;
  hint?: string;
  onChange(value: NoInfer<T>): void;
}

/** The words for each value, in order. */
export type Options<T extends string | number> = Partial<Record<T, string>> | readonly (readonly [T, string])[];

const optionList = <T extends string | number>(options: Options<T>) =>
  (Array.isArray(options) ? options : Object.entries(options)) as [T, string][];

interface SelectProps<T extends string | number> extends FieldProps<T> {
  options: Options<NoInfer<T>>;
  /** Puts the label on the same line, for the first screen. */
  inline?: boolean;
}

export function SelectField<T extends string | number>(props: SelectProps<T>) {
  const styles = useStyles();
  const options = optionList(props.options);
  const index = options.findIndex(([value]) => value === props.value);
  return (
    <Field size="small" label={props.label} hint={props.hint} className={props.inline ? styles.inline : undefined}>
      <Select
        size="small"
        className={styles.select}
        value={index}
        onChange={(_, data) => props.onChange(options[Number(data.value)][0])}
      >
        {index < 0 && (
          <option value={-1} disabled>
            Choose…
          </option>
        )}
        {options.map(([value, words], i) => (
          <option key={value} value={i}>
            {words}
          </option>
        ))}
      </Select>
    </Field>
  );
}

/** A few choices, all in view and one click away. `label` is for screen readers. */
export function Choices<T extends string | number>(props: FieldProps<T> & { options: Options<NoInfer<T>> }) {
  const styles = useStyles();
  return (
    <div role="group" aria-label={props.label} className={styles.choices}>
      {optionList(props.options).map(([value, words]) => (
        <ToggleButton
          key={value}
          size="small"
          className={styles.choice}
          appearance={value === props.value ? "primary" : "secondary"}
          checked={value === props.value}
          onClick={() => props.onChange(value)}
        >
          {words}
        </ToggleButton>
      ))}
    </div>
  );
}

export function TextField({
  label,
  value,
  hint,
  placeholder,
  onChange,
}: FieldProps<string> & { placeholder?: string }) {
  return (
    <Field size="small" label={label} hint={hint}>
      <Input size="small" value={value} placeholder={placeholder} onChange={(_, data) => onChange(data.value)} />
    </Field>
  );
}

import { Button } from "@fluentui/react-components";
import { useRef } from "react";

interface Props {
  children: string;
  /** For screen readers and remedies, where the words alone do not say enough. */
  label?: string;
  multiple?: boolean;
  onFiles(files: File[]): void;
}

export function FileButton({ children, label, multiple, onFiles }: Props) {
  const chooser = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button size="small" aria-label={label} onClick={() => chooser.current?.click()}>
        {children}
      </Button>
      <input
        ref={chooser}
        type="file"
        hidden
        multiple={multiple}
        onChange={({ target }) => {
          if (target.files?.length) onFiles(Array.from(target.files));
          target.value = "";
        }}
      />
    </>
  );
}

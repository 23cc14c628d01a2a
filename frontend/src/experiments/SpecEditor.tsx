import type { Ref } from "react";
import type { Problem } from "../api/types";
import classes from "./SpecEditor.module.css";

interface Props {
  ref: Ref<HTMLTextAreaElement>;
  text: string;
  faults: Problem[];
  onChange: (text: string) => void;
}

/** A text area with line numbers. It grows with its text, so the two never scroll apart. */
export function SpecEditor({ ref, text, faults, onChange }: Props) {
  const lines = text.split("\n").map((_, index) => index + 1);
  const faulty = new Set(faults.map((fault) => fault.line));
  return (
    <div className={classes.editor}>
      <div className={classes.gutter} aria-hidden>
        {lines.map((line) => (
          <div key={line} className={faulty.has(line) ? classes.faulty : undefined}>
            {line}
          </div>
        ))}
      </div>
      <textarea
        ref={ref}
        aria-label="Spec"
        wrap="off"
        spellCheck={false}
        autoCapitalize="off"
        rows={lines.length + 1}
        value={text}
        onChange={(event) => {
          onChange(event.target.value);
        }}
      />
    </div>
  );
}

/** Lines count from 1. */
export function selectLine(area: HTMLTextAreaElement, line: number) {
  const lines = area.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  area.focus();
}

import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import classes from "./SpecEditor.module.css";

const colour = (name: string) => `var(--mantine-color-${name})`;

/** CodeMirror in Mantine's colours, so that it follows the theme. */
export const look = [
  EditorView.lineWrapping,
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.propertyName, class: classes.key },
      { tag: [tags.string, tags.labelName], class: classes.quoted },
      { tag: [tags.comment, tags.punctuation], class: classes.quiet },
    ]),
  ),
  EditorView.theme({
    "&": { height: "100%", fontSize: "13px" },
    "&.cm-focused": { outline: "none" },
    ".cm-scroller": { fontFamily: "var(--mantine-font-family-monospace)", lineHeight: "1.6" },
    ".cm-content": { padding: "10px 0", caretColor: colour("text") },
    ".cm-gutters": { background: "none", border: "none", color: colour("dimmed") },
    ".cm-tooltip": {
      background: colour("default"),
      color: colour("text"),
      border: `1px solid ${colour("default-border")}`,
      borderRadius: "4px",
      maxWidth: "28rem",
    },
    ".cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]": {
      background: "var(--mantine-primary-color-filled)",
    },
  }),
];

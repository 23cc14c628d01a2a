import { autocompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { yaml } from "@codemirror/lang-yaml";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { Annotation, Prec, type Text } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, tooltips } from "@codemirror/view";
import { Paper } from "@mantine/core";
import { minimalSetup } from "codemirror";
import {
  type Ref,
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
} from "react";
import type { Catalogue } from "../api/catalogue";
import type { Problem } from "../api/types";
import { completeFrom } from "./completion";
import { look } from "./editorLook";
import classes from "./SpecEditor.module.css";

export interface EditorHandle {
  /** Lines count from 1. */
  selectLine: (line: number) => void;
}

interface Props {
  ref: Ref<EditorHandle>;
  text: string;
  /** Nothing while the text is being checked; the old marks then move with the text. */
  faults: Problem[] | undefined;
  catalogue: Catalogue;
  onChange: (text: string) => void;
}

const fromOutside = Annotation.define<boolean>();

export function SpecEditor({ ref, text, faults, catalogue, onChange }: Props) {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const changed = useEffectEvent(onChange);
  const complete = useEffectEvent(completeFrom(catalogue));
  const firstText = useEffectEvent(() => text);

  useLayoutEffect(() => {
    const editor = new EditorView({
      parent: parent.current ?? undefined,
      doc: firstText(),
      extensions: [
        look,
        minimalSetup,
        lintGutter(),
        lineNumbers(),
        yaml(),
        closeBrackets(),
        Prec.high(keymap.of(closeBracketsKeymap)),
        autocompletion({ override: [(context) => complete(context)], icons: false }),
        tooltips({ position: "fixed" }),
        EditorView.contentAttributes.of({ "aria-label": "Spec", tabindex: "0" }),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (docChanged && !transactions.some((it) => it.annotation(fromOutside))) {
            changed(state.doc.toString());
          }
        }),
      ],
    });
    view.current = editor;
    return () => {
      editor.destroy();
    };
  }, []);

  useLayoutEffect(() => {
    const shown = view.current?.state.doc.toString();
    if (shown !== undefined && shown !== text) {
      view.current?.dispatch({
        changes: difference(shown, text),
        annotations: fromOutside.of(true),
      });
    }
  }, [text]);

  useEffect(() => {
    if (view.current && faults) {
      const { state } = view.current;
      view.current.dispatch(
        setDiagnostics(
          state,
          faults.map((fault) => diagnostic(state.doc, fault)),
        ),
      );
    }
  }, [faults]);

  useImperativeHandle(ref, () => ({
    selectLine(line) {
      if (view.current) {
        const { from, to } = rangeOf(view.current.state.doc, line);
        view.current.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
        view.current.focus();
      }
    },
  }));

  return <Paper ref={parent} className={classes.editor} />;
}

/** The smallest one change, so that the cursor and the scroll position stay where they are. */
function difference(before: string, after: string) {
  const shorter = Math.min(before.length, after.length);
  let from = 0;
  while (from < shorter && before[from] === after[from]) {
    from++;
  }
  let tail = 0;
  while (tail < shorter - from && before.at(-1 - tail) === after.at(-1 - tail)) {
    tail++;
  }
  return { from, to: before.length - tail, insert: after.slice(from, after.length - tail) };
}

/** A line without its indentation. */
function rangeOf(doc: Text, line: number) {
  const { to, text } = doc.line(Math.min(Math.max(1, line), doc.lines));
  return { from: to - text.trimStart().length, to };
}

function diagnostic(doc: Text, { line = 1, path, message }: Problem): Diagnostic {
  return { ...rangeOf(doc, line), severity: "error", source: path, message };
}

import type { ReactNode } from "react";
import type { Look } from "../charts/looks";
import styles from "./Report.module.css";

export function PolicyName({ look, children }: { look: Look; children: ReactNode }) {
  return (
    <>
      <span className={styles.swatch} style={{ background: `${look.css}, ${look.colour}` }} />
      {children}
    </>
  );
}

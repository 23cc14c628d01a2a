import type { components } from "../../target/api";

type Schemas = components["schemas"];

export type CapFigures = Schemas["CapFigures"];
export type Claim = Schemas["Claim"];
export type Explanation = Schemas["Explanation"];
export type Figure = Schemas["Figure"];
export type MarkovCase = Schemas["MarkovCase"];
export type MarkovReport = Schemas["MarkovReport"];
export type Mechanism = Schemas["MechanismView"];
export type Profile = Schemas["Profile"];
export type Study = Schemas["StudyView"];
export type StudyResult = Schemas["StudyResult"];
export type StudySummary = Schemas["StudySummary"];
export type ThreadCounts = Schemas["ThreadCounts"];
export type Verdict = Claim["verdict"];
export type Workload = Schemas["WorkloadView"];

/** The generated type leaves out that a missing value is null. */
export type StudyTable = Omit<Schemas["Table"], "lines"> & {
  lines: { at: string[]; values: (number | null)[] }[];
};

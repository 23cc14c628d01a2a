import type { components } from "../../target/api";

type Schemas = components["schemas"];

export type Experiment = Schemas["Experiment"];
export type Problem = Schemas["Problem"];
export type ProblemDocument = Schemas["ProblemDocument"];
export type Report = Schemas["Report"];
export type Row = Schemas["Row"];
export type SearchReport = Schemas["SearchReport"];
export type Finalist = Schemas["Finalist"];
export type Spread = Schemas["Spread"];
export type State = Schemas["State"];
export type Summary = Schemas["Summary"];
export type ThreadRow = Schemas["ThreadRow"];
export type DryRun = Schemas["DryRun"];
export type ExperimentChange = Schemas["ExperimentChange"];
export type JobStatus = Schemas["JobStatus"];
export type Role = Schemas["Role"];
export type SettingView = Schemas["SettingView"];
export type Token = Schemas["Token"];
export type User = Schemas["User"];
export type ResearchGroup = Schemas["Group"];

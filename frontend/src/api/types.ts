import type { components } from "../../target/api";

type Schemas = components["schemas"];

export type Experiment = Schemas["Experiment"];
export type Problem = Schemas["Problem"];
export type ProblemDocument = Schemas["ProblemDocument"];
export type Report = Schemas["Report"];
export type Row = Schemas["Row"];
export type Spread = Schemas["Spread"];
export type State = Schemas["State"];
export type Summary = Schemas["Summary"];
export type ThreadRow = Schemas["ThreadRow"];

import type { components } from "../../target/api";

type Schemas = components["schemas"];

export type CheckpointJob = Schemas["CheckpointJob"];
export type Core = Schemas["Core"];
export type Epoch = Schemas["Epoch"];
export type JobRecord = Schemas["JobRecord"];
export type JobStatus = Schemas["JobStatus"];
export type Measurement = Schemas["Measurement"];
export type Profile = Schemas["Profile"];
export type ProfileJob = Schemas["ProfileJob"];
export type Provenance = Schemas["Provenance"];
export type Region = Schemas["Region"];
export type SimulationJob = Schemas["SimulationJob"];
export type ThreadCounts = Schemas["ThreadCounts"];
export type TupleRun = Schemas["TupleRun"];
export type Workload = Schemas["Workload"];

/** Counters or rates, by name. */
export type Figures = Record<string, number>;

import { Code, Table } from "@mantine/core";
import classes from "./jobs.module.css";
import { Grid, Head, Line } from "./parts";
import type { Workload } from "./types";

export function SettingList({ settings }: { settings: Iterable<[string, string | number]> }) {
  return (
    <dl className={classes.settings}>
      {[...settings].map(([key, value]) => (
        <div key={key}>
          <dt>{key}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

function inputsOf({
  program,
  files,
  stdin,
  env,
  memory,
}: Workload): [string, string | undefined][] {
  return [
    ["program", `sha256:${program}`],
    ...Object.entries(files).map(([path, hash]): [string, string] => [
      `file ${path}`,
      `sha256:${hash}`,
    ]),
    ["stdin", stdin && `sha256:${stdin}`],
    ...Object.entries(env).map(([name, value]): [string, string] => [`$${name}`, value]),
    ["memory limit", memory?.toString().concat(" bytes")],
  ];
}

export function Programs({ workloads }: { workloads: { name: string; workload: Workload }[] }) {
  return (
    <Grid label="Programs" text="all">
      <Head columns={["Workload", "Arguments", "Program and inputs"]} />
      <Table.Tbody>
        {workloads.map(({ name, workload }, at) => (
          <Line
            key={at}
            name={name}
            cells={[
              workload.args.length === 0
                ? "none"
                : workload.args.map((arg, place) => (
                    <Code key={place} mr={4}>
                      {arg}
                    </Code>
                  )),
              inputsOf(workload).map(
                ([what, value]) =>
                  value !== undefined && (
                    <div key={what}>
                      {what} <Code>{value}</Code>
                    </div>
                  ),
              ),
            ]}
          />
        ))}
      </Table.Tbody>
    </Grid>
  );
}

import { Stack, TextInput } from "@mantine/core";
import { useSearchParams } from "react-router";
import { Loaded } from "../../shell/states";
import { Prediction } from "./Prediction";
import { type Rates, usePrediction } from "./queries";
import { optionsIn, Question } from "./Question";

export function GivenRates() {
  const [params] = useSearchParams();
  // By default, the paper's slow thread beside a fast one.
  const rates: Rates = {
    arrival: params.get("arrival") ?? "4,4",
    release: params.get("release") ?? "0.01,0.5",
    pool: params.get("pool") ?? "32",
    width: params.get("width") ?? "8",
  };
  const field = (name: keyof Rates) => ({
    name,
    defaultValue: rates[name],
    required: true,
    withAsterisk: false,
  });
  const whole = { type: "number", min: 1, w: 84 };
  return (
    <Stack>
      <Question>
        <TextInput
          key={`a${rates.arrival}`}
          {...field("arrival")}
          label="Arrival rates"
          description="Per cycle, by thread"
          flex="1 1 130px"
        />
        <TextInput
          key={`r${rates.release}`}
          {...field("release")}
          label="Release rates"
          description="Per cycle, by thread"
          flex="1 1 130px"
        />
        <TextInput
          key={`p${rates.pool}`}
          {...field("pool")}
          {...whole}
          label="Pool"
          description="Registers"
        />
        <TextInput
          key={`w${rates.width}`}
          {...field("width")}
          {...whole}
          label="Width"
          description="Freed at once"
        />
      </Question>
      <Loaded query={usePrediction(rates, optionsIn(params))} what="the prediction">
        {(report) => <Prediction report={report} />}
      </Loaded>
    </Stack>
  );
}

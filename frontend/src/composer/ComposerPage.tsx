export { NewExperiment as default } from "../experiments/NewExperiment";

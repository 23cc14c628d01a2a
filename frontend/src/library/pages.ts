export { MarkovPage } from "./markov/MarkovPage";
export { MechanismsPage } from "./mechanisms/MechanismsPage";
export { StudyList } from "./studies/StudyList";
export { StudyPage } from "./studies/StudyPage";
export { UploadPage } from "./workloads/UploadPage";
export { WorkloadList } from "./workloads/WorkloadList";
export { WorkloadPage } from "./workloads/WorkloadPage";

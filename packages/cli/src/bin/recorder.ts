import { runProgram } from "../program";
import { runRecorder } from "../runners";

runProgram("outkeep", runRecorder);

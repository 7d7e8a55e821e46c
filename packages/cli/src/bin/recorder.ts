import { runProgram } from "../program/main";
import { run } from "../runners/recorder";

runProgram("outkeep", run);

import { run } from "../completion/complete";
import { runProgram } from "../program/main";

runProgram("outkeep", run);

import { runComplete } from "../completion";
import { runProgram } from "../program";

runProgram("outkeep", runComplete);

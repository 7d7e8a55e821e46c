#!/usr/bin/env node
import { runOutkeep } from "../outkeep";
import { runProgram } from "../program";

runProgram("outkeep", runOutkeep);

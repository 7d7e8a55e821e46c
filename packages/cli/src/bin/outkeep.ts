#!/usr/bin/env node
import { run } from "../outkeep/outkeep";
import { runProgram } from "../program/main";

runProgram("outkeep", run);

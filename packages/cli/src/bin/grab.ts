#!/usr/bin/env node
import { runProgram } from "../program";
import { runGrab } from "../runners";

runProgram("grab", runGrab);

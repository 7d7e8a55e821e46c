#!/usr/bin/env node
import { runProgram } from "../program/main";
import { run } from "../runners/grab";

runProgram("grab", run);

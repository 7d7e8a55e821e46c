#!/usr/bin/env node
import { runProgram } from "../program/main";
import { run } from "../runners/t";

runProgram("t", run);

#!/usr/bin/env node
import { runProgram } from "../program/main";
import { run } from "../runners/catch";

runProgram("catch", run);

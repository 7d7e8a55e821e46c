#!/usr/bin/env node
import { runProgram } from "../program/main";
import { run } from "../res/res";

runProgram("res", run);

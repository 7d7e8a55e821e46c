#!/usr/bin/env node
import { runProgram } from "../program";
import { runRes } from "../res";

runProgram("res", runRes);

#!/usr/bin/env node
import { runProgram } from "../program";
import { runCatch } from "../runners";

runProgram("catch", runCatch);

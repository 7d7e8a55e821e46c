#!/usr/bin/env node
import { runProgram } from "../program";
import { runT } from "../runners";

runProgram("t", runT);

#!/usr/bin/env node
// A file of its own, because a package manager links the command before the build has run.
import { main } from "../dist/cli.mjs";

await main(process.argv);

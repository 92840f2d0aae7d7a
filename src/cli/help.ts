export const MAIN_HELP = `
Examples:
  hasten check              report slow code below the working folder
  hasten check lib --fix    apply the fixes that cannot change behaviour
  hasten bench lookup.rb    measure which variant is faster
  hasten rules              list the rules
  hasten help check         all options of one command`;

export const CHECK_HELP = `
Examples:
  hasten check app lib                 report slow code in two folders
  hasten check --diff                  show what --fix would change
  hasten check --fix                   apply the safe fixes
  hasten check --fix --unsafe          also those that state a condition
  hasten check --format sarif > out.sarif
  hasten check --fix --stdin-filename app.rb < app.rb > fixed.rb

Exit codes:
  0  nothing is left to report
  1  findings remain
  2  wrong usage, a bad .hasten.json, or a path that cannot be read or written`;

export const BENCH_HELP = `
Examples:
  hasten bench lookup.rb                          a file with hasten:variant comments
  hasten bench app.rb --lines 12                  one line against its rewrite
  hasten bench app.ts --lines 3-5 --lines 8-10    two pieces against each other
  hasten bench app.rb --lines 12 --print > b.rb   save the benchmark, to edit its inputs

Exit codes:
  0  measured
  1  the code raised or timed out, or the variants give different results
  2  nothing was run: wrong usage, a value to fill in, or effects without --allow-effects`;

export const RULES_HELP = `
Examples:
  hasten rules                         one line for each rule
  hasten rules ruby/prefix-gsub        its reason, examples and measurements
  hasten rules --format json`;

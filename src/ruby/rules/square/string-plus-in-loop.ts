import type { GroupRule } from "../../rule.ts";
import { growthMatches } from "./growths.ts";

export const stringPlusInLoop: GroupRule = {
  id: "ruby/string-plus-in-loop",
  summary: "A string copied by `+` for every piece",
  message: "The whole text is copied in every round, only to add to its end.",
  why: '`text += more` makes a new string with all the text so far, so building a text that way grows with the square of its length. `<<` adds to the one string. A literal may be frozen, so the fix starts from `+""`; a string that was not made here is copied once.',
  since: "2.3",
  grows: true,
  examples: [
    {
      given: { names: '["ada", "zoë"]' },
      slow: 'text = ""\nnames.each { |name| text += "#{name}\\n" }\ntext',
      fast: 'text = +""\nnames.each { |name| text << "#{name}\\n" }\ntext',
    },
    {
      given: { parts: '["usr", "lib"]' },
      slow: 'parts.reduce("") { |path, part| path + "/" + part }',
      fast: 'parts.reduce(+"") { |path, part| path << "/" << part }',
    },
    {
      given: { names: '["ada", "bo"]', text: '"To:"' },
      slow: 'names.each { |name| text += " #{name}" }\ntext',
      fast: 'text = text.dup\nnames.each { |name| text << " #{name}" }\ntext',
      holds: "text.is_a?(String) && names.count > 0",
    },
  ],
  workloads: [
    {
      name: "loop",
      setup: 'names = Array.new(size) { "name-#{_1}" }',
      slow: 'text = ""\nnames.each { |name| text += "#{name}\\n" }\ntext',
    },
    {
      name: "reduce",
      setup: 'parts = Array.new(size) { "part-#{_1}" }',
      slow: 'parts.reduce("") { |path, part| path + "/" + part }',
    },
  ],
  matches: (file) => growthMatches(file, "string"),
};

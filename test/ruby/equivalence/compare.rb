# Reads trials as JSON, runs the two programs of each on the same values, and writes what it saw as JSON.
require "json"
require "stringio"
require "uri"
require_relative "values"

def show(value, depth = 0)
  return "…" if depth > 6

  case value
  when Hash
    pairs = value.map { |key, each| "#{show(key, depth + 1)} => #{show(each, depth + 1)}" }
    default = value.default_proc ? " with a default block" : (" or #{value.default.inspect}" unless value.default.nil?)
    "{#{pairs.join(", ")}}#{default}#{" by identity" if value.compare_by_identity?}"
  when Array then "[#{value.map { show(_1, depth + 1) }.join(", ")}]"
  else value.inspect.gsub(/0x\h+|#<Module:.*?>::|\(eval\):\d+/, "")
  end
end

def inputs(given, seed)
  values = Values.new(seed)
  given.map { |build| seed.zero? ? build.call : values.vary(build.call) }
end

# The value, the output, what became of the inputs, and whether a later change to the value would reach one of them.
def observe(program, arguments)
  srand(1)
  $stdout = StringIO.new
  value = program.sample(*arguments)
  changeable = [String, Array, Hash].any? { value.is_a?(_1) }
  shares = changeable ? arguments.map { _1.equal?(value) } << value.frozen? : []
  { value: show(value), output: $stdout.string, inputs: show(arguments), shares: shares }
rescue StandardError => e
  { raised: e.class.name }
ensure
  $stdout = STDOUT
end

def load_program(source) = Object.new.extend(Module.new.tap { _1.module_eval(source) })

def holds?(condition, arguments)
  condition.sample(*arguments)
rescue StandardError
  false
end

results = JSON.parse($stdin.read, symbolize_names: true).map do |trial|
  slow, fast, condition = trial.values_at(:slow, :fast, :holds).map { load_program(_1) }
  given = trial[:given].map { eval("-> { #{_1} }") }
  compared = []
  difference = nil
  trial[:seeds].each do |seed|
    next unless holds?(condition, inputs(given, seed))

    before = observe(slow, inputs(given, seed))
    next if before[:raised]

    compared << seed
    after = observe(fast, inputs(given, seed))
    difference ||= "given #{show(inputs(given, seed))}\nbefore #{before}\nafter  #{after}" if before != after
  end
  { compared: compared, difference: difference }
end
puts JSON.generate(results)

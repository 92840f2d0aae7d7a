# frozen_string_literal: true

# Answers the commands of protocol.ts. It loads no library, so that the measured code meets Ruby as it starts.
require_relative "values"

module HastenHarness
  REPLY_MARK = "\u001ehasten\u001e"
  # The lines that driver.ts puts above the user's first.
  PREAMBLE_LINES = 2
  SEED = 20_240_229
  # On macOS the monotonic clock counts whole microseconds only.
  CLOCK = defined?(Process::CLOCK_UPTIME_RAW) ? Process::CLOCK_UPTIME_RAW : Process::CLOCK_MONOTONIC
  MAIN = TOPLEVEL_BINDING.receiver
  EMPTY = -> {}
  ASSIGNED_GLOBAL = /\$[[:alpha:]_]\w*(?=\s*(?:\|\|)?=[^=~])/.freeze

  class << self
    attr_reader :size

    def serve
      commands = STDIN.dup
      replies = STDOUT.dup.binmode
      STDIN.reopen(File::NULL)
      STDOUT.reopen(STDERR)
      owner = Process.pid
      while (line = commands.gets)
        reply = answer(line)
        # A child that the code forked must not answer too.
        exit!(0) unless Process.pid == owner
        replies.write("#{REPLY_MARK}#{reply}\n")
        replies.flush
      end
    end

    def answer(line)
      name, *words = line.split
      arguments = words.map { |word| word.unpack1("m").force_encoding("UTF-8") }
      json(value: __send__(name.sub(/[A-Z]/) { |capital| "_#{capital.downcase}" }, *arguments))
    rescue Exception => e
      json(failure(e))
    ensure
      STDOUT.flush unless STDOUT.closed?
    end

    private

    def about
      raise "it is #{RUBY_ENGINE}, and benchmarks need CRuby" unless RUBY_ENGINE == "ruby"

      jit = %w[YJIT ZJIT RJIT MJIT].find { |name| RubyVM.const_defined?(name) && RubyVM.const_get(name).enabled? }
      { name: RUBY_PLATFORM.include?("wasm") ? "ruby.wasm" : "ruby", version: RUBY_VERSION, jit: jit }
    end

    def load(program, path)
      $VERBOSE = nil
      # A name of its own tells the benchmark's lines from those of the file that it was made from.
      @file = File.join(File.dirname(path), "(benchmark)")
      forget_constants
      @constants = nil
      @known_globals ||= global_variables
      @known_constants = Object.constants
      @program = RubyVM::InstructionSequence.compile(program, @file, @file, 1 - PREAMBLE_LINES)
      @globals = program.scan(ASSIGNED_GLOBAL).uniq.map(&:to_sym) - @known_globals
      @forget_globals = eval("-> { #{@globals.map { |name| "#{name} = nil" }.join(";")} }")
      nil
    end

    def setup(size)
      @size = size.to_i
      renew
      @constants = (Object.constants - @known_constants).select { |name| own_constant?(name) }
      srand
      nil
    end

    def own_constant?(name)
      Object.const_source_location(name)&.first == @file
    end

    def forget_constants
      @constants&.each { |name| Object.send(:remove_const, name) if Object.const_defined?(name) }
    end

    def renew
      forget_constants
      MAIN.instance_variables.each { |name| MAIN.remove_instance_variable(name) }
      @forget_globals.call
      srand(SEED)
      @scope, *@variants = @program.eval
      raise "the set-up returned before the first variant" unless Binding === @scope
    end

    def inputs
      named = @scope.local_variables.map { |name| [name, @scope.local_variable_get(name)] } +
              MAIN.instance_variables.map { |name| [name, MAIN.instance_variable_get(name)] } +
              @constants.map { |name| [name, Object.const_get(name)] } +
              @globals.map { |name| [name, eval(name.to_s)] }
      named.map { |name, value| { name: name.to_s, **Values.describe(value, @file) } }
    end

    def call(index)
      result = nil
      printed = printed_by { result = @variants[index.to_i].call }
      { **Values.describe(result, @file), printed: printed.hash.to_s }
    end

    # All of Ruby's ways to print end in `write`. The stream is left as it was for the timed calls.
    def printed_by
      printed = "".b
      own = STDOUT.method(:write)
      STDOUT.define_singleton_method(:write) do |*parts|
        texts = parts.map(&:to_s)
        texts.each { |text| printed << text.b }
        own.call(*texts)
      end
      yield
      printed
    ensure
      # Reopening a stream drops its own methods.
      STDOUT.singleton_class.remove_method(:write) if STDOUT.singleton_methods(false).include?(:write)
      STDOUT.define_singleton_method(:write, own) if own.owner == STDOUT.singleton_class
    end

    def time(index, calls, _copy)
      batch(@variants[index.to_i] || EMPTY, calls.to_i)
    end

    def time_renewed(index, calls)
      start = Process.clock_gettime(CLOCK, :float_microsecond)
      batches = Array.new(calls.to_i) do
        renew if @variants[index.to_i]
        batch(@variants[index.to_i] || EMPTY, 1)
      end
      whole = (Process.clock_gettime(CLOCK, :float_microsecond) - start) * 1000
      { ns: batches.sum { |one| one[:ns] }, allocations: batches.sum { |one| one[:allocations] }, wholeNs: whole }
    end

    # The first empty call refills the caches that a set-up empties. The second counts the objects that reading
    # the clock takes, which it does on 32-bit systems.
    def batch(variant, calls)
      measure(EMPTY, 1)
      own = measure(EMPTY, 1)[:allocations]
      result = measure(variant, calls)
      result.merge(allocations: result[:allocations] - own)
    end

    def measure(variant, calls)
      objects = GC.stat(:total_allocated_objects)
      start = Process.clock_gettime(CLOCK, :float_microsecond)
      variant.call while (calls -= 1) >= 0
      finish = Process.clock_gettime(CLOCK, :float_microsecond)
      objects = GC.stat(:total_allocated_objects) - objects
      { ns: (finish - start) * 1000, allocations: objects }
    end

    def failure(error)
      return syntax_failure(error.message) if SyntaxError === error && error.message.include?("#{@file}:")

      line = error.backtrace&.find { |frame| frame.start_with?("#{@file}:") }&.[](/\(benchmark\):(\d+)/, 1)
      said = SystemExit === error ? "the code called exit with status #{error.status}" : "#{error.class}: #{error.message}"
      { error: Values.cut(said).split(/\n\s*\n/).first, line: line&.to_i }
    end

    # Prism gives the reason under the line that it quotes, and older parsers right after the place.
    def syntax_failure(message)
      message = message.gsub(/\e\[[\d;]*m/, "")
      line, reason = message.match(/\(benchmark\):(\d+): (.*)/)&.captures
      reason = message[/^ +\| +\^~* (.*)/, 1] || reason || message
      { error: "SyntaxError: #{reason.delete_prefix("syntax error, ")}", line: line&.to_i }
    end

    def json(value)
      case value
      when Hash then "{#{value.map { |key, item| "\"#{key}\":#{json(item)}" }.join(",")}}"
      when Array then "[#{value.map { |item| json(item) }.join(",")}]"
      when String then "\"#{value.gsub(/["\\\x00-\x1f]/) { |character| format("\\u%04x", character.ord) }}\""
      when nil then "null"
      else value.to_s
      end
    end
  end
end

HastenHarness.serve if $PROGRAM_NAME == __FILE__

package lockmark.assignment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Example;
import lockmark.protocol.plan.Operation;
import org.jspecify.annotations.Nullable;

/**
 * Reads calls as assignment files write them: {@code put(1) take 1:lock add(1..8) add(2|5)
 * push(_)|pop 3x{lock unlock}}. A prefix names the thread, or with {@code @} the phase, and {@code
 * _} is a new item. A range or a choice stands for one call for each of its values: one after the
 * other, except in an explorer's thread, which picks one. {@code 2..8/2} is a range with a step.
 */
final class Notation {
  private static final Pattern CALL =
      Pattern.compile("\\G\\s*+(\\|)?\\s*+(?:(\\d{1,2})([:@]))?(\\w+)(?:\\(([^()]*)\\))?");
  private static final Pattern RANGE =
      Pattern.compile("(-?\\d{1,9})(?:\\.\\.(-?\\d{1,9})(?:/([1-9]\\d{0,8}))?)?");
  private static final Pattern REPEAT = Pattern.compile("(?<!\\w)(\\d{1,3})x\\{([^{}]*)}");
  private static final int MAX_CALLS = 5000;

  /** All the calls of one setting. */
  private static final int MAX_TOTAL = 200_000;

  /** The prefix that a setting may use, if any. */
  private enum Prefix {
    NONE,
    THREAD,
    PHASE
  }

  private record Word(int thread, List<Call> calls) {}

  private final Map<String, Operation> operations = new LinkedHashMap<>();
  private final Set<String> absent;
  private final Setting alphabet;

  /**
   * Reads calls of these operations.
   *
   * @param absent optional operations that the submission lacks; calls of them are left out
   * @param alphabet the calls that the word {@code any} stands for
   */
  Notation(List<Operation> operations, Set<String> absent, Setting alphabet) {
    this.alphabet = alphabet;
    operations.forEach(operation -> this.operations.put(operation.name(), operation));
    this.absent = absent;
  }

  List<Call> calls(Setting setting) {
    return words(setting, Prefix.NONE).stream().flatMap(word -> word.calls().stream()).toList();
  }

  List<Example.Turn> turns(Setting setting) {
    return words(setting, Prefix.THREAD).stream()
        .flatMap(word -> word.calls().stream().map(call -> new Example.Turn(word.thread(), call)))
        .toList();
  }

  /** A thread's script for the explorer, where a word that stands for several calls is a choice. */
  List<List<Call>> script(Setting setting) {
    return words(setting, Prefix.PHASE).stream()
        .map(Word::calls)
        .filter(calls -> !calls.isEmpty())
        .toList();
  }

  private List<Word> words(Setting setting, Prefix allowed) {
    String text = repeated(setting);
    List<Word> words = new ArrayList<>();
    Matcher matcher = CALL.matcher(text);
    int end = 0;
    int total = 0;
    while (matcher.find() && (matcher.group(1) == null || !words.isEmpty())) {
      Prefix kind =
          matcher.group(3) == null
              ? Prefix.NONE
              : matcher.group(3).equals("@") ? Prefix.PHASE : Prefix.THREAD;
      if (kind != Prefix.NONE && kind != allowed) {
        throw setting.mistake(
            "'"
                + matcher.group().strip()
                + "' names a "
                + (kind == Prefix.PHASE
                    ? "phase, which only a scenario's threads have"
                    : "thread, which only an example can"));
      }
      int prefix = kind == Prefix.NONE ? 0 : Integer.parseInt(matcher.group(2));
      if (matcher.group(1) == null) {
        words.add(new Word(kind == Prefix.THREAD ? prefix : 0, new ArrayList<>()));
      } else if (kind == Prefix.THREAD && prefix != words.get(words.size() - 1).thread()) {
        throw setting.mistake("the calls of one choice must be on the same thread");
      }
      for (Call call :
          expand(setting, matcher.group(4), matcher.group(5), allowed == Prefix.PHASE)) {
        words
            .get(words.size() - 1)
            .calls()
            .add(kind == Prefix.PHASE ? call.withPhase(prefix) : call);
        if (++total > MAX_TOTAL) {
          throw setting.mistake("this stands for more than " + MAX_TOTAL + " calls");
        }
      }
      end = matcher.end();
    }
    if (end < text.length()) {
      String rest = text.substring(end).strip();
      throw setting.mistake(
          "cannot read a call at '" + rest.substring(0, Math.min(rest.length(), 60)) + "'");
    }
    return words;
  }

  private static String repeated(Setting setting) {
    StringBuilder text = new StringBuilder();
    Matcher matcher = REPEAT.matcher(setting.text(""));
    while (matcher.find()) {
      int times = Integer.parseInt(matcher.group(1));
      if (text.length() + (long) times * matcher.group(2).length() > 20L * MAX_TOTAL) {
        throw setting.mistake("this stands for more than " + MAX_TOTAL + " calls");
      }
      matcher.appendReplacement(text, "");
      text.append((matcher.group(2) + " ").repeat(times));
    }
    return matcher.appendTail(text).toString().strip();
  }

  private List<Call> expand(
      Setting setting, String name, @Nullable String written, boolean inScript) {
    Operation operation =
        operations.getOrDefault(
            name, inScript && name.equals(Operation.INTERRUPT.name()) ? Operation.INTERRUPT : null);
    if (operation == null && name.equals("any") && written == null && !setting.equals(alphabet)) {
      if (!alphabet.isSet()) {
        throw alphabet.mistake("this key is needed: the calls that scenarios choose from");
      }
      return calls(alphabet);
    }
    if (operation == null) {
      throw setting.mistake(
          "unknown operation '" + name + "'" + Setting.advice(name, operations.keySet()));
    }
    List<String> arguments =
        written == null || written.isBlank() ? List.of() : List.of(written.split(",", -1));
    if (arguments.size() != operation.parameters().size()) {
      throw setting.mistake(
          name
              + " takes "
              + operation.parameters().size()
              + " argument(s), not "
              + arguments.size());
    }
    List<List<Integer>> combinations = List.of(List.of());
    for (String argument : arguments) {
      List<Integer> values = values(setting, argument);
      if ((long) combinations.size() * values.size() > MAX_CALLS) {
        throw setting.mistake(name + " stands for more than " + MAX_CALLS + " calls");
      }
      combinations =
          combinations.stream()
              .flatMap(
                  start ->
                      values.stream()
                          .map(v -> Stream.concat(start.stream(), Stream.of(v)).toList()))
              .toList();
    }
    return absent.contains(name)
        ? List.of()
        : combinations.stream().map(c -> new Call(name, c)).toList();
  }

  private static List<Integer> values(Setting setting, String argument) {
    List<Integer> values = new ArrayList<>();
    for (String choice : argument.split("\\|", -1)) {
      if (values.size() > MAX_CALLS) {
        break; // the caller refuses that many
      }
      Matcher range = RANGE.matcher(choice.strip());
      if (choice.strip().equals("_")) {
        values.add(Call.FRESH);
      } else if (range.matches()) {
        int from = Integer.parseInt(range.group(1));
        int to = range.group(2) == null ? from : Integer.parseInt(range.group(2));
        int step =
            (from <= to ? 1 : -1) * (range.group(3) == null ? 1 : Integer.parseInt(range.group(3)));
        IntStream.iterate(from, v -> step > 0 ? v <= to : v >= to, v -> v + step)
            .limit(MAX_CALLS + 1)
            .forEach(values::add);
      } else {
        throw setting.mistake(
            "'" + choice.strip() + "' is not a number, a range such as 1..4, or _");
      }
    }
    return values;
  }
}

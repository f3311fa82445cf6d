package samples;

import static org.junit.jupiter.params.provider.Arguments.*;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.*;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.*;
import org.junit.jupiter.api.*;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.*;

class FiveParameters {
  enum Mode { PLAIN, FAIR, BARGING }
  record Name(String text) {}
  record Size(int value) { static Size of(String text) { return new Size(text.length()); } }

  static class Sources {
    static List<Integer> sizes = List.of(7, 8);
    static Supplier<Stream<Arguments>> supplied = () -> Stream.of(arguments(1, "a"));

    @BeforeAll static void once() { Log.add("once"); }
    @BeforeEach void before() { Log.add("before"); }

    @ParameterizedTest @ValueSource(ints = {1, 2}) @ValueSource(chars = 'a') @ValueSource(strings = "0x1_0")
    void values(long value) { Log.add("values", value); }
    @ParameterizedTest @ValueSource(booleans = true) @ValueSource(doubles = 1.5) @ValueSource(floats = 2)
    @ValueSource(bytes = 3) @ValueSource(shorts = 4) @ValueSource(longs = 5) @ValueSource(classes = {int.class, Name.class})
    void kinds(Object value) { Log.add(value, value.getClass()); }
    @ParameterizedTest @NullAndEmptySource @ValueSource(strings = " ")
    void blank(String text) { Log.add("blank", "<" + text + ">"); }
    @ParameterizedTest @NullSource void nullForInt(int value) { Log.add("never"); }
    @ParameterizedTest @EmptySource void emptyList(List<String> list) { Log.add(list); }
    @ParameterizedTest @EmptySource void emptyArray(int[] array) { Log.add(array.length); }
    @ParameterizedTest(name = "{index} is {0} of {displayName}")
    @CsvSource({"4, fair", " 5 , 'a, b'", "6,", "7, ''", "8, 'it''s', extra", "nine, x"})
    void csv(int size, String mode, TestInfo info) { Log.add(size, "<" + mode + ">", info.getDisplayName()); }
    @ParameterizedTest @CsvSource("1") void tooFew(int first, int second) { Log.add("never"); }
    @ParameterizedTest
    @CsvSource(delimiter = '|', nullValues = "none", useHeadersInDisplayName = true, quoteCharacter = '"', textBlock = """
        MODE  | WAIT | PRICE | FLAG | NAME  | SIZE | LETTER
        # a comment
        FAIR  | PT2S | 1.50  | TRUE | "a|b" | four | x

        PLAIN | none | 2     | false| c     | ab   | y
        """)
    void converts(Mode mode, Duration wait, BigDecimal price, boolean flag, Name name, Size size, char letter) {
      Log.add(mode, wait, price, flag, name, size, letter);
    }
    @ParameterizedTest @EnumSource void modes(Mode mode) { Log.add(mode); }
    @ParameterizedTest @EnumSource(names = "FAIR", mode = EnumSource.Mode.EXCLUDE) void others(Mode mode) { Log.add("not fair", mode); }
    @ParameterizedTest @EnumSource(value = TimeUnit.class, names = "M.*", mode = EnumSource.Mode.MATCH_ALL, to = "SECONDS")
    void units(Object unit) { Log.add(unit); }
    @ParameterizedTest @MethodSource void own(int value) { Log.add("own", value); }
    static IntStream own() { Log.add("factory"); return IntStream.of(1, 2); }
    @ParameterizedTest @MethodSource({"pairs", "samples.Rows#rows"}) void pair(int size, String mode) { Log.add(size, mode); }
    static Stream<Arguments> pairs() { return Stream.of(arguments(Named.of("four", 4), "fair"), argumentSet("a set", 5, "plain")); }
    @ParameterizedTest @MethodSource("arrays") void array(int[] values) { Log.add(Arrays.toString(values)); }
    static int[][] arrays() { return new int[][] {{1, 2}, {}}; }
    @ParameterizedTest @MethodSource("resources") void closes(AutoCloseable resource) { Log.add("uses"); }
    static List<AutoCloseable> resources() { return List.of(() -> Log.add("closed")); }
    @ParameterizedTest @FieldSource void sizes(int size) { Log.add("field", size); }
    @ParameterizedTest @FieldSource("supplied") void fromSupplier(int size, String text) { Log.add(size, text); }
  }

  @TestInstance(TestInstance.Lifecycle.PER_CLASS)
  static class OnInstance {
    private int base;
    @BeforeAll void once() { base = 10; }
    List<Integer> values() { return List.of(base, base + 1); }
    @ParameterizedTest @MethodSource("values") void test(int value) { Log.add(value); }
  }
}

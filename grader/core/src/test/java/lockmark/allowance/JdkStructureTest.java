package lockmark.allowance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lockmark.protocol.result.Finding;
import lockmark.reach.Sample;
import lockmark.shape.Allowance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JdkStructureTest {
  private static List<Finding> check(String forbid, String members) {
    String node = "static class N { Object v; N next; N(Object v) { this.v = v; } } ";
    return AllowanceCheck.run(
        Sample.takingAnItem(node + members).reach(),
        new Allowance(Allowance.Level.MONITORS, List.of(), List.of(forbid)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      collections | ArrayList | List<Object> l = new ArrayList<>(); int size; void op(Object x) { if (!l.contains(x) && l.add(x)) { size++; } }
      collections | TreeSet | Set<Integer> s = new TreeSet<>(); void op(Object x) { System.out.println("add " + x); s.add(x.hashCode()); }
      collections | LinkedList | Queue<N> q = new LinkedList<>(); void put(N n) { q.offer(n); } void op(Object x) { put(new N(x)); }
      collections | ArrayDeque | Deque<Object> d = new ArrayDeque<>(); void locked(Runnable r) { r.run(); } void op(Object x) { locked(() -> d.push(x)); }
      collections | ArrayList | volatile List<Object> l = List.of(); void op(Object x) { var c = new ArrayList<>(l); c.add(x); l = c; }
      collections | HashSet | static class Own extends HashSet<Object> {} Own o = new Own(); void op(Object x) { o.add(x); }
      sets-and-maps | HashMap | Map<Object, Boolean> m = new HashMap<>(); void op(Object x) { m.put(x, true); }
      sets-and-maps | HashSet | Collection<Object> c = new HashSet<>(); void op(Object x) { c.add(x); }
      sets-and-maps | Set | Set<Object>[] t = new Set[] {new HashSet<>(), new HashSet<>()}; void op(Object x) { t[x.hashCode() & 1].add(x); }
      """)
  void aCollectionThatAloneKeepsTheItemsIsTheStructure(String forbid, String type, String members) {
    assertThat(check(forbid, members))
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .contains("the JDK's " + type + ",");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      collections | N top; List<Object> log = new ArrayList<>(); void op(Object x) { log.add(x); top = new N(x); }
      collections | AtomicReference<N> top = new AtomicReference<>(); Set<N> all = new HashSet<>(); void op(Object x) { N n = new N(x); all.add(n); top.set(n); }
      collections | N top; ThreadLocal<Deque<N>> free = ThreadLocal.withInitial(ArrayDeque::new); void op(Object x) { free.get().push(top); N n = free.get().pop(); n.v = x; top = n; }
      collections | Object[] cells = new Object[4]; List<Object> stash = new ArrayList<>(); void op(Object x) { if (cells[0] == null) { cells[0] = x; } else { stash.add(x); } }
      collections | long[] keys = new long[4]; Set<Object> seen = new HashSet<>(); void op(Object x) { seen.add(x); keys[0] = 2L * x.hashCode() + 1; }
      collections | N top; Queue<Object> pending = new ArrayDeque<>(); void op(Object x) { pending.add(x); top = new N(pending.poll()); }
      collections | N top; void op(Object x) { List<Object> one = new ArrayList<>(); one.add(x); one.forEach(y -> top = new N(y)); }
      collections | List<Object> cells = new ArrayList<>(List.of(0, 0)); void op(Object x) { cells.set(1, x); }
      sets-and-maps | List<List<Object>> t = List.of(new ArrayList<>()); Set<Object> seen = new HashSet<>(); void op(Object x) { seen.add(x); t.get(0).add(x); }
      sets-and-maps | Set<Object>[] t = new Set[] {new HashSet<>()}; void op(Object x) { t[0].add(x); Set<Object> old = t[0]; t[0] = new HashSet<>(); for (Object y : old) { t[0].add(y); } }
      java.util.TreeMap | List<Object> l = new ArrayList<>(); void op(Object x) { l.add(x); }
      """)
  void bookkeepingAndBucketsAreNot(String forbid, String members) {
    assertThat(check(forbid, members)).isEmpty();
  }
}

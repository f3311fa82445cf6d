package samples;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.*;
import static org.junit.Assert.*;
import static org.junit.Assume.*;

import java.util.*;
import org.junit.*;
import org.junit.rules.*;
import org.junit.runner.RunWith;
import org.junit.runners.*;
import org.junit.runners.model.Statement;

public class Four {
  abstract static class Base {
    @BeforeClass public static void baseOnce() { Log.add("baseOnce"); }
    @BeforeClass public static void hidden() { Log.add("never"); }
    @AfterClass public static void baseDone() { Log.add("baseDone"); }
    @Before public void baseBefore() { Log.add("baseBefore"); }
    @Before public void replaced() { Log.add("never"); }
    @Before public void unmarked() { Log.add("never"); }
    @After public void baseAfter() { Log.add("baseAfter"); }
    @Test public void inherited() { Log.add("inherited"); }
    @Test public void overridden() { Log.add("never"); }
  }

  public static class LifeCycle extends Base {
    public LifeCycle() { Log.add("new"); }
    @BeforeClass public static void hidden() { Log.add("hider"); }
    @BeforeClass public static void once() { Log.add("once"); }
    @AfterClass public static void done() { Log.add("done", Thread.currentThread().isInterrupted()); }
    @Before public void alpha() { Log.add("alpha"); }
    @Before public void zulu() { Log.add("zulu"); }
    @Before public void somethingLonger() { Log.add("somethingLonger"); }
    @Before @Override public void replaced() { Log.add("replaced"); }
    @Override public void unmarked() { Log.add("unmarked"); }
    @After public void kilo() { Log.add("kilo"); }
    @After public void anotherLongName() { Log.add("anotherLongName"); }
    @Override public void overridden() { Log.add("overridden"); }
    @Test public void matches() { assertThat(List.of(1, 2), contains(1, 2)); }
    @Test public void mismatches() { assertThat(3, greaterThan(4)); }
    @Test public void assumes() { assumeTrue(false); }
    @Test public void interrupts() { Thread.currentThread().interrupt(); }
    @Test @Ignore("later") public void ignored() { fail(); }
    @Test(expected = RuntimeException.class) public void expected() { throw Log.boom("test"); }
    @Test(expected = RuntimeException.class) public void missing() { Log.add("missing"); }
    @Test(expected = Error.class) public void another() { Log.add("another"); throw new RuntimeException(); }
    @Test(expected = Error.class) public void assumesInstead() { Log.add("instead"); assumeTrue(false); }
    @Test(timeout = 600_000) public void inTime() { Log.add("inTime"); }
    @Test(timeout = 1) public void late() throws Exception { Thread.sleep(200); }
  }

  @FixMethodOrder(MethodSorters.NAME_ASCENDING)
  public static class BadBefore {
    @Before public void somethingLonger() { throw Log.boom("before"); }
    @Before public void alpha() { Log.add("never"); }
    @Before public void zulu() { Log.add("zulu"); }
    @After public void one() { throw Log.boom("after"); }
    @After public void two() { Log.add("two"); }
    @Test public void test() { Log.add("never"); }
  }

  public static class BadAfter {
    @After public void after() { throw Log.boom("after"); }
    @Test public void passes() { Log.add("passes"); }
    @Test public void assumes() { assumeTrue(false); }
  }

  public static class BadClass {
    @BeforeClass public static void once() { throw Log.boom("once"); }
    @AfterClass public static void done() { Log.add("done"); }
    @Test public void test() { Log.add("never"); }
  }

  public static class AssumingClass {
    @BeforeClass public static void once() { assumeTrue(false); }
    @Test public void test() { Log.add("never"); }
  }

  public static class BadConstructor {
    public BadConstructor() { throw Log.boom("constructor"); }
    @After public void after() { Log.add("never"); }
    @Test public void test() { Log.add("never"); }
  }

  @Ignore
  public static class Ignored {
    @Test public void test() { fail(); }
  }

  static ExternalResource resource(String name) {
    return new ExternalResource() {
      @Override protected void before() { Log.add("open", name); }
      @Override protected void after() { Log.add("close", name); }
    };
  }

  static TestWatcher watcher(String name) {
    return new TestWatcher() {
      @Override protected void succeeded(org.junit.runner.Description d) { Log.add(name, "ok", d); }
      @Override protected void failed(Throwable e, org.junit.runner.Description d) { Log.add(name, "failed", d); }
    };
  }

  public static class Rules {
    @ClassRule public static ExternalResource server = resource("server");
    @ClassRule public static TestWatcher classWatcher = watcher("class");
    @ClassRule public static TestRule made() { return resource("made"); }
    @Rule public ExpectedException thrown = ExpectedException.none();
    @Rule public TestName name = new TestName();
    @Rule public ErrorCollector errors = new ErrorCollector();
    @Rule public TestWatcher watcher = watcher("test");
    @Rule public TestRule b = resource("b");
    @Rule public TestRule a = resource("a");
    @Rule(order = 5) public TestRule inner = resource("inner");
    @Rule(order = -5) public TestRule outer = resource("outer");
    @Rule public TestRule chain = RuleChain.outerRule(resource("first")).around(resource("second"));
    @Rule public TestRule method() { return resource("method"); }
    @Rule public MethodRule old = (base, method, target) -> new Statement() {
      @Override public void evaluate() throws Throwable { Log.add("old", method.getName()); base.evaluate(); }
    };
    @BeforeClass public static void once() { Log.add("once"); }
    @Before public void before() { Log.add("before", name.getMethodName()); }
    @Test public void throwsIt() { thrown.expect(IllegalStateException.class); thrown.expectMessage("boom"); throw Log.boom("test"); }
    @Test public void doesNot() { thrown.expect(IllegalStateException.class); }
    @Test public void collects() { errors.addError(Log.boom("first")); errors.addError(Log.boom("second")); }
  }

  public static class SlowRule {
    @Rule public Timeout limit = Timeout.millis(1);
    @Test public void late() throws Exception { Thread.sleep(200); }
  }

  @RunWith(Parameterized.class)
  public static class ByConstructor {
    @Rule public TestName name = new TestName();
    private final long size;
    public ByConstructor(long size, String mode) { this.size = size; Log.add("new", size, mode); }
    @Parameterized.Parameters(name = "{index}: {1}") public static Collection<Object[]> data() {
      Log.add("data");
      return Arrays.asList(new Object[][] {{1, "plain"}, {4, "fair"}, {9L, null}});
    }
    @BeforeClass public static void once() { Log.add("once"); }
    @Parameterized.BeforeParam public static void enter(long size, String mode) { Log.add("enter", size); }
    @Parameterized.AfterParam public static void leave() { Log.add("leave"); }
    @Test public void small() { Log.add(name.getMethodName()); assertTrue(size < 5); }
  }

  @RunWith(Parameterized.class)
  public static class ByField {
    @Parameterized.Parameter public int size;
    @Parameterized.Parameters public static Object[] data() { return new Object[] {2, 3, "three"}; }
    @Test public void test() { Log.add(size); }
  }
}

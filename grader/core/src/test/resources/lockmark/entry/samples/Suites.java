package samples;

import org.junit.*;
import org.junit.experimental.runners.Enclosed;
import org.junit.runner.RunWith;
import org.junit.runners.Suite;

@RunWith(Suite.class)
@Suite.SuiteClasses({Suites.Member.class, Suites.Outer.class, Suites.Old.class})
public class Suites {
  @BeforeClass public static void start() { Log.add("suite starts"); }
  @AfterClass public static void end() { Log.add("suite ends"); }

  public static class Member {
    @BeforeClass public static void once() { Log.add("once"); }
    @Test public void test() { Log.add("member"); }
  }

  @RunWith(Enclosed.class)
  public static class Outer {
    @BeforeClass public static void once() { Log.add("outer"); }
    public abstract static class Shared { @Test public void shared() { Log.add(getClass().getSimpleName()); } }
    public static class First extends Shared {}
    public static class Second extends Shared { @Test public void own() { throw Log.boom("own"); } }
  }

  public static class Old extends junit.framework.TestCase {
    public void testIt() { Log.add("old"); }
  }
}

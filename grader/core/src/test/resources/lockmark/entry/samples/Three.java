package samples;

import junit.framework.TestCase;

public class Three {
  abstract static class Base extends TestCase {
    Base() {}
    Base(String name) { super(name); }
    @Override protected void setUp() { Log.add("setUp", getName()); }
    @Override protected void tearDown() { Log.add("tearDown"); }
    public void testInherited() { Log.add("inherited"); }
    public void testOverridden() { Log.add("base"); }
  }

  public static class Plain extends Base {
    @Override public void testOverridden() { Log.add("derived"); }
    public void testAsserts() { assertEquals("boom", 1, 2); }
    public void testThrows() { throw Log.boom("test"); }
    public void testAssumes() { org.junit.Assume.assumeTrue(false); }
    public void testWithParameter(int ignored) { Log.add("never"); }
    public void helper() { Log.add("never"); }
  }

  public static class Named extends Base {
    public Named() { Log.add("never"); }
    public Named(String name) { super(name); }
    @Override public void runBare() throws Throwable { Log.add("bare"); super.runBare(); }
    @Override protected void runTest() throws Throwable { super.runTest(); super.runTest(); }
  }

  public static class BadSetUp extends TestCase {
    @Override protected void setUp() { throw Log.boom("setUp"); }
    @Override protected void tearDown() { Log.add("tearDown"); }
    public void testIt() { Log.add("never"); }
  }

  public static class BadTearDown extends TestCase {
    @Override protected void tearDown() { throw Log.boom("tearDown"); }
    public void testPasses() { Log.add("passes"); }
    public void testFails() { throw Log.boom("test"); }
  }
}

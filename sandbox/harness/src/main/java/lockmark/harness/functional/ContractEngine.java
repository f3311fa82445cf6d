package lockmark.harness.functional;

import java.util.Map;
import lockmark.harness.watch.Halt;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.EngineDescriptor;

/** A JUnit Platform engine for tests that are data. After one fails, the rest are skipped. */
final class ContractEngine implements TestEngine {
  /** A test, which fails by throwing a {@link Halt} that holds the finding. */
  interface Body {
    void run() throws Halt;
  }

  private final Map<String, Body> tests;

  ContractEngine(Map<String, Body> tests) {
    this.tests = tests;
  }

  @Override
  public String getId() {
    return "lockmark-contract";
  }

  @Override
  public TestDescriptor discover(EngineDiscoveryRequest request, UniqueId id) {
    var root = new EngineDescriptor(id, "contract");
    tests.forEach((name, body) -> root.addChild(new Case(id.append("test", name), name, body)));
    return root;
  }

  @Override
  public void execute(ExecutionRequest request) {
    EngineExecutionListener listener = request.getEngineExecutionListener();
    TestDescriptor root = request.getRootTestDescriptor();
    listener.executionStarted(root);
    boolean failed = false;
    for (TestDescriptor test : root.getChildren()) {
      if (failed) {
        listener.executionSkipped(test, "an earlier test failed");
        continue;
      }
      listener.executionStarted(test);
      try {
        ((Case) test).body.run();
        listener.executionFinished(test, TestExecutionResult.successful());
      } catch (Halt | RuntimeException e) {
        failed = true;
        listener.executionFinished(test, TestExecutionResult.failed(e));
      }
    }
    listener.executionFinished(root, TestExecutionResult.successful());
  }

  private static final class Case extends AbstractTestDescriptor {
    private final Body body;

    Case(UniqueId id, String name, Body body) {
      super(id, name);
      this.body = body;
    }

    @Override
    public Type getType() {
      return Type.TEST;
    }
  }
}

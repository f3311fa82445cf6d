package lockmark.harness.stress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jcstress.infra.results.JJJ_Result;
import org.openjdk.jcstress.infra.runners.ForkedTestConfig;
import org.openjdk.jcstress.infra.runners.Runner;
import org.openjdk.jcstress.infra.runners.SpinLoopStyle;

/** Guards what we assume about jcstress's internals. */
class JcstressTest {
  @Test
  void readsTheConfigurationAsWeWriteIt() throws IOException {
    ForkedTestConfig config = Jcstress.config("Runner", 123);
    assertThat(config.spinLoopStyle).isEqualTo(SpinLoopStyle.THREAD_SPIN_WAIT);
    assertThat(config.time).isEqualTo(123);
    assertThat(config.iters).isEqualTo(1);
    assertThat(config.generatedRunnerName).isEqualTo("Runner");
    assertThat(config.strideSize).isGreaterThan(config.strideCount);
    assertThat(config.localAffinity).isFalse();
  }

  @ParameterizedTest
  @ValueSource(classes = {ExclusionStress.class, ObjectStress.class, BarrierStress.class})
  void generatesARunner(Class<?> test) throws ReflectiveOperationException {
    assertThat(
            Class.forName(test.getName() + "_jcstress")
                .getConstructor(ForkedTestConfig.class)
                .getDeclaringClass()
                .getSuperclass())
        .isEqualTo(Runner.class);
  }

  @Test
  void namesAResultByItsNumbers() {
    var result = new JJJ_Result();
    result.r2 = -7;
    assertThat(result).hasToString("0, -7, 0");
  }
}

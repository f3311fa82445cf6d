package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Headless Chromium, driven over its DevTools socket. */
final class Browser implements AutoCloseable, WebSocket.Listener {
  private final ObjectMapper json = new ObjectMapper();
  private final BlockingQueue<String> answers = new LinkedBlockingQueue<>();
  private final StringBuilder partial = new StringBuilder();
  private final Process chromium;
  private final WebSocket socket;

  Browser(Path profile) throws Exception {
    chromium = start(profile, "--remote-debugging-port=0", "about:blank");
    Path port = profile.resolve("DevToolsActivePort");
    JsonNode page = null;
    while (page == null) {
      Thread.sleep(100);
      List<String> lines = Files.exists(port) ? Files.readAllLines(port) : List.of();
      if (lines.size() > 1) {
        JsonNode targets =
            json.readTree(
                URI.create("http://127.0.0.1:" + lines.get(0) + "/json").toURL().openStream());
        page =
            targets
                .valueStream()
                .filter(target -> target.path("type").asText().equals("page"))
                .findFirst()
                .orElse(null);
      }
    }
    socket =
        HttpClient.newHttpClient()
            .newWebSocketBuilder()
            .buildAsync(URI.create(page.path("webSocketDebuggerUrl").asText()), this)
            .join();
  }

  /** Without Chromium the test is skipped, except in CI. */
  static Process start(Path profile, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + profile));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.addAll(List.of(arguments));
    try {
      return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    } catch (IOException e) {
      Assumptions.assumeTrue(System.getenv("CI") != null, "needs chromium");
      throw e;
    }
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
    partial.append(text);
    if (last) {
      answers.add(partial.toString());
      partial.setLength(0);
    }
    return WebSocket.Listener.super.onText(from, text, last);
  }

  private JsonNode call(String method, Map<String, Object> parameters) throws Exception {
    socket
        .sendText(
            json.writeValueAsString(Map.of("id", 1, "method", method, "params", parameters)), true)
        .join();
    return json.readTree(answers.take()).path("result");
  }

  String evaluate(String script) throws Exception {
    return call("Runtime.evaluate", Map.of("expression", script))
        .path("result")
        .path("value")
        .asText();
  }

  void open(URI page, String expected) throws Exception {
    call("Page.navigate", Map.of("url", page.toString()));
    await(expected);
  }

  /**
   * Fills in a form and presses its first button. The field {@code file} gets a file with that
   * text.
   */
  void submit(String form, Map<String, String> fields, String expected) throws Exception {
    evaluate(
        """
        { const form = document.querySelector('%s');
          for (const [name, text] of Object.entries(%s)) {
            const input = form.querySelector(`[name=${name}]`), files = new DataTransfer();
            files.items.add(new File([text], text.includes('class') ? 'Lock.java' : 'roster.csv'));
            if (name === 'file') input.files = files.files; else input.value = text;
          }
          form.querySelector('button').click(); }"""
            .formatted(form, json.writeValueAsString(fields)));
    await(expected);
  }

  private void await(String expected) throws Exception {
    String text = "";
    for (int tries = 0; tries < 1200 && !text.contains(expected); tries++) {
      Thread.sleep(100);
      text = evaluate("document.readyState === 'complete' ? document.body.innerText : ''");
    }
    assertThat(text).contains(expected);
  }

  @Override
  public void close() {
    List<ProcessHandle> all =
        Stream.concat(Stream.of(chromium.toHandle()), chromium.descendants()).toList();
    all.forEach(ProcessHandle::destroyForcibly);
    chromium.onExit().join();
  }
}

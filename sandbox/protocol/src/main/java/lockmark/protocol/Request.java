package lockmark.protocol;

import lockmark.protocol.result.Stage;

/** Asks the sandbox, which already has its {@link Job}, to run one stage. */
public record Request(Stage stage) {}

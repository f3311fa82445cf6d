package lockmark.machine.jdk;

/** {@code SecureRandom}. */
class SecureRandomModel extends RandomModel {}

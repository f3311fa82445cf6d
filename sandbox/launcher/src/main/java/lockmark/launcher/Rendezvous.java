package lockmark.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A socket in a private folder, which takes one connection and then leaves no trace on disk. */
final class Rendezvous implements AutoCloseable {
  private static final Set<Rendezvous> OPEN = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(Rendezvous::close)));
  }

  final Path folder;
  final Path socket;
  private final ServerSocketChannel server;

  Rendezvous() throws IOException {
    server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    folder = Files.createTempDirectory("lockmark").toAbsolutePath();
    socket = folder.resolve("s");
    OPEN.add(this);
  }

  void listen() throws IOException {
    server.bind(UnixDomainSocketAddress.of(socket));
  }

  SocketChannel accept() throws IOException {
    try {
      return server.accept();
    } finally {
      close();
    }
  }

  @Override
  public synchronized void close() {
    try {
      server.close();
      Files.deleteIfExists(socket);
      Files.deleteIfExists(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      OPEN.remove(this);
    }
  }
}

package io.praxee.tck.nodes;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The network between the nodes and their database, which a test can break. */
final class Relay implements Closeable {
  enum State {
    WORKING,
    /** Connections end at once, as when the database has stopped. */
    CUT,
    /** Connections stay open and nothing arrives, as when a firewall drops packets. */
    SILENT
  }

  private final ServerSocket listener = new ServerSocket(0, 200, InetAddress.getLoopbackAddress());
  private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
  private final String host;
  private final int port;
  private volatile State state = State.WORKING;

  Relay(String host, int port) throws IOException {
    this.host = host;
    this.port = port;
    inBackground(this::accept);
  }

  int port() {
    return listener.getLocalPort();
  }

  /** No connection outlasts an outage, since it has lost bytes. */
  void set(State next) throws IOException {
    boolean unusable = next == State.CUT || state == State.SILENT;
    state = next;
    if (unusable) {
      for (Socket socket : sockets) {
        socket.close();
      }
    }
  }

  @Override
  public void close() throws IOException {
    listener.close();
    set(State.CUT);
  }

  private void accept() throws IOException {
    while (!listener.isClosed()) {
      Socket node = listener.accept();
      if (state == State.CUT) {
        node.close();
      } else {
        Socket database = new Socket(host, port);
        inBackground(() -> pump(node, database));
        inBackground(() -> pump(database, node));
      }
    }
  }

  private void pump(Socket from, Socket to) throws IOException {
    sockets.add(from);
    try (from;
        to) {
      to.setTcpNoDelay(true);
      byte[] buffer = new byte[8192];
      for (int read = 0; read >= 0; read = from.getInputStream().read(buffer)) {
        if (state == State.WORKING) {
          to.getOutputStream().write(buffer, 0, read);
        }
      }
    } finally {
      sockets.remove(from);
    }
  }

  private static void inBackground(Transfer transfer) {
    Thread thread =
        new Thread(
            () -> {
              try {
                transfer.run();
              } catch (IOException closed) {
                // That is how every transfer ends.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }

  private interface Transfer {
    void run() throws IOException;
  }
}

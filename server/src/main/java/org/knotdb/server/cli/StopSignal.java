package org.knotdb.server.cli;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import sun.misc.Signal;
import sun.misc.SignalHandler;

/**
 * Catches SIGTERM and Ctrl-C, so that a command can close what it has open, in order, and exit with
 * status 0. A shutdown hook would race with H2's own. A second signal kills the process.
 */
final class StopSignal {
  private final Semaphore raised = new Semaphore(0);

  StopSignal() {
    for (String name : List.of("TERM", "INT")) {
      Signal.handle(
          new Signal(name),
          signal -> {
            Signal.handle(signal, SignalHandler.SIG_DFL);
            raised.release();
          });
    }
  }

  void await() {
    raised.acquireUninterruptibly();
  }

  /** Waits for the signal, but no longer than given. */
  boolean await(Duration time) throws InterruptedException {
    return raised.tryAcquire(time.toMillis(), TimeUnit.MILLISECONDS);
  }
}

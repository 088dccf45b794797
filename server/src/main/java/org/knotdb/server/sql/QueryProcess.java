package org.knotdb.server.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.knotdb.engine.OverBudgetException;
import org.knotdb.server.json.Json;
import org.knotdb.server.sql.Query.Reply;

/**
 * A child JVM running a {@link QueryRunner}, one query at a time. H2 cannot stop every query and
 * closes the database when the heap runs out, so only a process boundary makes the limits hold.
 */
final class QueryProcess implements AutoCloseable {
  /** They would override the heap cap, or are none of the child's business. */
  private static final List<String> WITHHELD_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "KNOTDB_TOKEN");

  private static final Duration LONGEST_START = Duration.ofMinutes(1);

  private final Process process;
  private final PrintWriter questions;
  private final BufferedReader answers;
  private final SqlLimits limits;
  private boolean ready;
  private volatile boolean overdue;

  /** Starts the process, and leaves it to open the database in its own time. */
  QueryProcess(String url, SqlLimits limits) {
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + (limits.heapBytes() >> 20) + "m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+UseSerialGC",
                "-XX:+DisplayVMOutputToStderr",
                "-Xlog:disable",
                "-Djdk.serialFilter=!*",
                "-cp",
                System.getProperty("java.class.path"),
                QueryRunner.class.getName())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().keySet().removeAll(WITHHELD_VARIABLES);
    try {
      this.process = builder.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    this.questions = new PrintWriter(process.getOutputStream(), true, UTF_8);
    this.answers = process.inputReader(UTF_8);
    this.limits = limits;
    questions.println(Json.text(url));
  }

  /**
   * Runs a query.
   *
   * @throws OverBudgetException if it ran out of time or memory, which ends the process
   */
  Reply ask(Query query) throws IOException {
    if (!ready) {
      String greeting = lineWithin(LONGEST_START);
      if (!QueryRunner.READY.equals(greeting)) {
        close();
        throw new IOException(
            "the process that runs SQL did not start: "
                + (greeting == null ? "it may need more memory" : greeting));
      }
      ready = true;
    }
    questions.println(Json.text(query));
    String line = lineWithin(limits.deadline());
    if (overdue) {
      close();
      throw new OverBudgetException(
          OverBudgetException.Limit.TIME,
          "the query was stopped at its deadline of " + limits.deadline().toMillis() / 1e3 + " s");
    } else if (line != null) {
      return Json.MAPPER.readValue(line, Reply.class);
    } else if (process.onExit().join().exitValue() == QueryRunner.OUT_OF_MEMORY) {
      throw new OverBudgetException(
          OverBudgetException.Limit.MEMORY,
          "the query needs more than its " + (limits.heapBytes() >> 20) + " MB of memory");
    }
    throw new IOException("the process that runs SQL was stopped");
  }

  boolean isAlive() {
    return process.isAlive();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  /** The child's next line, or null if it died first or had to be killed. */
  private @Nullable String lineWithin(Duration time) {
    CompletableFuture<Boolean> timedOut = new CompletableFuture<>();
    CompletableFuture<Void> enforced =
        timedOut
            .completeOnTimeout(true, time.toMillis(), TimeUnit.MILLISECONDS)
            .thenAccept(
                late -> {
                  if (late) {
                    overdue = true;
                    process.destroyForcibly();
                  }
                });
    try {
      return answers.readLine();
    } catch (IOException closedByTheKill) {
      return null;
    } finally {
      timedOut.complete(false);
      enforced.join();
    }
  }
}

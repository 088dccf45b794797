package org.knotdb.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Room for large temporary files, such as snapshots and uploads. It lies in the catalogue's folder,
 * since the system's is often held in memory. Each folder is named for the process that made it, so
 * that what a killed process left can be told from what a live one is using.
 */
public final class Scratch {
  private static final long PID = ProcessHandle.current().pid();

  /** In a container every run has the same process id; the rest tells the runs apart. */
  private static final String THIS_RUN = PID + "_" + UUID.randomUUID() + "_";

  private static final Set<Path> IN_USE = ConcurrentHashMap.newKeySet();

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(() -> IN_USE.forEach(Scratch::delete)));
    } catch (IllegalStateException alreadyShuttingDown) {
      // The hook is for commands that Ctrl-C ends abruptly; this one is ending in order.
    }
  }

  private Scratch() {}

  /** A new, empty folder, which the caller deletes. */
  public static Path newFolder(Path catalogue) throws IOException {
    Path folder = Files.createTempDirectory(Files.createDirectories(root(catalogue)), THIS_RUN);
    IN_USE.add(folder);
    return folder;
  }

  /** Deletes the folders of processes that are gone. */
  public static void sweep(Path catalogue) throws IOException {
    if (Files.isDirectory(root(catalogue))) {
      try (Stream<Path> folders = Files.list(root(catalogue))) {
        folders.filter(Scratch::isAbandoned).forEach(Scratch::delete);
      }
    }
  }

  /** Deletes a folder with all that is in it, as far as it can. */
  public static void delete(Path folder) {
    IN_USE.remove(folder);
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException | UncheckedIOException e) {
      // What is left goes in a later sweep.
    }
  }

  private static Path root(Path catalogue) {
    return catalogue.resolve("scratch");
  }

  private static boolean isAbandoned(Path folder) {
    String name = folder.getFileName().toString();
    if (name.startsWith(THIS_RUN) || !name.matches("\\d{1,18}_[-0-9a-f]{36}_\\d+")) {
      return false;
    }
    long pid = Long.parseLong(name.substring(0, name.indexOf('_')));
    return pid == PID || ProcessHandle.of(pid).isEmpty();
  }
}

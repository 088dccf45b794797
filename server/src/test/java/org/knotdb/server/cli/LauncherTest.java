package org.knotdb.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.knotdb.server.fixtures.Client;
import org.knotdb.server.fixtures.Run;

/** Runs the script {@code knotdb} with a stand-in for Java, which prints how it was called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String JAVA =
      """
      #!/bin/sh
      for word; do
        case "$*;$word" in *-Xshare:dump*\\;-XX:SharedArchiveFile=*)
          echo noise; echo noise >&2; echo "$0" >>"$JAVA_HOME/../attempts"
          echo classes >"${word#*=}"
          [ -z "${FAIL:-}" ]; exit
        esac
      done
      printf '%s\\n' "$LC_ALL" "$@"
      """;

  @TempDir Path folder;
  private Path checkout;

  @BeforeEach
  void checkOut() throws IOException {
    checkout = folder.resolve("a checkout");
    Files.createDirectories(checkout.resolve("server/src/main"));
    Files.createDirectories(checkout.resolve("server/target"));
    Files.copy(Path.of("../knotdb"), checkout.resolve("knotdb"));
    for (String file : List.of("pom.xml", "server/pom.xml", "server/target/knotdb.jar")) {
      Files.writeString(checkout.resolve(file), "");
    }
    for (String jdk : List.of("one", "other")) {
      Path java = Files.createDirectories(folder.resolve(jdk).resolve("bin")).resolve("java");
      Files.writeString(java, JAVA);
      Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
    }
  }

  @Test
  void manyRunsMakeOneArchiveSilentlyAndEachJdkHasItsOwn() throws IOException {
    List<Process> runs = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      runs.add(launcher("one").start());
    }
    for (Process run : runs) {
      assertThat(output(run))
          .startsWith("C.UTF-8")
          .endsWith("show", "4 6 2")
          .doesNotContain("noise");
    }
    Path archive = awaitArchive("one");
    assertThat(archive).hasContent("classes");
    assertThat(awaitArchive("other")).isNotEqualTo(archive);
    assertThat(awaitArchive("one")).isEqualTo(archive);
    assertThat(Files.readAllLines(folder.resolve("attempts"))).hasSize(2);
  }

  @Test
  void anArchiveThatFailedIsNeitherUsedNorTriedAtEveryRun() throws IOException {
    ProcessBuilder failing = launcher("one");
    failing.environment().put("FAIL", "yes");
    output(failing.start());
    Client.await(() -> Files.exists(folder.resolve("attempts")) && foldersInTarget() == 0);
    assertThat(output(failing.start())).noneMatch(word -> word.contains("SharedArchiveFile"));
    assertThat(Files.readAllLines(folder.resolve("attempts"))).hasSize(1);
  }

  @Test
  void onlyARunOfTheBatchBuildsSparkAndOnlyOnce() throws IOException {
    Files.createDirectories(checkout.resolve("batch/target"));
    Files.createDirectories(checkout.resolve("batch/src/main"));
    Path maven = Files.writeString(folder.resolve("one/bin/mvn"), "#!/bin/sh\necho $* >>builds");
    Files.setPosixFilePermissions(maven, PosixFilePermissions.fromString("rwx------"));
    Files.delete(checkout.resolve("server/target/knotdb.jar"));
    Path builds = checkout.resolve("builds");

    assertThat(output(launcher("one", "serve").start())).endsWith("serve");
    Files.setLastModifiedTime(
        checkout.resolve("batch/src/main"), FileTime.from(Instant.now().plusSeconds(60)));
    assertThat(output(launcher("one", "batch", "--help").start())).contains("-jar");
    assertThat(Files.readAllLines(builds)).singleElement().asString().doesNotContain("batch");

    Files.setLastModifiedTime(checkout.resolve("batch/src/main"), FileTime.fromMillis(0));
    for (int run = 0; run < 2; run++) {
      assertThat(output(launcher("one", "batch", "a b", "-o", "c").start()))
          .anyMatch(word -> word.contains("knotdb-batch.jar"))
          .endsWith("batch", "a b", "-o", "c");
    }
    assertThat(Files.readAllLines(builds)).hasSize(2).last().asString().contains("-Pbatch");
  }

  @Test
  void withoutSparkTheBatchSaysHowToRunIt() {
    for (Run run : List.of(Run.of("batch", "a", "-o", "b"), Run.of("batch", "--help"))) {
      assertThat(run.out() + run.err())
          .containsIgnoringWhitespaces("./knotdb batch", "spark-submit");
    }
    assertThat(Run.of("batch", "a", "-o", "b").status()).isEqualTo(2);
  }

  @Test
  void everyCommandOfTheRehearsalSucceeds() {
    assertThat(Rehearsal.run(folder.resolve("catalogue"))).isZero();
  }

  private Path awaitArchive(String jdk) {
    String option = "-XX:SharedArchiveFile=";
    List<String> words = new ArrayList<>();
    Client.await(
        () -> {
          try {
            output(launcher(jdk).start()).stream()
                .filter(word -> word.startsWith(option))
                .forEach(words::add);
            return !words.isEmpty() && foldersInTarget() == 0;
          } catch (IOException e) {
            throw new AssertionError(e);
          }
        });
    return Path.of(words.get(0).substring(option.length()));
  }

  private long foldersInTarget() {
    try (Stream<Path> files = Files.list(checkout.resolve("server/target"))) {
      return files.filter(Files::isDirectory).count();
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  private ProcessBuilder launcher(String jdk) {
    return launcher(jdk, "show", "4 6 2");
  }

  private ProcessBuilder launcher(String jdk, String... arguments) {
    ProcessBuilder builder = new ProcessBuilder("sh", checkout.resolve("knotdb").toString());
    builder.command().addAll(List.of(arguments));
    builder.environment().put("PATH", folder.resolve(jdk + "/bin") + ":" + System.getenv("PATH"));
    builder.environment().put("JAVA_HOME", folder.resolve(jdk).toString());
    builder.environment().put("LC_ALL", "C");
    return builder.redirectErrorStream(true);
  }

  private static List<String> output(Process run) {
    return run.inputReader().lines().toList();
  }
}

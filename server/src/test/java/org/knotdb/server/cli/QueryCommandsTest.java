package org.knotdb.server.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knotdb.server.fixtures.Knots;
import org.knotdb.server.fixtures.Run;
import org.knotdb.server.fixtures.TestServer;

/** The commands that query, run while a server has the catalogue open. */
class QueryCommandsTest {
  private final TestServer server = TestServer.builtIn();

  @Test
  void theirJsonIsThatOfTheRoutes() {
    assertThat(knotdb("show", "m8_19", "--variables", "lm", "--json").json())
        .isEqualTo(server.get("/api/v1/knots/m8_19?variables=lm").ok());
    assertThat(knotdb("sharing", "5_1", "--invariant", "jones", "--json").json())
        .isEqualTo(server.get("/api/v1/knots/5_1/sharing?invariant=jones").ok());
    assertThat(
            knotdb(
                    "search",
                    "--braid-index-bound",
                    "2",
                    "--signature",
                    "-6..-2",
                    "--limit",
                    "2",
                    "--json")
                .json())
        .isEqualTo(server.get("/api/v1/knots?braidIndexBound=2&signature=-6..-2&limit=2").ok());
  }

  @Test
  void aSearchPrintsAllItsPagesUnlessLimited() {
    // Hoste, Thistlethwaite and Weeks count 2,176 prime knots of 12 crossings.
    assertThat(knotdb("search", "--crossings", "12", "--csv").out()).hasLineCount(1 + 2176);
    assertThat(knotdb("search", "--crossings", "12", "--json").json().get("items")).hasSize(2176);
    Run first = knotdb("search", "--crossings", "12", "--limit", "1001");
    assertThat(first.out()).hasLineCount(1 + 1001);
    String cursor = first.err().strip().replaceFirst("(?s).*--cursor ", "");
    assertThat(knotdb("search", "--crossings", "12", "--cursor", cursor).out())
        .hasLineCount(1 + 2176 - 1001);
  }

  @Test
  void anUnknownNameGetsTheNearestOnes() {
    Run run = knotdb("show", "11n_340");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).hasLineCount(1).contains("11n_340").containsPattern("11[an]_(?!340)\\d");
  }

  @Test
  void showDrawsNamesAndComputesCodes() {
    assertThat(knotdb("show", "4_1", "--svg").out()).contains("<svg", "</svg>");
    assertThat(knotdb("show", Knots.TREFOIL).out()).contains(Knots.TREFOIL_HOMFLY);
  }

  @Test
  void anAnswerSaysWhenWorkIsPending(@TempDir Path folder) {
    try (TestServer idle = TestServer.idle(folder, TestServer.SETTINGS)) {
      idle.upload("mine", Knots.TABLE);
      assertThat(Run.of("sharing", "trefoil", "--db", folder).err()).contains("incomplete");
      assertThat(Run.of("show", "trefoil", "--db", folder).out()).contains("pending");
      assertThat(Run.of("status", "--db", folder, "--json").json().get("pending").asInt())
          .isEqualTo(2);
    }
  }

  @Test
  void sqlRunsAScriptHoweverItWasSavedUntilTheFirstMistake(@TempDir Path folder)
      throws IOException {
    String script =
        "-- it's; a comment\r\nselect 'a;é' as x;\r\n/* ; */ ;select count(*) n\r\n from knots where crossings = 7;"
            + "select nothing; select 4";
    Run run =
        knotdb(
            "sql", "--json", "--file", Files.writeString(folder.resolve("q.sql"), script, UTF_16));
    assertThat(run.jsonLines().stream().map(line -> line.get("rows")).map(JsonNode::toString))
        .containsExactly("[[\"a;é\"]]", "[[7]]");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).hasLineCount(1).containsIgnoringCase("nothing");
  }

  @Test
  void sqlReadsStandardInputAndSaysWhenItTruncates() {
    Run run =
        Run.withInput(
            "\uFEFFselect name from knots where crossings = ? order by name",
            "sql",
            "--file",
            "-",
            "--param",
            "6",
            "--limit",
            "2",
            "--csv",
            "--db",
            server.directory());
    assertThat(run.out().lines()).containsExactly("name", "6_1", "6_2");
    assertThat(run.err()).contains("Truncated");
  }

  private Run knotdb(Object... words) {
    return Run.of(Stream.concat(Stream.of(words), Stream.of("--db", server.directory())).toArray());
  }
}

package org.knotdb.server.questions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knotdb.db.Catalogue;
import org.knotdb.engine.fixtures.SharedData;
import org.knotdb.server.fixtures.Run;
import org.knotdb.server.questions.Verification.Finding;
import org.knotdb.server.questions.Verification.Kind;

class VerifyTest {
  private static final String POSITIVE_TREFOIL = "[[1,5,2,4],[3,1,4,6],[5,3,6,2]]";

  @TempDir Path folder;

  private Verification verify(Path table) {
    Path db = folder.resolve("db");
    Run imported = Run.of("import", table, "--census", "table", "--empty", "--db", db);
    assertThat(imported.status()).as(imported.err()).isZero();
    try (Catalogue catalogue = Catalogue.open(db)) {
      return Verify.census(catalogue, catalogue.censuses().get("table"), 10, done -> {});
    }
  }

  /** Each row is a name and the values claimed for the positive trefoil, between bars. */
  private Verification verifyTrefoils(String columns, String... rows) throws IOException {
    String table =
        Stream.of(rows)
            .map(row -> row + "|" + POSITIVE_TREFOIL + "\n")
            .collect(Collectors.joining("", "name|" + columns + "|pd\n", ""));
    return verify(Files.writeString(folder.resolve("table.tsv"), table.replace('|', '\t')));
  }

  @Test
  void tellsAMirrorImageFromADisagreement() throws IOException {
    Verification answer =
        verifyTrefoils(
            "HOMFLY-PT|Jones Polynomial|Alexander|Signature|det",
            "right|2v^2-v^4+v^2z^2|t+t^3-t^4|-1+t-t^2|-2|3.0",
            "gaps||?|1/t-1+t|N/A|-3",
            "left|2a^2-a^4+a^2z^2|1/q+1/q^3-1/q^4|1-t+t^2|2|3",
            "wrong|2v^2-v^4+v^2z^2|t+t^3-t^4|1-t+t^2|-2|5",
            "mixed|2v^2-v^4+v^2z^2|t+t^3-t^4|1-t+t^2|2|3",
            "garbled|2v^2-v^|t+t^3-t^4|1-t+t^2|-2|3");
    assertThat(answer.agree()).isEqualTo(2);
    assertThat(answer.passed()).isFalse();
    assertThat(answer.findings())
        .extracting(Finding::name, Finding::kind, finding -> finding.cells().size())
        .containsExactlyInAnyOrder(
            tuple("left", Kind.MIRROR, 3),
            tuple("wrong", Kind.DISAGREE, 1),
            tuple("mixed", Kind.DISAGREE, 3),
            tuple("garbled", Kind.UNREADABLE, 1));
  }

  @Test
  void allowsForATableWhoseSignatureHasTheOtherSign() throws IOException {
    Verification answer =
        verifyTrefoils("jones|signature", "a|t+t^3-t^4|2", "b|t+t^3-t^4|2", "c|t^-1+t^-3-t^-4|-2");
    assertThat(answer.conventions()).singleElement().asString().contains("opposite sign");
    assertThat(List.of(answer.agree(), answer.mirror())).containsExactly(2L, 1L);
    assertThat(answer.passed()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "knotinfo/pd-polynomials-3-10.csv, 4, 249, 0",
    "knotinfo/semicolon-pd-det.csv.xz, 1, 2977, 0",
    "knotinfo/invariants-3-13.tsv.xz, 6, 12965, 0",
    "linkinfo/linkinfo_data_complete.csv.gz, 5, 4188, 0",
    "katlas/Knots11.rdf.gz, 6, 552, 1",
    "jenkins/libhomfly-cases.txt, 1, 4, 0"
  })
  void agreesWithThePublishedTables(String file, int columns, long entries, int conventions) {
    Verification answer = verify(SharedData.file(file));
    assertThat(answer.findings()).isEmpty();
    assertThat(answer.columns()).hasSize(columns);
    assertThat(answer.agree()).isEqualTo(entries);
    assertThat(answer.conventions()).hasSize(conventions);
  }
}
